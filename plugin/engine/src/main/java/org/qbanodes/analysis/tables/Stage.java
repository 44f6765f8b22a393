package org.qbanodes.analysis.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qbanodes.data.table.Stratum;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.estimate.Estimator;

/**
 * The table and its estimates after some steps.
 *
 * @param step how many steps were applied; 0 for the observed table
 */
public record Stage(int step, List<Stratum> strata, Map<Estimator, Estimate> estimates) {
  public Stage {
    estimates = Collections.unmodifiableMap(new LinkedHashMap<>(estimates));
  }

  public Estimate estimate(Estimator estimator) {
    return Objects.requireNonNull(estimates.get(estimator), "The design has no such measure");
  }

  /** Its name in the column "stage". */
  public String name() {
    return step == 0 ? "observed" : "corrected";
  }
}
