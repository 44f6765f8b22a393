package org.qbanodes.simulation;

import java.util.List;
import java.util.Optional;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.model.Sparseness;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.EmptyMargin;
import org.qbanodes.data.table.Measure;
import org.qbanodes.simulation.emulator.ExactFits;
import org.qbanodes.simulation.random.Randomness;

/**
 * What is simulated: a table, one group, an estimate, a model of people or one of event times, each
 * with its corrections.
 */
sealed interface Model
    permits TableModel,
        SingleGroupModel,
        EstimateModel,
        PeopleModel,
        EventTimeModel,
        RecordedModel {
  ParameterSpace space();

  List<Measure> measures();

  /** The measure that the threshold and the ranking are about. */
  Measure headline();

  /** The rough cost of an iteration, in strata. */
  default int cost() {
    return 1;
  }

  /** Whether the sampling error is known, and so the total error. */
  default boolean hasRandomError() {
    return true;
  }

  /**
   * Whether a batch holds the logarithms of the ratios, whose quantiles are then found on that
   * scale.
   */
  default boolean holdsLogs() {
    return false;
  }

  /** Whether its parameters are ranked by their effect on the headline. */
  default boolean isRanked() {
    return space().isRandom();
  }

  /** Caveats that hold for every scenario. */
  default List<Notice> warnings() {
    return List.of();
  }

  /** How it is simulated, where a choice was made. */
  default List<String> notes() {
    return List.of();
  }

  /** What the data lack, if results are missing for that reason and not for discards. */
  default Optional<EmptyMargin> gap() {
    return Optional.empty();
  }

  default Sparseness sparseness() {
    return Sparseness.NONE;
  }

  /** The model that runs an experiment's iterations, once any costly preparation is done. */
  default Model readyFor(ScenarioIterations experiment, int threads, Progress progress) {
    return this;
  }

  /** About how much of a simulation's time {@link #readyFor} takes. */
  default double shareOfPreparing() {
    return 0;
  }

  /** For a model that has to be fitted, the fits so far. */
  default Optional<ExactFits> exactFits() {
    return Optional.empty();
  }

  Trial newTrial();

  /** Runs iterations, for one thread. */
  interface Trial {
    /** Writes one iteration's results, or its faults, into a batch. */
    void iterate(double[] values, Randomness random, Batch batch, int iteration);

    /** The headline estimate after each number of steps from 0; all NaN if it is impossible. */
    double[] path(double[] values);

    /** A fault in a few words. */
    String cause(int fault);

    /** The same, with a cell named in words and not by its key. */
    default String causeInWords(int fault) {
      return cause(fault);
    }

    /** The step at fault, counting from 1; 0 if it is no one step's. */
    int step(int fault);

    /** Why these values are impossible; empty if they are not. */
    String explain(double[] values);
  }
}
