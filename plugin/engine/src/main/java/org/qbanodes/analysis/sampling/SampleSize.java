package org.qbanodes.analysis.sampling;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qbanodes.common.input.Checks;
import org.qbanodes.common.input.Keyed;

/** How many to draw from each stratum, of the cohort or of its cases. */
public sealed interface SampleSize extends Subcohort {
  /** Everyone. */
  SampleSize ALL = new Fraction(1);

  /** How a total is shared among strata. */
  enum Allocation implements Keyed.ByName {
    /** In proportion to their sizes. */
    PROPORTIONAL,
    /** Equally; a stratum too small for its share is taken whole, and the others share the rest. */
    EQUAL
  }

  /** This share of each stratum, to the nearest person. */
  record Fraction(double fraction) implements SampleSize {
    public Fraction {
      Checks.require(
          fraction > 0 && fraction <= 1,
          "The sampling fraction",
          fraction,
          "above 0 and at most 1, such as 0.05 for 5%");
    }
  }

  /** This many in all. */
  record Total(long size, Allocation allocation) implements SampleSize {
    public Total {
      Checks.positive("The sample size", (double) size);
    }
  }

  /** So many from each stratum, by its label; "F / old" for two columns. */
  record ByStratum(Map<String, Long> sizes) implements SampleSize {
    public ByStratum {
      sizes.forEach(
          (stratum, size) ->
              Checks.nonNegative("The sample size of stratum '" + stratum + "'", size));
      sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));
    }
  }
}
