package org.qbanodes.analysis.competing;

import java.util.List;

/**
 * The rows in use, as recorded.
 *
 * @param otherCauses the values that were taken as other causes
 */
public record Counts(long rows, long ofInterest, long others, List<String> otherCauses) {
  static final Counts NONE = new Counts(0, 0, 0, List.of());

  public Counts {
    otherCauses = List.copyOf(otherCauses);
  }
}
