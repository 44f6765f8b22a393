package org.qbanodes.cli.cohort;

import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.cohort.FollowUp;
import picocli.CommandLine.Option;

/** The flags that say when a row is at risk. */
final class FollowUpOptions {
  @Option(
      names = "--time",
      paramLabel = "COL",
      order = 10,
      description = "The end of follow-up, as a number or a date. Give this, or --start and --end.")
  private @Nullable String exit;

  @Option(
      names = "--start",
      paramLabel = "COL",
      order = 10,
      description =
          "The date on which each person's follow-up starts. Time is counted from it, in days.")
  private @Nullable String start;

  @Option(
      names = "--end",
      paramLabel = "COL",
      order = 10,
      description = "The date of the event, or on which follow-up ends without one.")
  private @Nullable String end;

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
    if (start == null && end == null) {
      if (exit == null) {
        throw new InputException(
            "Give the follow-up: its length with --time, or its dates with --start and --end.");
      }
      return new FollowUp(exit, entry, origin);
    }
    if (exit != null || origin != null) {
      throw new InputException(
          "--start and --end take the place of --time and --origin. Give one pair or the other.");
    }
    if (start == null || end == null) {
      throw new InputException(
          "--start and --end go together. Add " + (start == null ? "--start." : "--end."));
    }
    return FollowUp.between(start, end, entry);
  }
}
