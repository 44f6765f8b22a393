package org.qbanodes.presentation.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qbanodes.data.table.Measure;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.DriverText;
import org.qbanodes.simulation.Driver;

/**
 * How far each parameter moves the estimate, with the others at their medians.
 *
 * @param centre the estimate with every parameter at its median
 */
public record Tornado(Axis axis, double centre, double nullValue, List<Bar> bars) implements Chart {
  private static final int PIXELS = 280;

  /**
   * The estimate at a parameter's 2.5th and at its 97.5th percentile.
   *
   * @param joint whether it is of several parameters that are drawn together; its ends are then the
   *     estimate's own percentiles
   */
  public record Bar(String label, String share, boolean joint, End low, End high) {}

  /**
   * One end of a bar.
   *
   * @param estimate NaN if the parameter's value is impossible
   */
  public record End(String parameter, double estimate, String text) {}

  /** The bars are in the order of the ranking. */
  public static Tornado of(Measure measure, double centre, DriverText ranking) {
    List<Bar> bars = ranking.shown().stream().map(group -> bar(ranking, group)).toList();
    DoubleStream values =
        DoubleStream.concat(
            DoubleStream.of(ranking.unit().shown(centre)),
            bars.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.low.estimate, bar.high.estimate)));
    return new Tornado(
        Axis.covering(
            Axis.title(measure) + ranking.unit().per(measure), measure.isRatio(), PIXELS, values),
        ranking.unit().shown(centre),
        measure.nullValue(),
        bars);
  }

  /** Whether no bar is visibly longer than the one above it. */
  public boolean tapers() {
    double[] lengths =
        bars.stream()
            .mapToDouble(
                bar -> Math.abs(axis.position(bar.high.estimate) - axis.position(bar.low.estimate)))
            .toArray();
    return IntStream.range(1, lengths.length).noneMatch(i -> lengths[i] > lengths[i - 1] + 0.01);
  }

  private static Bar bar(DriverText ranking, List<Driver> members) {
    Driver first = members.get(0);
    Driver.Group group = first.group();
    boolean joint = members.size() > 1;
    return new Bar(
        ranking.name(members),
        Digits.percent(group.share()),
        joint,
        new End(
            joint ? "" : Digits.plain(first.low()),
            ranking.unit().shown(group.from()),
            ranking.atEnd(group.from())),
        new End(
            joint ? "" : Digits.plain(first.high()),
            ranking.unit().shown(group.to()),
            ranking.atEnd(group.to())));
  }
}
