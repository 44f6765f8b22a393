package org.qbanodes.knime.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
 * One level of a column: picked from a list where the column's levels are known, and otherwise
 * typed. It is stored as one text.
 *
 * <p>KNIME 5.8 has no widget for that, and takes titles and rules only from annotations. So each
 * subclass declares a drop-down list marked by a {@link Pick}, a text field, and a hidden flag
 * marked by a {@link Type}. Both widgets start from the stored value and nothing but the user
 * changes them; what is stored is the one that is shown.
 */
public abstract class LevelField implements NodeParameters {
  /** No label begins with a space, so these two entries of the list cannot be levels. */
  private static final String ANOTHER = " another";

  protected static final String AUTOMATIC = " automatic";

  /** The level; empty if none is given. */
  public abstract String value();

  /** Puts a stored value into both widgets. */
  protected abstract void show(String value);

  protected static String shown(boolean listed, String picked, String typed) {
    if (!listed || picked.equals(ANOTHER)) {
      return typed;
    }
    return picked.equals(AUTOMATIC) ? "" : picked;
  }

  /** The entry of the list for a value that may stay empty. */
  protected static String orAutomatic(String value) {
    return value.isEmpty() ? AUTOMATIC : value;
  }

  /** Marks the drop-down list, gives its choices, and is true while it is shown. */
  public abstract static class Pick
      implements ParameterReference<String>, StringChoicesProvider, EffectPredicateProvider {
    private final KnownLevels.Source source;
    private final Class<? extends Type> flag;
    private Supplier<String> picked = () -> "";
    private Function<NodeParametersInput, KnownLevels> levels = input -> KnownLevels.NONE;

    protected Pick(KnownLevels.Source source, Class<? extends Type> flag) {
      this.source = source;
      this.flag = flag;
    }

    /** What the list calls the empty value, if that is allowed. */
    protected String automatic() {
      return "";
    }

    /** Adds the condition under which the dialog asks for the level at all. */
    protected EffectPredicate ifAsked(PredicateInitializer dialog, EffectPredicate shown) {
      return shown;
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      levels = source.watch(dialog);
      picked = dialog.computeFromValueSupplier(getClass());
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
      KnownLevels known = levels.apply(input);
      Stream.Builder<StringChoice> choices = Stream.builder();
      if (!automatic().isEmpty()) {
        choices.add(new StringChoice(AUTOMATIC, automatic()));
      }
      known
          .with(shown(true, picked.get(), ""))
          .forEach(label -> choices.add(new StringChoice(label, label)));
      if (!known.complete() || picked.get().equals(ANOTHER)) {
        choices.add(new StringChoice(ANOTHER, "Another value…"));
      }
      return choices.build().toList();
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
      return ifAsked(dialog, dialog.getBoolean(flag).isTrue());
    }
  }

  /** Marks the flag, sets it if the levels are known, and is true while the text field is shown. */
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
      return !pick.levels.apply(input).labels().isEmpty();
    }

    @Override
    public final EffectPredicate init(PredicateInitializer dialog) {
      EffectPredicate unlisted = dialog.getBoolean(getClass()).isTrue().negate();
      return pick.ifAsked(
          dialog, unlisted.or(dialog.getString(pick.getClass()).isEqualTo(ANOTHER)));
    }
  }

  /** Stores a field under its key. */
  public abstract static class Key<F extends LevelField> implements NodeParametersPersistor<F> {
    private final String key;
    private final Supplier<F> blank;

    protected Key(String key, Supplier<F> blank) {
      this.key = key;
      this.blank = blank;
    }

    @Override
    public final F load(NodeSettingsRO settings) throws InvalidSettingsException {
      F field = blank.get();
      field.show(settings.getString(key));
      return field;
    }

    @Override
    public final void save(F field, NodeSettingsWO settings) {
      settings.addString(key, field.value());
    }

    @Override
    public final String[][] getConfigPaths() {
      return new String[][] {{key}};
    }
  }
}
