package org.qbanodes.presentation.page;

import static org.qbanodes.presentation.chart.Colour.BLACK;
import static org.qbanodes.presentation.chart.Colour.BLUE;
import static org.qbanodes.presentation.chart.Colour.VERMILION;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qbanodes.analysis.report.Gallery;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Layer.Point;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;

/** One page with every kind of layer and of axis. */
public final class PlotGallery {
  private PlotGallery() {}

  public static Stream<Gallery.Entry> all() {
    return Stream.of(new Gallery.Entry("plots", "Plot ".repeat(6).strip(), PlotGallery::page));
  }

  private static Page page() {
    Html page = new Html("Plots", "");
    Stream.of(rows(), mirrored(), regions(), diagonal(), steps(), columns())
        .forEach(plot -> page.figure(plot, "A plot."));
    return page.page(
        Headline.of("Layers", List.of(new Headline.Line("Plots", "6", "", false))), List.of());
  }

  private static Plot rows() {
    List<String> names = List.of("age", Gallery.MARKUP, Gallery.JAPANESE);
    return Plot.of(
        Scale.linear("Standardized difference"),
        Scale.categories("Covariate", names),
        List.of(
            Layer.vertical("", 0),
            Layer.vertical("Limit", 0.1).lighter(),
            Layer.points("Before", BLACK, inRows(0.4, -0.2, 0.15)).lighter(),
            Layer.points("After", BLUE, inRows(0.01, -0.02, Double.NaN))));
  }

  private static List<Point> inRows(double... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Point.at(values[i], i, Gallery.MARKUP))
        .toList();
  }

  private static Plot mirrored() {
    double[] edges = {0, 0.25, 0.5, 0.75, 1};
    return Plot.of(
        Scale.linear("Score").from(0).to(1),
        Scale.mirrored("Per cent"),
        List.of(
            Layer.bars("Exposed", BLUE, edges, new double[] {10, 20, 40, 30}),
            Layer.bars("Unexposed", VERMILION, edges, new double[] {-50, -30, -20, 0})));
  }

  private static Plot regions() {
    double[] up = {0, 2, 2};
    return Plot.of(
        Scale.log("Hazard ratio"),
        Scale.linear("Standard error").from(0),
        List.of(
            Layer.region("Usual", BLACK, new double[] {1, Math.exp(-4), Math.exp(4)}, up),
            Layer.region("Shifted", VERMILION, new double[] {1.5, Math.exp(-3), Math.exp(5)}, up),
            Layer.points("Controls", BLUE, List.of(Point.at(0.5, 0.4, ""), Point.at(3, 0.2, "")))));
  }

  private static Plot diagonal() {
    double[] x = {0, 0.3, 0.5, 0.7, 1};
    return Plot.of(
        Scale.linear("Stated").from(0).to(1),
        Scale.linear("Found").from(0).to(1),
        List.of(
            Layer.diagonal("Ideal").lighter(),
            Layer.line("One", BLUE, x, new double[] {0, 0.5, Double.NaN, 0.9, 1.3}),
            Layer.line("Other", VERMILION, x, new double[] {0, 0.2, 0.4, 0.6, 1})));
  }

  private static Plot steps() {
    double[] times = {0, 1, 2, 4, 5};
    double[] risk = {0, 0.1, 0.15, 0.3, 0.3};
    double[] lower = {0, 0.05, 0.1, 0.2, 0.2};
    double[] upper = {0, 0.2, 0.25, 0.42, 0.42};
    return Plot.of(
        Scale.linear("Years").from(0),
        Scale.linear("Risk").from(0),
        List.of(
            Layer.stepBand("Corrected", BLUE, times, lower, upper),
            Layer.steps("Corrected", BLUE, times, risk),
            Layer.steps("Observed", BLACK, times, lower).lighter(),
            Layer.horizontal("", 0.35).lighter()));
  }

  private static Plot columns() {
    return Plot.of(
        Scale.categories("Group", List.of("Cases", Gallery.JAPANESE)),
        Scale.linear("Probability").to(1),
        List.of(
            Layer.points("Sensitivity", BLUE, List.of(Point.at(0, 0.8, "").upright(0.7, 0.9))),
            Layer.points(
                "Specificity",
                VERMILION,
                List.of(Point.at(0, 0.9, "").upright(0.8, 0.95), Point.at(1, 1, "")))));
  }
}
