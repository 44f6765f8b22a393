package org.qbanodes.knime.cohort;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.data.cohort.Indicator;
import org.qbanodes.knime.table.FurtherValues;
import org.qbanodes.knime.table.KnownLevels;
import org.qbanodes.knime.table.LevelField;

/** The value that marks the members of a subcohort. */
public final class MemberValue extends LevelField {
  public static final String FURTHER = "Further member values, one on each line";
  public static final String FURTHER_HELP = "They too mark a member of the subcohort.";

  @Widget(
      title = "Member value",
      description =
          "It may stay automatic, or empty, if the column holds only 1 and 0, true and false, or yes and no.")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String picked = AUTOMATIC;

  @Widget(title = "Member value", description = "")
  @Effect(predicate = Typed.class, type = SHOW)
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  @Override
  public String value() {
    return shown(listed, picked, typed);
  }

  @Override
  protected void show(String value) {
    picked = orAutomatic(value);
    typed = value;
  }

  /** The column, with this value and those of the field {@link #FURTHER}. */
  public Indicator indicator(String column, String further) {
    return new Indicator(column, FurtherValues.withLines("Member value", value(), further));
  }

  static final class Picked extends Pick {
    Picked() {
      super(KnownLevels.ofColumn(ColumnRef.class), Typed.class);
    }

    @Override
    protected String automatic() {
      return "Automatic: 1, true or yes";
    }

    @Override
    protected EffectPredicate ifAsked(PredicateInitializer dialog, EffectPredicate shown) {
      return dialog.isMissing(Asked.class)
          ? shown
          : dialog.getEnum(Asked.class).isOneOf(SubcohortSource.EXISTING).and(shown);
    }
  }

  static final class Typed extends Type {
    Typed() {
      super(new Picked());
    }
  }

  public static final class Stored extends Key<MemberValue> {
    Stored() {
      super("memberValue", MemberValue::new);
    }
  }

  /** Marks the field that names the column. */
  public interface ColumnRef extends ParameterReference<String> {}

  /** Marks the field, in a dialog that has one, by which a subcohort is drawn or exists already. */
  public interface Asked extends ParameterReference<SubcohortSource> {}
}
