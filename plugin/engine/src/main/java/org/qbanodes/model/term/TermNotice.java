package org.qbanodes.model.term;

import org.qbanodes.common.result.Notice;

/** The notices about a model's terms. */
public enum TermNotice implements Notice.Kind {
  /** Two of a spline's knots fall on one value. */
  TIED_KNOTS
}
