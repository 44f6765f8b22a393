package org.qbanodes.knime.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/**
 * As {@link LevelField}, for several levels: a twin list where all the column's levels are known,
 * and otherwise a text area with one on each line. They are stored as a list of texts.
 */
public abstract class LevelsField implements NodeParameters {
  public abstract List<String> values();

  /** Puts stored values into both widgets. */
  protected abstract void show(String[] values);

  protected static List<String> shown(boolean listed, String[] picked, String typed) {
    return listed ? List.of(picked) : typed.lines().filter(line -> !line.isBlank()).toList();
  }

  /** Marks the twin list, gives its choices, and is true while it is shown. */
  public abstract static class Pick
      implements ParameterReference<String[]>, StringChoicesProvider, EffectPredicateProvider {
    private final KnownLevels.Source source;
    private final Class<? extends Type> flag;
    private Supplier<String[]> picked = () -> new String[0];
    private Function<NodeParametersInput, KnownLevels> levels = input -> KnownLevels.NONE;

    protected Pick(KnownLevels.Source source, Class<? extends Type> flag) {
      this.source = source;
      this.flag = flag;
    }

    /** Adds the condition under which the dialog asks for the levels at all. */
    protected EffectPredicate ifAsked(PredicateInitializer dialog, EffectPredicate shown) {
      return shown;
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      levels = source.watch(dialog);
      picked = dialog.getValueSupplier(getClass());
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
      return levels.apply(input).with(picked.get()).map(one -> new StringChoice(one, one)).toList();
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
      return ifAsked(dialog, dialog.getBoolean(flag).isTrue());
    }
  }

  /** Marks the flag, sets it if the levels are known, and is true while the text area is shown. */
  public abstract static class Type
      implements ParameterReference<Boolean>, StateProvider<Boolean>, EffectPredicateProvider {
    private final Pick pick;

    protected Type(Pick pick) {
      this.pick = pick;
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
      pick.init(dialog);
    }

    @Override
    public final Boolean computeState(NodeParametersInput input) {
      return pick.levels.apply(input).complete();
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
      return pick.ifAsked(dialog, dialog.getBoolean(getClass()).isTrue().negate());
    }
  }

  /** Stores a field under its key. */
  public abstract static class Key<F extends LevelsField> implements NodeParametersPersistor<F> {
    private final String key;
    private final Supplier<F> blank;

    protected Key(String key, Supplier<F> blank) {
      this.key = key;
      this.blank = blank;
    }

    @Override
    public final F load(NodeSettingsRO settings) throws InvalidSettingsException {
      F field = blank.get();
      field.show(settings.getStringArray(key));
      return field;
    }

    @Override
    public final void save(F field, NodeSettingsWO settings) {
      settings.addStringArray(key, field.values().toArray(String[]::new));
    }

    @Override
    public final String[][] getConfigPaths() {
      return new String[][] {{key}};
    }
  }
}
