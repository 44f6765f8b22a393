package org.qbanodes.analysis.adjusted;

import java.util.List;
import org.qbanodes.data.table.LeftOut;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;

/**
 * The people that a model was fitted to, in sums.
 *
 * @param people without their weights; a row with a count is that many, here and in the next two
 * @param exposed as recorded, like the cases
 * @param crude with no covariate, stratum or correction: the model's measures, and then the
 *     design's others
 * @param leftOut the Study's account, and then the rows that the model could not use
 * @param checksum of the values that were used
 */
public record AnalysedPeople(
    long people,
    long exposed,
    long cases,
    List<Estimate> crude,
    List<LeftOut> leftOut,
    String checksum) {
  public AnalysedPeople {
    crude = List.copyOf(crude);
    leftOut = List.copyOf(leftOut);
  }

  public Estimate crude(Measure measure) {
    return crude.stream()
        .filter(estimate -> estimate.measure() == measure)
        .findFirst()
        .orElseThrow();
  }
}
