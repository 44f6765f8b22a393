package org.qbanodes.simulation.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.qbanodes.bias.model.ChainRun;
import org.qbanodes.common.result.Progress;
import org.qbanodes.model.equation.Root;
import org.qbanodes.simulation.emulator.Response.Answer;

/** On functions that are known, so that every draw can be compared. */
class EmulatorTest {
  private static final int DRAWS = 600;

  /** With a standard error of 1. Where the function is NaN, there is no fit. */
  private record Known(ToDoubleFunction<double[]> function) implements Response {
    @Override
    public int measures() {
      return 1;
    }

    @Override
    public int parameters() {
      return 2;
    }

    @Override
    public int coordinates() {
      return 2;
    }

    @Override
    public Locator newLocator() {
      return (values, place, guesses) -> {
        System.arraycopy(values, 0, place, 0, 2);
        return ChainRun.POSSIBLE;
      };
    }

    @Override
    public Answer fit(double[] values, Root start) {
      double value = function.applyAsDouble(values);
      return Double.isNaN(value)
          ? Answer.failing(0)
          : new Answer(ChainRun.POSSIBLE, new double[] {value}, new double[] {1}, null);
    }
  }

  /** Checks every draw, and one far beyond them all; returns the number of exact fits. */
  private static long fitsFor(ToDoubleFunction<double[]> function) {
    Known known = new Known(function);
    Random random = new Random(1);
    List<double[]> draws = new ArrayList<>(List.of(new double[2]));
    while (draws.size() < DRAWS) {
      draws.add(new double[] {random.nextGaussian(), random.nextGaussian()});
    }
    Emulator emulator = new Emulator(known, 2, draws, DRAWS, 1, Progress.NONE);
    draws.add(new double[] {-40, 30});
    Emulator.Reader reader = emulator.newReader();
    for (double[] values : draws) {
      Answer answer = reader.at(values);
      Answer exact = known.fit(values, null);
      assertThat(answer.fault()).isEqualTo(exact.fault());
      assertThat(GaussianProcess.gap(answer, exact))
          .isLessThanOrEqualTo(SequentialDesign.TOLERANCE);
    }
    return emulator.exactFits().count();
  }

  @Test
  void aSmoothFunctionTakesFewFits() {
    assertThat(fitsFor(x -> Math.exp(0.3 * x[0]) * (2 + 0.2 * x[1]))).isLessThan(80);
    assertThat(fitsFor(x -> 3)).isLessThan(40);
  }

  @Test
  void aBorderIsFoundThoughNothingAnnouncesIt() {
    assertThat(fitsFor(x -> x[0] + x[1] > 1 ? Double.NaN : x[0])).isLessThan(DRAWS / 2);
  }

  @Test
  void noiseIsFittedDrawByDraw() {
    assertThat(fitsFor(x -> Math.sin(1e6 * x[0]))).isEqualTo(DRAWS + 1);
  }
}
