package org.qbanodes.analysis.adjusted;

import java.util.function.Consumer;
import org.qbanodes.common.result.Notice;
import org.qbanodes.model.corrected.CorrectedModel;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.People;
import org.qbanodes.model.study.Study;

/**
 * What a {@link Part} is made from.
 *
 * @param model fitted to the people, under the Study's chain
 * @param result with the parts that were made before, and the simulation and its seed
 * @param threads for a simulation; 0 for every core
 * @param warn adds a warning to the result
 * @param note adds a note on how the result was made
 */
public record Fitted(
    Study study,
    People people,
    CorrectedModel model,
    Request request,
    AdjustedResult result,
    int threads,
    Consumer<Notice> warn,
    Consumer<String> note) {
  public Adjustment adjustment() {
    return result.adjustment();
  }
}
