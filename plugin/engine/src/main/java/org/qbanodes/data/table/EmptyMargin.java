package org.qbanodes.data.table;

import java.util.Optional;

/** What a table lacks, so that no ratio can be estimated from it. */
public enum EmptyMargin {
  NOBODY("the table holds nobody"),
  NO_EXPOSED("nobody is exposed"),
  NO_UNEXPOSED("nobody is unexposed"),
  NO_CASES("there are no cases"),
  NO_NONCASES("there are no non-cases"),
  /** The totals lack nothing, but every stratum does. */
  NO_COMPARISON("every stratum has an empty row or column");

  private final String reason;

  EmptyMargin(String reason) {
    this.reason = reason;
  }

  /** A clause, such as "there are no cases". */
  public String reason() {
    return reason;
  }

  /** What one table with these cells lacks. For a rate, c and d are person-time. */
  public static Optional<EmptyMargin> of(Design design, double a, double b, double c, double d) {
    if (a + c == 0) {
      return Optional.of(b + d == 0 ? NOBODY : NO_EXPOSED);
    } else if (b + d == 0) {
      return Optional.of(NO_UNEXPOSED);
    } else if (a + b == 0) {
      return Optional.of(NO_CASES);
    }
    return design != Design.PERSON_TIME && c + d == 0 ? Optional.of(NO_NONCASES) : Optional.empty();
  }
}
