package org.qbanodes.analysis.adjusted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.number.Normal;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.model.corrected.CorrectedModel;
import org.qbanodes.model.equation.Effect;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.estimate.Estimator;
import org.qbanodes.model.estimate.Pooling;
import org.qbanodes.model.estimate.Reasons;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.People;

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

  AnalysedPeople basis(Adjustment adjustment, Progress progress) {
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
    return new AnalysedPeople(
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

  /** No table gives a hazard ratio, or a risk by a horizon. */
  private Estimate crudeOfModel(Measure measure, Progress progress) {
    ParameterSpace none = new ParameterSpace(new Chain(people.design(), List.of()));
    try {
      People everyone = people.everyone();
      CorrectedModel model =
          CorrectedModel.of(everyone, everyone.crudeEquations(), none, level, progress);
      Effect effect =
          model.observed().effects().stream()
              .filter(own -> own.measure() == measure)
              .findFirst()
              .orElseThrow();
      return Estimate.wald(
          measure,
          measure.fromScale(effect.value()),
          effect.standardError() * effect.standardError(),
          Normal.critical(level));
    } catch (NoEstimateException e) {
      return Estimate.missing(measure, "No estimate. " + e.getMessage());
    }
  }
}
