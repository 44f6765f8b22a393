package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qbanodes.published.EValue;
import org.qbanodes.report.chart.Axis;
import org.qbanodes.report.chart.Colour;
import org.qbanodes.report.chart.Curves;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Digits;
import org.qbanodes.report.text.EValueText;

/** E-values, with their curves of confounder strengths. */
final class EValueSection {
  private static final int HALF_POINTS = 40;

  /** The axes end at this multiple of the greatest E-value. */
  private static final double REACH = 2.5;

  /** An axis that runs further than this is a log axis. */
  private static final double LINEAR_UP_TO = 30;

  private EValueSection() {}

  static void write(Html page, List<EValue> values) {
    EValueText.write(page, values);
    List<EValue> curved =
        values.stream()
            .filter(value -> hasCurve(value.ofEstimate()) || hasCurve(value.ofInterval()))
            .toList();
    if (curved.isEmpty()) {
      page.paragraph(
          "There is no curve of confounder strengths, as no E-value is finite and above 1.");
      return;
    }
    List<EValue> shown = curved.subList(0, Math.min(curved.size(), Colour.values().length));
    double end =
        REACH
            * shown.stream()
                .flatMapToDouble(value -> DoubleStream.of(value.ofEstimate(), value.ofInterval()))
                .filter(EValueSection::hasCurve)
                .max()
                .orElseThrow();
    List<Curves.Line> lines = new ArrayList<>();
    List<Curves.Dot> dots = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      EValue value = shown.get(i);
      for (boolean limit : new boolean[] {false, true}) {
        double eValue = limit ? value.ofInterval() : value.ofEstimate();
        if (hasCurve(eValue)) {
          String what =
              (value.term().isEmpty() ? "" : value.term() + ", ")
                  + (limit ? "nearer limit" : "estimate");
          String label = what + ": E-value " + Digits.ratio(eValue);
          lines.add(curve(label, Colour.values()[i], limit, eValue, end));
          dots.add(new Curves.Dot("", Colour.values()[i], limit, eValue, eValue, label));
        }
      }
    }
    page.figure(
        new Curves(
            axis("Exposure–confounder risk ratio", end),
            axis("Confounder–outcome risk ratio", end),
            Double.NaN,
            lines,
            dots,
            List.of()),
        "Strengths of unmeasured confounding that could move each result to "
            + CommonText.parameter(values.get(0).trueValue())
            + ". A confounder on or above a curve could; one below it could not. The point on a curve is the E-value, where both ratios are equal."
            + (shown.size() < curved.size()
                ? " Only the first %s of %s estimates that have a curve are drawn."
                    .formatted(shown.size(), Digits.count(curved.size()))
                : ""));
  }

  private static boolean hasCurve(double eValue) {
    return eValue > 1 && eValue < 1e100;
  }

  private static Axis axis(String title, double end) {
    boolean log = end > LINEAR_UP_TO;
    return Axis.between(title + (log ? " (log scale)" : ""), log, Curves.PIXELS, 1, end);
  }

  /** The curve is symmetric about the diagonal, so one half is worked out and mirrored. */
  private static Curves.Line curve(
      String label, Colour colour, boolean dashed, double eValue, double end) {
    double[] x = new double[2 * HALF_POINTS + 1];
    double[] y = new double[x.length];
    for (int i = 0; i <= HALF_POINTS; i++) {
      double strength =
          1 + (eValue - 1) * Math.pow((end - 1) / (eValue - 1), (double) i / HALF_POINTS);
      double partner = EValue.partner(eValue, strength);
      x[HALF_POINTS + i] = strength;
      y[HALF_POINTS + i] = partner;
      x[HALF_POINTS - i] = partner;
      y[HALF_POINTS - i] = strength;
    }
    return new Curves.Line(label, colour, dashed, x, y);
  }
}
