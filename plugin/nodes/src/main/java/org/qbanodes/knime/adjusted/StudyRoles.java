package org.qbanodes.knime.adjusted;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.message.TextMessage;
import org.qbanodes.data.tabulation.Layout;
import org.qbanodes.data.tabulation.TabulationSettings;
import org.qbanodes.knime.port.StudySpec;

/** Says which columns the Study brings, so that nobody looks for them in the dialog. */
final class StudyRoles implements StateProvider<Optional<TextMessage.Message>> {
  @Override
  public void init(StateProviderInitializer dialog) {
    dialog.computeBeforeOpenDialog();
  }

  @Override
  public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
    return StudySpec.at(input)
        .map(StudySpec::counting)
        .map(StudyRoles::roles)
        .filter(roles -> !roles.isEmpty())
        .map(
            roles ->
                new TextMessage.Message("From the Study", roles, TextMessage.MessageType.INFO));
  }

  private static String roles(TabulationSettings counting) {
    if (!(counting.layout() instanceof Layout.People people)) {
      return "";
    }
    return (role("Exposure", people.exposure().column())
            + role("Outcome", people.outcome().column())
            + role("Follow-up", people.time())
            + role("Follow-up", String.join(" to ", people.dates()))
            + role("Count", people.count())
            + role("Weight", people.weight())
            + role("Strata", String.join(", ", counting.strata())))
        .strip();
  }

  private static String role(String name, @Nullable String column) {
    return column == null || column.isEmpty() ? "" : name + ": " + column + ". ";
  }
}
