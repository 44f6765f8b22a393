package org.qbanodes.knime.table;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.ParameterReference;
import org.qbanodes.common.input.InputException;

/**
 * The values that count together with the one in the field above, such as probable beside definite.
 * A subclass has a check box that shows them. The box is not stored: it is ticked if there are any.
 */
public abstract class FurtherValues extends LevelsField {
  /** The value of the field with this title, and then these. */
  public final List<String> after(String title, String first) {
    return join(title, first, values());
  }

  /** The same for values that are typed, one on each line. */
  public static List<String> withLines(String title, String first, String lines) {
    return join(title, first, shown(false, new String[0], lines));
  }

  /** Further values would take the place of an automatic one, and so are refused beside it. */
  private static List<String> join(String title, String first, List<String> further) {
    if (first.isBlank() && !further.isEmpty()) {
      throw new InputException(
          "Further values are chosen, but '%s' names none. Choose the first of them there."
              .formatted(title));
    }
    return Stream.concat(Stream.of(first), further.stream()).distinct().toList();
  }

  /** A list of a column's levels that is shown while a box is ticked. */
  public abstract static class PickIfTicked extends Pick {
    private final Class<? extends ParameterReference<Boolean>> box;

    protected PickIfTicked(
        Class<? extends ParameterReference<String>> column,
        Class<? extends ParameterReference<Boolean>> box,
        Class<? extends Type> flag) {
      super(KnownLevels.ofColumn(column), flag);
      this.box = box;
    }

    @Override
    protected final EffectPredicate ifAsked(PredicateInitializer dialog, EffectPredicate shown) {
      return dialog.getBoolean(box).isTrue().and(shown);
    }
  }
}
