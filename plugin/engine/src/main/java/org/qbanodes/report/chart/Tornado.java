package org.qbanodes.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.qbanodes.report.text.Digits;
import org.qbanodes.simulation.Driver;
import org.qbanodes.table.Measure;

/**
 * How far each parameter moves the estimate, with the others at their medians.
 *
 * @param centre the estimate with every parameter at its median
 */
public record Tornado(Axis axis, double centre, double nullValue, List<Bar> bars) implements Chart {
  private static final int PIXELS = 300;

  /** The estimate at the parameter's 2.5th and at its 97.5th percentile. */
  public record Bar(String label, End low, End high) {}

  /**
   * One end of a bar.
   *
   * @param estimate NaN if the parameter's value is impossible
   */
  public record End(String parameter, double estimate, String text) {}

  /** The longest bar comes first; one with an impossible end counts as the longest. */
  public static Tornado of(
      Measure measure, double centre, List<Driver> drivers, UnaryOperator<String> names) {
    List<Bar> bars =
        drivers.stream()
            .sorted(
                Comparator.comparingDouble(
                        (Driver driver) ->
                            Math.abs(
                                measure.toScale(driver.estimateAtHigh())
                                    - measure.toScale(driver.estimateAtLow())))
                    .reversed())
            .map(
                driver ->
                    new Bar(
                        names.apply(driver.parameter()),
                        end(measure, driver.low(), driver.estimateAtLow()),
                        end(measure, driver.high(), driver.estimateAtHigh())))
            .toList();
    DoubleStream values =
        DoubleStream.concat(
            DoubleStream.of(centre),
            bars.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.low.estimate, bar.high.estimate)));
    return new Tornado(
        Axis.covering(Axis.title(measure), measure.isRatio(), PIXELS, values),
        centre,
        measure.nullValue(),
        bars);
  }

  private static End end(Measure measure, double parameter, double estimate) {
    return new End(
        Digits.plain(parameter),
        estimate,
        Double.isNaN(estimate) ? "impossible" : Digits.estimate(estimate, measure.isRatio()));
  }
}
