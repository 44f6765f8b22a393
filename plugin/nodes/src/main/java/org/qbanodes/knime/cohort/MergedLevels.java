package org.qbanodes.knime.cohort;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.qbanodes.knime.table.KnownLevels;
import org.qbanodes.knime.table.LevelChoices;
import org.qbanodes.knime.table.LevelsField;

/** Levels of a covariate that are taken as one. */
@LoadDefaultsForAbsentFields
final class MergedLevels implements NodeParameters {
  @Widget(title = "Covariate", description = "One of the chosen covariates.")
  @ChoicesProvider(CovariateList.Included.class)
  @ValueReference(ColumnRef.class)
  String column = "";

  @Persistor(Members.Picked.class)
  Members levels = new Members();

  interface ColumnRef extends ParameterReference<String> {}

  static final class Members extends LevelsField {

    @Widget(
        title = "Levels to merge",
        description = "Two or more. The merged level is named after them all.")
    @TwinlistWidget(excludedLabel = "Values", includedLabel = "Taken as one")
    @ChoicesProvider(Picked.class)
    @ValueReference(Picked.class)
    @Effect(predicate = Picked.class, type = SHOW)
    String[] picked = {};

    @Widget(title = "Levels to merge, one on each line", description = "")
    @TextAreaWidget
    @Effect(predicate = Typed.class, type = SHOW)
    String typed = "";

    @ValueProvider(Typed.class)
    @ValueReference(Typed.class)
    boolean listed;

    static final class Picked extends Pick {
      Picked() {
        super("levels", Members::new, KnownLevels.ofColumn(ColumnRef.class));
      }
    }

    static final class Typed extends LevelChoices.Type {}
  }
}
