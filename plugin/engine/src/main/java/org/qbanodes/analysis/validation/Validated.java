package org.qbanodes.analysis.validation;

import org.qbanodes.bias.correction.Bias;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Keyed;

/** The variable whose accuracy a validation study measured. */
public enum Validated implements Keyed.ByName {
  OUTCOME,
  EXPOSURE,
  CONFOUNDER;

  /** What a step of this bias corrects; refuses one that a validation study cannot serve. */
  public static Validated of(Bias bias) {
    for (Validated variable : values()) {
      if (variable.isCorrectedBy(bias)) {
        return variable;
      }
    }
    throw new InputException(
        "A validation study applies only to a misclassified exposure, outcome or confounder. Remove it.");
  }

  public boolean isCorrectedBy(Bias bias) {
    return bias.key().equals(key() + "-misclassification");
  }

  /** The pair of groups between which its errors may differ. */
  public Grouping pair() {
    return this == OUTCOME ? Grouping.EXPOSURE : Grouping.OUTCOME;
  }

  /** Refuses the other pair. */
  public void check(Grouping grouping) {
    if (grouping.isPair() && grouping != pair()) {
      throw new InputException(
          "The validation study's groups are %s, but the errors of the %s can differ only between %s, or by stratum. Check what was validated, and what the groups are."
              .formatted(
                  String.join(" and ", grouping.roles()),
                  key(),
                  String.join(" and ", pair().roles())));
    }
  }
}
