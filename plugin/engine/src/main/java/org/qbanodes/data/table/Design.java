package org.qbanodes.data.table;

import java.util.List;
import org.qbanodes.common.input.Keyed;

/** How the subjects were sampled, which decides what can be measured. */
public enum Design implements Keyed {
  COHORT("cohort"),
  CASE_CONTROL("case-control"),
  PERSON_TIME("person-time");

  private final String key;

  Design(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }

  /** The measures that the design supports, the usual one first. */
  public List<Measure> measures() {
    return switch (this) {
      case COHORT -> List.of(Measure.RR, Measure.OR, Measure.RD);
      case CASE_CONTROL -> List.of(Measure.OR);
      case PERSON_TIME -> List.of(Measure.IRR, Measure.IRD);
    };
  }

  /** The names of the four cells in plans and in output, in the order a, b, c, d. */
  public List<String> cellNames() {
    return this == PERSON_TIME
        ? List.of("exposedCases", "unexposedCases", "exposedTime", "unexposedTime")
        : List.of("exposedCases", "unexposedCases", "exposedNoncases", "unexposedNoncases");
  }
}
