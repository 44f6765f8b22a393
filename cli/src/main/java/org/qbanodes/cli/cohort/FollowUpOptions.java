package org.qbanodes.cli.cohort;

import org.jspecify.annotations.Nullable;
import org.qbanodes.data.cohort.FollowUp;
import picocli.CommandLine.Option;

/** The flags that say when a row is at risk. */
final class FollowUpOptions {
  @Option(
      names = "--time",
      required = true,
      paramLabel = "COL",
      order = 10,
      description = "The end of follow-up, as a number or a date.")
  private String exit = "";

  @Option(
      names = "--entry",
      paramLabel = "COL",
      order = 11,
      description = "Delayed entry: a row is at risk only after this time.")
  private @Nullable String entry;

  @Option(
      names = "--origin",
      paramLabel = "COL",
      order = 12,
      description = "Each row's time zero, such as the entry date or the date of birth.")
  private @Nullable String origin;

  FollowUp followUp() {
    return new FollowUp(exit, entry, origin);
  }
}
