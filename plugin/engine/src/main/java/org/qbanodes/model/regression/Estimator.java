package org.qbanodes.model.regression;

import org.qbanodes.common.input.Keyed;

/** A case-cohort estimator. Each equals its namesake in R's {@code survival::cch}. */
public enum Estimator implements Keyed {
  /** Unweighted; a case outside the subcohort is at risk only at its own event time. */
  PRENTICE("prentice"),
  /** Cases and non-cases are each weighted by cohort count ÷ sampled count. */
  LIN_YING("lin-ying"),
  /** The same weights, within each stratum of a stratified subcohort. */
  BORGAN_II("borgan-ii");

  private final String key;

  Estimator(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
