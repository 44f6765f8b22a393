package org.qbanodes.data.table;

import java.util.List;
import org.qbanodes.common.input.Keyed;

/** How the subjects were sampled, which decides what can be measured. */
public enum Design implements Keyed.ByName {
  COHORT,
  CASE_CONTROL,
  PERSON_TIME;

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
