package org.qbanodes.knime.table;

import org.knime.node.parameters.widget.choices.Label;
import org.qbanodes.data.table.Design;

/** A {@link Design} as a dialog offers it. */
public enum DesignChoice {
  @Label(value = "Cohort", description = "Risks: the risk ratio, odds ratio and risk difference.")
  COHORT(Design.COHORT),
  @Label(value = "Case-control", description = "The odds ratio alone.")
  CASE_CONTROL(Design.CASE_CONTROL),
  @Label(value = "Person-time", description = "Rates: the rate ratio and rate difference.")
  PERSON_TIME(Design.PERSON_TIME);

  private final Design design;

  DesignChoice(Design design) {
    this.design = design;
  }

  public Design design() {
    return design;
  }
}
