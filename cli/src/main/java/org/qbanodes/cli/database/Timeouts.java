package org.qbanodes.cli.database;

import org.qbanodes.common.document.Section;

/**
 * How long a database is waited for. With 0 there is no limit.
 *
 * @param seconds for the whole query, which on a large cohort may rightly take long
 * @param lockSeconds for a table that another session has locked, where the database can tell
 */
record Timeouts(int seconds, int lockSeconds) {
  private static final int USUAL = 3600;
  private static final int USUAL_FOR_LOCK = 30;
  private static final int MOST = 1_000_000;

  static Timeouts read(Section data) {
    return new Timeouts(
        data.find("timeout").map(Timeouts::seconds).orElse(USUAL),
        data.find("lockTimeout").map(Timeouts::seconds).orElse(USUAL_FOR_LOCK));
  }

  private static int seconds(Section value) {
    double seconds = value.isNumber() ? value.number() : -1;
    if (seconds < 0 || seconds > MOST || seconds != Math.rint(seconds)) {
      throw value.mustBe("a whole number of seconds up to a million, or 0 for no limit");
    }
    return (int) seconds;
  }
}
