package org.qbanodes.correction;

import org.qbanodes.common.Keyed;

/** What a step corrects. */
public enum Bias implements Keyed {
  EXPOSURE_MISCLASSIFICATION("exposure-misclassification", "Exposure misclassification"),
  OUTCOME_MISCLASSIFICATION("outcome-misclassification", "Outcome misclassification"),
  CONFOUNDER_MISCLASSIFICATION("confounder-misclassification", "Confounder misclassification"),
  DEPENDENT_MISCLASSIFICATION(
      "dependent-misclassification", "Dependent misclassification of exposure and outcome"),
  SELECTION("selection", "Selection bias"),
  CONFOUNDING("confounding", "Unmeasured confounding");

  private final String key;
  private final String label;

  Bias(String key, String label) {
    this.key = key;
    this.label = label;
  }

  @Override
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }
}
