package org.qbanodes.analysis.tables;

import org.qbanodes.common.result.Notice;

/** The notices about a study's intervals, its stratified analysis and its tipping points. */
public enum AnalysisNotice implements Notice.Kind {
  SMALL_COUNTS,
  OBSERVED_ONLY
}
