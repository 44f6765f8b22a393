package org.qbanodes.data.tabulation;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The columns of the dates on which each person's follow-up starts and ends. The person-time is the
 * end minus the start, in days, so one who leaves on the day of entry has none.
 */
public record Period(String start, String end) {
  /** 115 years. Longer spans come from dates that stand for "unknown", such as 9999-12-31. */
  public static final int MAX_DAYS = 42_000;

  private static final double MILLIS_PER_DAY = Duration.ofDays(1).toMillis();

  public Period {
    ColumnNames.require("start", start);
    ColumnNames.require("end", end);
  }

  public List<String> columns() {
    return List.of(start, end);
  }

  static double days(Instant start, Instant end) {
    return (end.toEpochMilli() - start.toEpochMilli()) / MILLIS_PER_DAY;
  }
}
