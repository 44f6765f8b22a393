package org.qbanodes.knime.misclassification;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.knime.port.StudyPortObject;
import org.qbanodes.knime.table.KnownLevels;

/** What the incoming Study is stratified by. Only an executed one tells. */
final class Covariates {
  /** The correction takes only two, and says so. */
  private static final int MOST_LEVELS = 20;

  private Covariates() {}

  static KnownLevels names(NodeParametersInput input) {
    return new KnownLevels(
        table(input).map(table -> table.labels().covariates()).orElse(List.of()), true);
  }

  /** Those of the covariate that the dialog names. */
  static Function<NodeParametersInput, KnownLevels> levels(StateProviderInitializer dialog) {
    Supplier<String> covariate = dialog.computeFromValueSupplier(CovariateField.Picked.class);
    return input ->
        new KnownLevels(
            table(input).map(table -> levels(table, covariate.get())).orElse(List.of()), true);
  }

  private static List<String> levels(StratifiedTable table, String covariate) {
    List<String> names = table.labels().covariates();
    int position = names.size() <= 1 ? 0 : names.indexOf(covariate);
    if (position < 0 || (names.isEmpty() && table.strata().size() < 2)) {
      return List.of();
    }
    return table.strata().stream()
        .map(
            stratum -> stratum.levels().isEmpty() ? stratum.name() : stratum.levels().get(position))
        .distinct()
        .limit(MOST_LEVELS)
        .toList();
  }

  private static Optional<StratifiedTable> table(NodeParametersInput input) {
    return input.getInPortObject(0).orElse(null) instanceof StudyPortObject study
        ? Optional.of(study.plan().study().observed().table())
        : Optional.empty();
  }
}
