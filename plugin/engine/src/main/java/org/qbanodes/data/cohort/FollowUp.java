package org.qbanodes.data.cohort;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;

/**
 * The columns that say when a row is at risk: for entry &lt; t ≤ exit. They hold numbers, or all of
 * them hold dates, which are counted in days.
 *
 * @param exit the time of the event, or of the end of follow-up
 * @param entry the time of delayed entry; if null, everyone is at risk from the start
 * @param origin each row's time zero, which is taken off both. With dates, the date of birth makes
 *     age the time scale, the entry date makes it time in the study, and null leaves the calendar.
 */
public record FollowUp(String exit, @Nullable String entry, @Nullable String origin) {
  public FollowUp {
    exit = Columns.required("time", exit);
    entry = Columns.optional(entry);
    origin = Columns.optional(origin);
    if (exit.equals(entry) || exit.equals(origin)) {
      throw new InputException(
          "'" + exit + "' is both the start and the end of follow-up. Choose different columns.");
    }
  }

  public static FollowUp until(String exit) {
    return new FollowUp(exit, null, null);
  }

  /**
   * From each person's start, which is their time 0, to their end.
   *
   * @param entry as for delayed entry, if some are at risk only later; null if none is
   */
  public static FollowUp between(String start, String end, @Nullable String entry) {
    return new FollowUp(Columns.required("end", end), entry, Columns.required("start", start));
  }

  public List<String> columns() {
    return new Columns().and(exit).and(entry).and(origin).toList();
  }
}
