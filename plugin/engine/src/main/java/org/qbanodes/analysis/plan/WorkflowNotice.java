package org.qbanodes.analysis.plan;

import java.util.List;
import org.qbanodes.common.result.Notice;

/** The notices about a plan that is put together step by step, as the nodes of a workflow do. */
public enum WorkflowNotice implements Notice.Kind {
  UNUSED_PARAMETER_TABLE,
  STEP_AFTER_SIMULATION;

  /** For a table of parameters that no parameter takes its values from. */
  public static Notice unusedParameterTable() {
    return UNUSED_PARAMETER_TABLE.of(
        "The parameter table is not used.",
        "Give a parameter as a column of that table, or disconnect it.");
  }

  /** What to say when a further correction is added to this plan. */
  public static List<Notice> ofStepAfter(Plan plan) {
    return plan.psa() == null
        ? List.of()
        : List.of(
            STEP_AFTER_SIMULATION.of(
                "The incoming Study's simulation does not cover this step.",
                "Put a PSA Sampler after the last correction."));
  }
}
