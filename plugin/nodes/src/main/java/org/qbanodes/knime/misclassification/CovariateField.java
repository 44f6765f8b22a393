package org.qbanodes.knime.misclassification;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.knime.table.LevelField;

/** The misclassified confounder. */
final class CovariateField extends LevelField {
  private static final String TITLE = "Misclassified confounder";

  @Widget(
      title = TITLE,
      description =
          "One of the columns that the table is stratified by. It is picked from a list once the node before is executed. It may stay empty if there is only one.")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String picked = AUTOMATIC;

  @Widget(title = TITLE, description = "")
  @Effect(predicate = Typed.class, type = SHOW)
  @TextInputWidget(placeholder = "The only stratifying column")
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  @Override
  public String value() {
    return shown(listed, picked, typed).strip();
  }

  @Override
  protected void show(String value) {
    picked = orAutomatic(value);
    typed = value;
  }

  static final class Picked extends Pick {
    Picked() {
      super(dialog -> Covariates::names, Typed.class);
    }

    @Override
    protected String automatic() {
      return "The only stratifying column";
    }

    @Override
    protected EffectPredicate ifAsked(PredicateInitializer dialog, EffectPredicate shown) {
      return new MisclassificationCorrectionParameters.IsConfounder().init(dialog).and(shown);
    }
  }

  static final class Typed extends Type {
    Typed() {
      super(new Picked());
    }
  }

  static final class Stored extends Key<CovariateField> {
    Stored() {
      super("covariate", CovariateField::new);
    }
  }
}
