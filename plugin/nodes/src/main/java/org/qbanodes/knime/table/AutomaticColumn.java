package org.qbanodes.knime.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** Offers the first table's columns, after an entry that leaves it to the engine to find one. */
public class AutomaticColumn implements StringChoicesProvider {
  /** The setting of a column that is to be found by its name. */
  public static final String AUTOMATIC = "<automatic>";

  private final Predicate<DataColumnSpec> filter;

  AutomaticColumn(Predicate<DataColumnSpec> filter) {
    this.filter = filter;
  }

  /** What a setting names; null if it is automatic. */
  public static @Nullable String named(String setting) {
    return setting.isBlank() || setting.equals(AUTOMATIC) ? null : setting;
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    return Stream.concat(
            Stream.of(new StringChoice(AUTOMATIC, "Automatic")),
            ColumnChoices.columns(input, 0)
                .filter(filter)
                .map(column -> new StringChoice(column.getName(), column.getName())))
        .toList();
  }

  /** Any column. */
  public static final class Any extends AutomaticColumn {
    public Any() {
      super(column -> true);
    }
  }

  /** A numeric column. */
  public static final class Numeric extends AutomaticColumn {
    public Numeric() {
      super(InputTables::isNumeric);
    }
  }
}
