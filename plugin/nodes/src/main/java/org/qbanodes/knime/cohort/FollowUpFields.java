package org.qbanodes.knime.cohort;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.data.cohort.FollowUp;
import org.qbanodes.knime.table.ColumnChoices;

/** When a row is at risk. */
@LoadDefaultsForAbsentFields
public final class FollowUpFields implements NodeParameters {

  @Widget(
      title = "Exit time",
      description =
          "The time of the event, or of the end of follow-up. Times are numbers, or all of them are dates, which count in days.")
  @ChoicesProvider(ColumnChoices.Any.class)
  String exit = "";

  @Widget(
      title = "Entry time",
      description =
          "For delayed entry: a row is at risk after its entry, up to and including its exit.")
  @ChoicesProvider(ColumnChoices.AnyOrNone.class)
  String entry = ColumnChoices.NONE;

  @Widget(
      title = "Time origin",
      description =
          "Each row's time zero. The date of birth makes age the time scale, the entry date makes it time in the study, and none leaves the calendar.")
  @ChoicesProvider(ColumnChoices.AnyOrNone.class)
  String origin = ColumnChoices.NONE;

  public FollowUp followUp() {
    return new FollowUp(
        ColumnChoices.required("Exit time", exit),
        ColumnChoices.chosen(entry),
        ColumnChoices.chosen(origin));
  }
}
