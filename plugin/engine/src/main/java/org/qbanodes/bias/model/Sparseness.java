package org.qbanodes.bias.model;

/** How much allowance a model makes for small strata. */
public enum Sparseness {
  /** No corrected cell may be negative. */
  NONE,
  /** A cell may be negative within a stratum, but its sum over the strata may not. */
  NEGATIVE_CELLS,
  /** As well as that, the Mantel–Haenszel sums take the form that is unbiased in small strata. */
  SPARSE_SUMS
}
