package org.qbanodes.analysis.adjusted.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.AdjustedStage;
import org.qbanodes.model.equation.Weighting;
import org.qbanodes.model.equation.Weighting.Balance;
import org.qbanodes.model.equation.Weighting.Bin;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.text.Digits;

/** Propensity weights: a plot of the balance, a histogram of the scores, and the effective size. */
final class WeightingSection {
  /** The most terms in the plot. */
  private static final int DRAWN = 40;

  private WeightingSection() {}

  /** Writes nothing for another model. */
  static void write(Html page, AdjustedResult result) {
    for (AdjustedStage stage : WeightingText.shown(result)) {
      WeightingText text = new WeightingText(page, result, stage);
      page.heading(text.title());
      if (!text.weighting().balance().isEmpty()) {
        balance(page, text.weighting().balance());
      }
      text.balance();
      overlap(page, text.weighting().overlap());
      text.sizes();
    }
  }

  private static void balance(Html page, List<Balance> all) {
    List<Balance> terms =
        WeightingText.worst(all, DRAWN).stream()
            .sorted(Comparator.comparingDouble(own -> -Math.abs(own.before())))
            .toList();
    String limits = "±" + Weighting.BALANCED;
    page.figure(
        Plot.of(
            Scale.linear("Standardised difference, exposed less unexposed"),
            Scale.categories("", terms.stream().map(own -> own.term().name()).toList()),
            List.of(
                points("Before weighting", Colour.BLACK, terms, Balance::before).lighter(),
                points("After weighting", Colour.BLUE, terms, Balance::after),
                Layer.vertical("", 0),
                Layer.vertical(limits, -Weighting.BALANCED).lighter(),
                Layer.vertical(limits, Weighting.BALANCED).lighter())),
        "Balance of each term before and after weighting, the least balanced first. Differences between the dashed lines are usually taken as small."
            + (terms.size() < all.size()
                ? " Only %s of the %s terms are drawn: those that are least balanced after weighting, and before it."
                    .formatted(terms.size(), all.size())
                : ""));
  }

  private static Layer points(
      String label, Colour colour, List<Balance> terms, ToDoubleFunction<Balance> difference) {
    List<Layer.Point> points = new ArrayList<>();
    for (Balance own : terms) {
      double value = difference.applyAsDouble(own);
      String tip = own.term().name() + "\n" + label + ": " + Digits.decimals(value, 3);
      points.add(Layer.Point.at(value, points.size(), tip));
    }
    return Layer.points(label, colour, points);
  }

  private static void overlap(Html page, List<Bin> bins) {
    double[] edges =
        DoubleStream.concat(DoubleStream.of(0), bins.stream().mapToDouble(Bin::to)).toArray();
    boolean negative = bins.stream().anyMatch(bin -> bin.exposed() < 0 || bin.unexposed() < 0);
    page.figure(
        Plot.of(
            Scale.linear("Propensity score").from(0).to(1),
            Scale.mirrored("Per cent of the arm"),
            List.of(
                Layer.bars("Exposed, above", Colour.BLUE, edges, shares(bins, Bin::exposed, 100)),
                Layer.bars(
                    "Unexposed, below",
                    Colour.VERMILION,
                    edges,
                    shares(bins, Bin::unexposed, -100)),
                Layer.horizontal("", 0))),
        "Overlap of the propensity scores, before weighting. Where one arm has few people, each of them gets a large weight."
            + (negative ? " A sparse bin that the correction made negative is drawn empty." : ""));
  }

  private static double[] shares(List<Bin> bins, ToDoubleFunction<Bin> arm, double whole) {
    double total = bins.stream().mapToDouble(arm).sum();
    return bins.stream().mapToDouble(arm).map(n -> whole * Math.max(0, n) / total).toArray();
  }
}
