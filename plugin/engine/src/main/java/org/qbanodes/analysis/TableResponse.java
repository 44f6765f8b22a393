package org.qbanodes.analysis;

import java.util.List;
import java.util.Optional;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.model.ChainRun;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.input.InputException;
import org.qbanodes.study.Study;
import org.qbanodes.table.Gap;
import org.qbanodes.table.Measure;

/** A study's pooled estimate. */
final class TableResponse implements Response {
  private final Study study;
  private final Evaluator evaluator;

  TableResponse(Study study) {
    this.study = study;
    evaluator = new Evaluator(study);
  }

  @Override
  public ParameterSpace space() {
    return study.model().space();
  }

  @Override
  public String pooling() {
    return study.settings().pooling().key();
  }

  @Override
  public List<Measure> measures() {
    return study.design().measures();
  }

  @Override
  public Measure headline() {
    return study.headline().measure();
  }

  @Override
  public Estimate at(double[] values, Measure measure) {
    return evaluator.evaluate(values) == ChainRun.POSSIBLE
        ? evaluator.pooled(
            new Estimator(study.settings().pooling(), measure), study.model().steps())
        : Estimate.missing(measure, "");
  }

  @Override
  public Optional<String> lack() {
    return study.chain().isPerPerson()
        ? Optional.of(Evaluator.PER_PERSON)
        : study.gap().map(Gap::reason);
  }

  @Override
  public void checkSearches(int scenarios) {
    if ((long) scenarios * study.model().size(study.model().steps()) > TippingPoint.MAX_WORK) {
      throw new InputException(
          "For a tipping point, scenarios times strata may be at most "
              + TippingPoint.MAX_WORK
              + ". Shorten the lists, or use coarser strata.");
    }
  }

  @Override
  public boolean isCostly() {
    return false;
  }
}
