package org.qbanodes.adjusted.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.adjusted.Adjustment;
import org.qbanodes.adjusted.People;
import org.qbanodes.adjusted.chain.CorrectedModel;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.estimate.Reasons;
import org.qbanodes.number.Normal;
import org.qbanodes.regression.data.NoEstimateException;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;
import org.qbanodes.table.StratifiedTable;

/** Counts the people whom a model uses, and estimates with no covariate, stratum or correction. */
final class CrudeAnalysis {
  private final People people;
  private final StratifiedTable table;
  private final double level;

  CrudeAnalysis(People people, double level) {
    this.people = people;
    this.level = level;
    table = people.everyone().table();
  }

  Basis basis(Adjustment adjustment, Progress progress) {
    double[] cells = new double[4];
    for (int row = 0; row < people.size(); row++) {
      cells[people.cell(row)] += people.count(row);
    }
    List<Estimate> crude =
        Stream.concat(
                adjustment.measures(people.design()).stream(), people.design().measures().stream())
            .distinct()
            .map(
                measure ->
                    people.design().measures().contains(measure)
                        ? crudeOfTable(measure)
                        : crudeOfModel(measure, progress))
            .toList();
    return new Basis(
        Math.round(Arrays.stream(cells).sum()),
        Math.round(cells[0] + cells[2]),
        Math.round(cells[0] + cells[1]),
        crude,
        people.intake().leftOut(),
        people.intake().checksum());
  }

  private Estimate crudeOfTable(Measure measure) {
    Estimator estimator = new Estimator(Pooling.CRUDE, measure);
    double[] cells = table.cells();
    Estimate estimate =
        Estimate.wald(
            measure,
            estimator.estimate(cells),
            estimator.variance(cells, table.squares()),
            Normal.critical(level));
    return Reasons.explain(estimate, estimator, people.design(), cells);
  }

  /** No table gives a hazard ratio. */
  private Estimate crudeOfModel(Measure measure, Progress progress) {
    ParameterSpace none = new ParameterSpace(new Chain(people.design(), List.of()));
    try {
      People everyone = people.everyone();
      CorrectedModel model =
          CorrectedModel.of(everyone, everyone.crudeEquations(), none, level, progress);
      return model.observed().coefficients().get(0).ratio();
    } catch (NoEstimateException e) {
      return Estimate.missing(measure, "No estimate. " + e.getMessage());
    }
  }
}
