package org.qbanodes.model.equation;

import java.util.List;
import java.util.Locale;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** How the covariates are adjusted for. */
public enum ModelKind implements Keyed {
  LOGISTIC("logistic regression"),
  MODIFIED_POISSON("modified Poisson regression"),
  POISSON("Poisson regression"),
  COX("Cox regression with Breslow's method for ties"),
  PROPENSITY("propensity-score weighting");

  private final String label;

  ModelKind(String label) {
    this.label = label;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  /** What the model estimates in a design, the usual measure first; nothing if it does not fit. */
  public List<Measure> measures(Design design) {
    boolean timed = design == Design.PERSON_TIME;
    return switch (this) {
      case LOGISTIC -> timed ? List.of() : List.of(Measure.OR);
      case MODIFIED_POISSON -> design == Design.COHORT ? List.of(Measure.RR) : List.of();
      case POISSON -> timed ? List.of(Measure.IRR) : List.of();
      case COX -> timed ? List.of(Measure.HR) : List.of();
      case PROPENSITY -> design.measures();
    };
  }
}
