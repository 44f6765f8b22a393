package org.qbanodes.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.data.cohort.Indicator;
import picocli.CommandLine.Option;

/** The flags that say who is a case. */
final class EventOptions {
  @Option(
      names = {"--case", "--event"},
      required = true,
      paramLabel = "COL",
      order = 20,
      description = "Whether follow-up ends in the event: 1 or 0, true or false, Y or N.")
  private String column = "";

  @Option(
      names = {"--case-value", "--event-value"},
      paramLabel = "VALUE",
      order = 21,
      description =
          "The value that means the event, if the column is coded otherwise. May be repeated.")
  private List<String> value = new ArrayList<>();

  Indicator indicator() {
    return new Indicator(column, value);
  }
}
