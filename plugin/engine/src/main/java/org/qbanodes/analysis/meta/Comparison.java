package org.qbanodes.analysis.meta;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qbanodes.common.result.Notice;

/**
 * What one meta-analysis of a table is about.
 *
 * @param term of a regression that was fitted in each database; empty if the rows name none
 * @param scenario empty if the rows name none
 */
public record Comparison(String term, String scenario) {
  /** Such as "drug, scenario 2"; it may be empty. */
  public String label() {
    return Stream.of(term, scenario.isEmpty() ? "" : "scenario " + scenario)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  Notice about(Notice notice) {
    return label().isEmpty() ? notice : notice.in("'" + label() + "'");
  }
}
