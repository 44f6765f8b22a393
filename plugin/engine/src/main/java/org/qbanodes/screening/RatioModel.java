package org.qbanodes.screening;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.eventtimes.BiasedModel;
import org.qbanodes.eventtimes.CorrectedFit;
import org.qbanodes.regression.Coefficient;
import org.qbanodes.regression.Coefficients;
import org.qbanodes.regression.ModelMatrix;
import org.qbanodes.regression.Newton;
import org.qbanodes.regression.Wording;
import org.qbanodes.regression.data.NoEstimateException;
import org.qbanodes.result.Notice;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;

/** The proportional hazards model of the event behind the tests. A fit's detail is its maximum. */
final class RatioModel implements BiasedModel<Double> {
  private static final Wording WORDING =
      new Wording(List.of(), null, "anyone with a positive test", "those who had the event", false);

  /** A standard error of so many times the uncorrected one is that of a ripple on a plateau. */
  private static final double FLAT = 100;

  /**
   * The terms at one accuracy.
   *
   * @param standardised their coefficients on the scale of the model matrix
   */
  record Fit(
      List<Coefficient> coefficients,
      double[] standardised,
      double logLikelihood,
      List<Notice> warnings) {}

  private final Counts counts;
  private final ModelMatrix ofPeople;
  private final Histories histories;
  private final double confidence;
  private final Fit uncorrected;

  /**
   * @param matrix with a row for each person; it is standardised here
   */
  RatioModel(
      Tests tests, ModelMatrix matrix, Grouping grouping, double confidence, Progress progress) {
    matrix.standardize(
        new int[tests.people()],
        1,
        person -> tests.firstPositive(person) < tests.end(person),
        person -> true);
    counts = tests.counts();
    ofPeople = matrix;
    histories = Histories.of(tests, grouping, matrix.columns());
    this.confidence = confidence;
    uncorrected = at(Accuracy.PERFECT, new double[matrix.terms().size()], progress);
    new Coefficients(Measure.HR, confidence, uncorrected.warnings()::add)
        .checkCases(counts.positivePeople(), matrix.terms().size());
  }

  /** With each person's first positive test taken for the truth. */
  Fit uncorrected() {
    return uncorrected;
  }

  @Override
  public void check(double[] values) {
    Accuracy.of(values, counts);
  }

  @Override
  public CorrectedFit<Double> fit(double[] values, int threads, Progress progress) {
    Accuracy accuracy = Accuracy.of(values, counts);
    Fit fit;
    try {
      fit = at(accuracy, uncorrected.standardised(), progress);
      refuseFlat(fit);
    } catch (NoEstimateException e) {
      throw new NoEstimateException(
          "After the correction there is no estimate: among some people, the errors alone may"
              + " account for all the positive tests, or for all the negative ones. Check the"
              + " specificity and the sensitivity. "
              + e.getMessage());
    }
    return new CorrectedFit<>(
        fit.coefficients().stream().mapToDouble(Coefficient::value).toArray(),
        fit.coefficients().stream().mapToDouble(Coefficient::standardError).toArray(),
        fit.logLikelihood(),
        fit.warnings());
  }

  private void refuseFlat(Fit fit) {
    for (int term = 0; term < fit.coefficients().size(); term++) {
      Coefficient before = uncorrected.coefficients().get(term);
      if (fit.coefficients().get(term).standardError() > FLAT * before.standardError()) {
        throw new NoEstimateException(
            "The likelihood is flat in the ratio of '" + before.term().name() + "'.");
      }
    }
  }

  private Fit at(Accuracy accuracy, double[] start, Progress progress) {
    ModelMatrix matrix = new ModelMatrix(ofPeople.terms(), histories.columns());
    ProfileLikelihood profile =
        new ProfileLikelihood(
            new TestLikelihood(histories, accuracy), matrix, start, () -> progress.report(0));
    int terms = matrix.terms().size();
    Newton.Peak peak = Newton.climb(profile, matrix, WORDING, start, progress);
    if (!profile.isConcave()) {
      throw new NoEstimateException(
          "The likelihood has no single maximum, as when people who differ in a covariate are never"
              + " tested at like times. Remove a covariate, or group the test times into fewer"
              + " intervals (--intervals, or \"Time intervals\" in the dialog).");
    }
    List<Notice> warnings = new ArrayList<>();
    Coefficients reader = new Coefficients(Measure.HR, confidence, warnings::add);
    List<Coefficient> coefficients = new ArrayList<>();
    for (int term = 0; term < terms; term++) {
      coefficients.add(
          reader.of(
              matrix.terms().get(term),
              peak.coefficients()[term],
              peak.variance()[term][term],
              ofPeople.scale(term)));
    }
    return new Fit(coefficients, peak.coefficients(), profile.value(), warnings);
  }
}
