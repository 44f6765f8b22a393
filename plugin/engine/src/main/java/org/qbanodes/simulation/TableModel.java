package org.qbanodes.simulation;

import java.util.Arrays;
import java.util.List;
import org.qbanodes.common.Checks;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Notice;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.model.BiasModel;
import org.qbanodes.correction.model.ChainRun;
import org.qbanodes.estimate.CorrectedEstimator;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.study.Study;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** Simulates a study's chain on its table. */
final class TableModel implements Model {
  private final Study study;
  private final BiasModel model;
  private final RandomError method;
  private final double[] observed;
  private final Estimator[] estimators;
  private final double[] estimates;
  private final double[] errors;
  private final Resampler resampler;

  TableModel(Study study, RandomError method) {
    this.study = study;
    this.method = method;
    model = study.model();
    observed = model.table().cells();
    resampler =
        new Resampler(study.observed().table(), study.settings().pooling(), model.holdsTotals());
    estimators =
        measures().stream()
            .map(measure -> new Estimator(study.settings().pooling(), measure))
            .toArray(Estimator[]::new);
    estimates = Arrays.stream(estimators).mapToDouble(e -> e.estimate(observed)).toArray();
    errors = Arrays.stream(estimators).mapToDouble(e -> Math.sqrt(e.variance(observed))).toArray();
    check();
  }

  private void check() {
    int headline = measures().indexOf(headline());
    if (Double.isNaN(estimates[headline])) {
      throw new InputException(
          "The observed table gives no "
              + headline()
              + ", as a row or column is empty, so there is"
              + " nothing to simulate. Check the exposed value and the case value.");
    }
    if (method == RandomError.CONVENTIONAL
        && !(errors[headline] > 0 && Double.isFinite(errors[headline]))) {
      throw new InputException(
          "randomError conventional needs the standard error of the observed "
              + headline()
              + ", and with a zero cell there is none. Use resample.");
    }
    if (method == RandomError.RECLASSIFY && study.settings().sparseStrata()) {
      throw new InputException(
          "randomError reclassify cannot draw people from the negative cells that sparseStrata"
              + " allows. Use resample.");
    }
    int counts = study.design() == Design.PERSON_TIME ? 2 : 4;
    for (int cell = 0; method == RandomError.RECLASSIFY && cell < observed.length; cell++) {
      Checks.require(
          cell % 4 >= counts || observed[cell] == Math.rint(observed[cell]),
          study.design().cellNames().get(cell % 4),
          observed[cell],
          "a whole number for randomError reclassify. Use resample");
    }
  }

  @Override
  public ParameterSpace space() {
    return model.space();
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
  public int cost() {
    return model.size(model.steps());
  }

  @Override
  public boolean hasRandomError() {
    return true;
  }

  @Override
  public List<Notice> warnings() {
    return List.of();
  }

  @Override
  public Trial newTrial() {
    return new TableTrial();
  }

  private final class TableTrial implements Trial {
    private final ChainRun run = model.newRun();
    private final CorrectedEstimator corrected = new CorrectedEstimator(model);
    private final double[] redrawn = new double[observed.length];
    private final double[] reclassifiedErrors = new double[estimators.length];
    private final int steps = model.steps();

    @Override
    public void iterate(double[] values, Randomness random, Batch batch, int iteration) {
      int fault = run.run(values, observed);
      corrected.update(values);
      batch.systematicFaults[iteration] = fault;
      if (fault == ChainRun.POSSIBLE) {
        estimate(observed, 0, batch, ErrorStage.SYSTEMATIC, iteration);
      }
      if (method == RandomError.RESAMPLE) {
        resample(values, random, batch, iteration);
        return;
      }
      double z = random.normal();
      for (int m = 0; m < estimators.length; m++) {
        batch.set(ErrorStage.RANDOM, m, iteration, perturb(m, estimates[m], z * errors[m]));
      }
      if (method == RandomError.CONVENTIONAL) {
        for (int m = 0; m < estimators.length; m++) {
          double systematic = batch.series[batch.index(ErrorStage.SYSTEMATIC, m)][iteration];
          batch.set(ErrorStage.TOTAL, m, iteration, perturb(m, systematic, z * errors[m]));
        }
      } else if (fault == ChainRun.POSSIBLE) {
        fault = reclassify(values, random, z, batch, iteration);
        batch.systematicFaults[iteration] = fault;
      }
      batch.totalFaults[iteration] = fault;
    }

    /** An iteration counts if its own redrawn table is possible, whatever the observed one was. */
    private void resample(double[] values, Randomness random, Batch batch, int iteration) {
      resampler.draw(random, redrawn);
      for (int m = 0; m < estimators.length; m++) {
        batch.set(ErrorStage.RANDOM, m, iteration, estimators[m].estimate(redrawn));
      }
      int fault = run.runAgain(values, redrawn);
      batch.totalFaults[iteration] = fault;
      if (fault == ChainRun.POSSIBLE) {
        estimate(redrawn, resampler.dispersion(), batch, ErrorStage.TOTAL, iteration);
      }
    }

    private int reclassify(
        double[] values, Randomness random, double z, Batch batch, int iteration) {
      int fault = run.reclassify(values, observed, random);
      double[] cells = run.cells(steps, observed);
      if (fault == ChainRun.POSSIBLE) {
        for (int m = 0; m < estimators.length; m++) {
          reclassifiedErrors[m] = Math.sqrt(estimators[m].variance(cells));
        }
        run.expectConfounders(values, observed);
      }
      for (int m = 0; m < estimators.length && fault == ChainRun.POSSIBLE; m++) {
        double total = perturb(m, estimators[m].estimate(cells), z * reclassifiedErrors[m]);
        batch.set(ErrorStage.TOTAL, m, iteration, total);
        fault = Double.isFinite(total) ? fault : Batch.EMPTY_CELL;
      }
      for (int m = 0; m < estimators.length && fault != ChainRun.POSSIBLE; m++) {
        batch.set(ErrorStage.SYSTEMATIC, m, iteration, Double.NaN);
        batch.set(ErrorStage.TOTAL, m, iteration, Double.NaN);
      }
      return fault;
    }

    private void estimate(
        double[] source, double dispersion, Batch batch, ErrorStage stage, int iteration) {
      double[] cells = run.cells(steps, source);
      for (int m = 0; m < estimators.length; m++) {
        batch.set(
            stage,
            m,
            iteration,
            corrected.estimate(estimators[m], steps, cells, source, dispersion));
      }
    }

    private double perturb(int m, double estimate, double error) {
      if (!Double.isFinite(error)) {
        return Double.NaN;
      }
      return estimators[m].measure().isRatio() ? estimate * Math.exp(-error) : estimate - error;
    }

    @Override
    public double[] path(double[] values) {
      boolean possible = run.run(values, observed) == ChainRun.POSSIBLE;
      corrected.update(values);
      Estimator estimator = study.headline();
      double[] path = new double[steps + 1];
      for (int stage = 0; stage <= steps; stage++) {
        path[stage] =
            possible
                ? corrected.estimate(estimator, stage, run.cells(stage, observed), observed, 0)
                : Double.NaN;
      }
      return path;
    }

    @Override
    public String cause(int fault) {
      return fault == Batch.EMPTY_CELL ? "empty cell after reclassifying" : run.cause(fault);
    }

    @Override
    public int step(int fault) {
      return fault == Batch.EMPTY_CELL ? 0 : ChainRun.stepOf(fault);
    }

    @Override
    public String explain(double[] values) {
      return run.explain(values, observed, true);
    }
  }
}
