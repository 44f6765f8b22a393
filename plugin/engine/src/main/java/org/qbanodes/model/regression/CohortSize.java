package org.qbanodes.model.regression;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qbanodes.common.input.Checks;
import org.qbanodes.data.cohort.Columns;

/** How a case-cohort analysis learns the size of the cohort that was sampled. */
public sealed interface CohortSize {
  /** The data are the whole cohort, so it is counted. Covariates matter only in the sample. */
  record Counted() implements CohortSize {}

  /** From weights of cohort count ÷ sampled count, as the case-cohort sampler gives them. */
  record Weights(String column) implements CohortSize {
    public Weights {
      column = Columns.required("weight", column);
    }
  }

  /** The number of people in the cohort, cases included. All its cases are in the data. */
  record Total(long people) implements CohortSize {
    public Total {
      Checks.positive("The cohort size", (double) people);
    }
  }

  /** The same for each sampling stratum, by its label; "F / old" for two columns. */
  record ByStratum(Map<String, Long> people) implements CohortSize {
    public ByStratum {
      people.forEach(
          (stratum, size) -> Checks.positive("The size of stratum '" + stratum + "'", size));
      people = Collections.unmodifiableMap(new LinkedHashMap<>(people));
    }
  }
}
