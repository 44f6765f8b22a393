package org.qbanodes.bias.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.MissingOutcome;
import org.qbanodes.data.table.StratifiedTable;

/** Lays out the people whose outcome is missing, for the step that adds them back. */
final class MissingOutcomeCounts {
  private MissingOutcomeCounts() {}

  /**
   * The exposed and the unexposed of each stratum in turn.
   *
   * @param step counting from 0
   */
  static double[] of(List<MissingOutcome> missing, StratifiedTable table, int step) {
    if (step > 0) {
      throw new InputException(
          "the missing outcomes were counted by the recorded arms and strata, so they must be added back before any other correction. Put this step first.");
    } else if (missing.isEmpty()) {
      throw new InputException(
          "the Study knows of nobody whose outcome is missing. It counts them from rows of people without weights; if an earlier release saved it, count the rows again. Otherwise state their numbers (missingExposed and missingUnexposed).");
    }
    Map<String, Integer> positions = new HashMap<>();
    table.names().forEach(name -> positions.put(name, positions.size()));
    double[] people = new double[2 * positions.size()];
    for (MissingOutcome own : missing) {
      Integer position = positions.get(own.stratum());
      if (position == null) {
        throw new InputException(
            "nobody in the stratum '%s' has a recorded outcome, so there are no odds for those who lack it. Use coarser strata."
                .formatted(own.stratum()));
      }
      people[2 * position] += own.exposed();
      people[2 * position + 1] += own.unexposed();
    }
    return people;
  }
}
