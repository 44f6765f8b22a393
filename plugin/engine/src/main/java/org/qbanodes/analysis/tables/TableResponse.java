package org.qbanodes.analysis.tables;

import java.util.List;
import java.util.Optional;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.model.ChainRun;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.EmptyMargin;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.estimate.Estimator;
import org.qbanodes.model.study.Study;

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
        : study.gap().map(EmptyMargin::reason);
  }

  @Override
  public void checkSearches(int scenarios) {
    if ((long) scenarios * study.model().size(study.model().steps()) > TippingPoint.MAX_WORK) {
      throw new InputException(
          "For a tipping point, the number of scenarios times the number of strata may be at most "
              + TippingPoint.MAX_WORK
              + ". Shorten the lists, or use coarser strata.");
    }
  }

  @Override
  public boolean isCostly() {
    return false;
  }
}
