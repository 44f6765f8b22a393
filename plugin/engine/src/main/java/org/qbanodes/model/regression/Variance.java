package org.qbanodes.model.regression;

import org.qbanodes.common.input.Keyed;

/** The variance of a Cox model that is not a case-cohort analysis. */
public enum Variance implements Keyed.ByName {
  /** Robust if there are weights or clusters, and otherwise model-based. */
  AUTO,
  /** The inverse of the information. It does not allow for weights. */
  MODEL,
  /** The sandwich estimator of Lin and Wei. */
  ROBUST
}
