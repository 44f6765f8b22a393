package org.qbanodes.data.cohort;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;

/** Collects and checks the column names that settings hold. */
public final class Columns {
  private final Set<String> names = new LinkedHashSet<>();

  /** Null for a setting that was left blank. */
  public static @Nullable String optional(@Nullable String setting) {
    return setting == null || setting.isBlank() ? null : setting;
  }

  /** Refuses a column that was not chosen. */
  public static String required(String role, @Nullable String column) {
    if (column == null || column.isBlank()) {
      throw new InputException("Choose the " + role + " column.");
    }
    return column;
  }

  /** Refuses a blank name, and a name given twice. */
  public static List<String> distinct(String role, List<String> columns) {
    Set<String> seen = new LinkedHashSet<>();
    for (String column : columns) {
      if (!seen.add(required(role, column))) {
        throw new InputException("The " + role + " column '" + column + "' is given twice.");
      }
    }
    return List.copyOf(columns);
  }

  public Columns and(@Nullable String column) {
    if (column != null) {
      names.add(column);
    }
    return this;
  }

  public Columns and(Collection<String> columns) {
    names.addAll(columns);
    return this;
  }

  /** Each name once, in the order of first mention. */
  public List<String> toList() {
    return List.copyOf(names);
  }
}
