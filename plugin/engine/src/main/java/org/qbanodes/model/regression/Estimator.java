package org.qbanodes.model.regression;

import org.qbanodes.common.input.Keyed;

/** A case-cohort estimator. Each equals its namesake in R's {@code survival::cch}. */
public enum Estimator implements Keyed.ByName {
  /** Unweighted; a case outside the subcohort is at risk only at its own event time. */
  PRENTICE,
  /** Cases and non-cases are each weighted by cohort count ÷ sampled count. */
  LIN_YING,
  /** The same weights, within each stratum of a stratified subcohort. */
  BORGAN_II
}
