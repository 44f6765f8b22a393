package org.qbanodes.analysis.screening;

import org.qbanodes.common.result.Notice;

/** The notices about an analysis of imperfect tests. */
public enum ScreeningNotice implements Notice.Kind {
  TOO_FEW_POSITIVES,
  TOO_FEW_NEGATIVES,
  POSITIVES_PERSIST,
  REVERSED_RESULTS,
  TOO_MANY_ERRORS,
  SEVERAL_MAXIMA,
  OUTSIDE_THE_TESTS
}
