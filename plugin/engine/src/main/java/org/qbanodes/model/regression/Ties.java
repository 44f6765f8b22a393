package org.qbanodes.model.regression;

import org.qbanodes.common.input.Keyed;

/** How a Cox model treats d events at one time. */
public enum Ties implements Keyed.ByName {
  /** For the j-th event, from 0, the tied cases stay in the risk set with weight 1 − j/d. */
  EFRON,
  /** Each event sees the whole risk set. With many ties this draws ratios towards 1. */
  BRESLOW
}
