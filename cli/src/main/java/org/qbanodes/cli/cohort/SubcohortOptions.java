package org.qbanodes.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.cohort.Indicator;
import picocli.CommandLine.Option;

/** The flags that say who is in a subcohort that has been drawn. */
final class SubcohortOptions {
  @Option(
      names = "--subcohort",
      paramLabel = "COL",
      order = 61,
      description = "Whether a row is in the subcohort: 1 or 0, true or false, Y or N.")
  private @Nullable String column;

  @Option(
      names = "--subcohort-value",
      paramLabel = "VALUE",
      order = 62,
      description =
          "The value that means a member, if the column is coded otherwise. May be repeated.")
  private List<String> value = new ArrayList<>();

  @Nullable Indicator indicator() {
    if (column == null && !value.isEmpty()) {
      throw new InputException("--subcohort-value needs --subcohort, the column that holds it.");
    }
    return column == null ? null : new Indicator(column, value);
  }
}
