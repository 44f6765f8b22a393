package org.qbanodes.analysis.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;

/**
 * A result before the corrections and after each of them, whether of a table or of a model with
 * covariates.
 *
 * @param <S> what is known at one stage
 */
public interface StagedResult<S> {
  /**
   * The observed stage, then one for each step with every distribution at its median. There is only
   * the first if there are several scenarios, or if the medians are impossible.
   */
  List<S> stages();

  ScenarioGrid scenarios();

  default Chain chain() {
    return scenarios().space().chain();
  }

  default S observed() {
    return stages().get(0);
  }

  /** The stage after the last step, if there are steps and one possible scenario. */
  default Optional<S> corrected() {
    int last = stages().size() - 1;
    return last > 0 ? Optional.of(stages().get(last)) : Optional.empty();
  }

  /** The observed stage, and the corrected one if there is one. */
  default List<S> ends() {
    return corrected().map(last -> List.of(observed(), last)).orElse(List.of(observed()));
  }

  /** An estimate after every step; missing, with the reason, if there is no single one. */
  default Estimate afterAllSteps(Measure measure, Function<S, Estimate> estimate) {
    if (stages().size() > chain().steps().size()) {
      return estimate.apply(stages().get(stages().size() - 1));
    }
    return Estimate.missing(
        measure,
        scenarios().size() > 1 ? "There is one result for each scenario." : scenarios().problem(0));
  }
}
