package org.qbanodes.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.presentation.chart.Colour.BLUE;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qbanodes.presentation.chart.Axis;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;

class PlotTest {
  private static final Scale LINEAR = Scale.linear("");

  @Test
  void aStepKeepsItsHeightUntilTheNextTime() {
    Layer steps = Layer.steps("", BLUE, new double[] {0, 1, 3}, new double[] {5, 6, 7});
    assertThat(steps.x()).containsExactly(0, 1, 1, 3, 3);
    assertThat(steps.y()).containsExactly(5, 5, 6, 6, 7);
  }

  @Test
  void theAxesHoldIntervalsButNotRegions() {
    Layer point = Layer.points("", BLUE, List.of(Layer.Point.at(1, 2, "").upright(1, 11)));
    Layer region = Layer.region("", BLUE, new double[] {0, 9, 9}, new double[] {0, 0, 99});
    Plot plot = Plot.of(LINEAR.from(0), LINEAR, List.of(point, region));
    assertThat(plot.x().min()).isZero();
    assertThat(plot.x().max()).isCloseTo(1.04, within(1e-9));
    assertThat(plot.y().max()).isCloseTo(11.4, within(1e-9));
  }

  @Test
  void aMirroredAxisHasNoSigns() {
    Layer bars = Layer.bars("", BLUE, new double[] {0, 1, 2}, new double[] {-20, 20});
    assertThat(Plot.of(LINEAR, Scale.mirrored(""), List.of(bars)).y().ticks())
        .extracting(Axis.Tick::label)
        .startsWith("20")
        .endsWith("20");
  }

  @Test
  void aLongCurveIsThinnedButKeepsItsEnds() {
    double[] x = IntStream.rangeClosed(0, 100_000).asDoubleStream().toArray();
    Plot plot = Plot.of(LINEAR, LINEAR, List.of(Layer.steps("", BLUE, x, x)));
    assertThat(plot.layers().get(0).y()).hasSizeBetween(500, 2000).startsWith(0).endsWith(100_000);
  }

  @Test
  void aPlotOfNothingStillHasAxes() {
    Plot plot = Plot.of(Scale.log("").from(0), LINEAR.from(0), List.of());
    assertThat(plot.x().min()).isPositive().isLessThan(plot.x().max());
    assertThat(plot.y().min()).isLessThan(plot.y().max());
  }
}
