package org.qbanodes.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say for whom, and when, a cumulative incidence is reported. */
final class IncidenceOptions {
  @Option(
      names = "--by",
      paramLabel = "COL",
      order = 41,
      description = "Cumulative incidence for each level of this column. Default: for everyone.")
  private @Nullable String group;

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "TIME",
      order = 42,
      description = "When to report the cumulative incidence. Default: a few times in follow-up.")
  private List<Double> times = new ArrayList<>();

  @Nullable String group() {
    return group;
  }

  List<Double> times() {
    return times;
  }
}
