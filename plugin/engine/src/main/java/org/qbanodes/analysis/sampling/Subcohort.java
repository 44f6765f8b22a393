package org.qbanodes.analysis.sampling;

import org.qbanodes.data.cohort.Columns;
import org.qbanodes.data.cohort.Indicator;

/** Where a subcohort comes from: it is drawn at some {@link SampleSize}, or it exists already. */
public sealed interface Subcohort permits SampleSize, Subcohort.Existing {
  /** A subcohort drawn earlier, to serve another outcome or to be weighted within finer strata. */
  record Existing(Indicator members) implements Subcohort {
    public Existing {
      Columns.required("subcohort", members.column());
    }
  }
}
