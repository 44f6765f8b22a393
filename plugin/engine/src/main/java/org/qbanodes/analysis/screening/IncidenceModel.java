package org.qbanodes.analysis.screening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qbanodes.analysis.eventtimes.BiasedModel;
import org.qbanodes.analysis.eventtimes.CorrectedFit;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;

/**
 * Each group's corrected curve, and its value at each landmark. One that the tests do not reach is
 * a constant here, so that it discards no draw.
 */
record IncidenceModel(
    List<Group> groups, List<Landmark> landmarks, Counts counts, LikelihoodRatioCheck check)
    implements BiasedModel<Map<Group, Curve>> {
  private static final Risk UNREACHED = new Risk(0, 1, 0, 0);

  @Override
  public void check(double[] values) {
    TestAccuracy.of(values, counts);
  }

  @Override
  public CorrectedFit<Map<Group, Curve>> fit(double[] values, int threads, Progress progress) {
    TestAccuracy accuracy = TestAccuracy.of(values, counts);
    List<Notice> warnings = new ArrayList<>();
    check.notice(accuracy, () -> progress.report(0)).ifPresent(warnings::add);
    warnings.addAll(new ErrorRateCheck(groups, counts, accuracy).notices());
    return at(accuracy, warnings, progress);
  }

  @Override
  public CorrectedFit<Map<Group, Curve>> draw(double[] values, Progress progress) {
    return at(TestAccuracy.of(values, counts), List.of(), progress);
  }

  private CorrectedFit<Map<Group, Curve>> at(
      TestAccuracy accuracy, List<Notice> warnings, Progress progress) {
    Map<Group, Curve> curves = new LinkedHashMap<>();
    for (Group group : groups) {
      double done = (double) curves.size() / groups.size();
      curves.put(group, group.corrected(accuracy, () -> progress.report(done)));
    }
    List<Risk> risks =
        landmarks.stream()
            .map(
                at ->
                    at.isReached()
                        ? Objects.requireNonNull(curves.get(at.group())).forDraws(at.time())
                        : UNREACHED)
            .toList();
    return new CorrectedFit<>(
        risks.stream().mapToDouble(Risk::value).toArray(),
        risks.stream().mapToDouble(Risk::standardError).toArray(),
        curves,
        warnings);
  }
}
