package org.qbanodes.published;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.Stage;
import org.qbanodes.analysis.StudyResult;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.input.InputException;
import org.qbanodes.result.Notice;
import org.qbanodes.result.ResultTable;
import org.qbanodes.table.Measure;

/**
 * The E-values of a study, or of a table of estimates.
 *
 * @param headline that of the table's first row, or of the study after its last step; missing if
 *     there are several scenarios
 */
public record EValues(List<EValue> values, EValue headline, List<Notice> warnings) {
  private static final int MAX_SCENARIOS = 100_000;

  /** One for each estimate. */
  public static EValues of(List<PublishedEstimate> estimates, EValue.Options options) {
    List<EValue> values =
        GivenEstimates.choose(estimates, List.of()).stream()
            .map(given -> EValue.of(given.term(), given.estimate(), options))
            .toList();
    List<Notice> warnings = new ArrayList<>(GivenEstimates.warnings(estimates));
    if (options.commonOutcome() && estimates.stream().allMatch(e -> e.measure() == Measure.RR)) {
      warnings.add(
          EstimateNotice.NOTHING_TO_CONVERT.of(
              "The outcome is said to be common, which changes nothing for a risk ratio.",
              "If the estimates are odds or hazard ratios, say so with --measure (in KNIME, 'The"
                  + " estimates are')."));
    }
    return new EValues(values, values.get(0), List.copyOf(warnings));
  }

  /**
   * For the design's usual ratio with the study's pooling: observed, and then corrected. The
   * warnings are the study's.
   */
  public static EValues of(StudyResult result, EValue.Options options) {
    Measure measure = result.study().design().measures().get(0);
    Estimator estimator = new Estimator(result.study().settings().pooling(), measure);
    List<EValue> values = new ArrayList<>();
    for (Stage stage : result.ends()) {
      values.add(EValue.of(stage.name(), stage.estimate(estimator), options));
    }
    int scenarios = result.study().chain().steps().isEmpty() ? 0 : result.scenarios().size();
    if (scenarios > MAX_SCENARIOS) {
      throw new InputException(
          "E-values are given for at most %s scenarios, and there are %s. Shorten the lists."
              .formatted(MAX_SCENARIOS, scenarios));
    }
    for (int i = 0; result.corrected().isEmpty() && i < scenarios; i++) {
      Estimate estimate =
          result.scenarios().estimate(i, measure).noting(result.scenarios().problem(i));
      values.add(
          EValue.of(scenarios == 1 ? "corrected" : "scenario " + (i + 1), estimate, options));
    }
    EValue headline =
        scenarios > 1 ? EValue.of("", result.headline(), options) : values.get(values.size() - 1);
    return new EValues(List.copyOf(values), headline, result.warnings());
  }

  public ResultTable table() {
    return EValue.table(values);
  }
}
