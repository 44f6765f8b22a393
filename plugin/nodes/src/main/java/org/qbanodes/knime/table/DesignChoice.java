package org.qbanodes.knime.table;

import org.knime.node.parameters.widget.choices.Label;
import org.qbanodes.table.Design;

/** A {@link Design} as a dialog offers it. */
public enum DesignChoice {
  @Label(value = "Cohort", description = "Risks: the risk ratio, odds ratio and risk difference.")
  COHORT,
  @Label(value = "Case-control", description = "The odds ratio alone.")
  CASE_CONTROL,
  @Label(value = "Person-time", description = "Rates: the rate ratio and rate difference.")
  PERSON_TIME;

  public Design design() {
    return Design.valueOf(name());
  }
}
