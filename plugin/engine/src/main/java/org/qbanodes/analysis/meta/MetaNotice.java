package org.qbanodes.analysis.meta;

import org.qbanodes.common.result.Notice;

/** The notices of a meta-analysis. */
public enum MetaNotice implements Notice.Kind {
  DATABASES_LEFT_OUT,
  TOO_FEW_DATABASES,
  UNNAMED_ROWS_CHOSEN,
  TERMS_DIFFER,
  ALREADY_POOLED,
  REPEATED_ESTIMATE,
  UNEVEN_LIMITS,
  PARAMETER_NOT_SHARED,
  MANY_DISCARDS
}
