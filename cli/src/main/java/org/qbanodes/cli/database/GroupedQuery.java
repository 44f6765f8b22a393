package org.qbanodes.cli.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.input.InputException;
import org.qbanodes.tabulation.InputRow;
import org.qbanodes.tabulation.Levels;
import org.qbanodes.tabulation.Tabulation;
import org.qbanodes.tabulation.TabulationSettings;

/** Runs the {@link GroupingSql}, and is the current group of its result. */
final class GroupedQuery implements InputRow {
  private final List<String> columns;
  private final @Nullable Object[] levels;
  private final @Nullable Double[] amounts;

  /** Of an amount that is no number, which is refused only if its group is counted. */
  private final @Nullable Object[] texts;

  private final boolean[] fractions;
  private final double[] products;
  private long rows;

  private GroupedQuery(Tabulation tabulation, List<String> names) {
    columns = IntStream.of(tabulation.positions()).mapToObj(names::get).toList();
    levels = new Object[tabulation.levelColumns()];
    amounts = new Double[columns.size() - levels.length];
    texts = new Object[amounts.length];
    fractions = new boolean[amounts.length];
    products = new double[tabulation.products().size()];
  }

  static Tabulation run(
      Statement statement, Dialect dialect, String quote, String query, TabulationSettings settings)
      throws SQLException {
    Tabulation tabulation;
    GroupedQuery group;
    String sql;
    try (ResultSet empty = statement.executeQuery(GroupingSql.probe(query))) {
      GroupingSql grouping = new GroupingSql(dialect, quote, empty.getMetaData());
      tabulation = new Tabulation(settings, grouping.names());
      group = new GroupedQuery(tabulation, grouping.names());
      sql = grouping.around(query, tabulation, settings);
    }
    try (ResultSet groups = statement.executeQuery(sql)) {
      while (groups.next()) {
        group.load(groups);
        tabulation.add(group);
      }
    }
    return tabulation;
  }

  private void load(ResultSet group) throws SQLException {
    rows = group.getLong(1);
    int next = 2;
    for (int i = 0; i < levels.length; i++, next++) {
      Object value = group.getObject(next);
      boolean plain = value == null || value instanceof Number || value instanceof Boolean;
      levels[i] = plain || value instanceof String ? value : group.getString(next);
    }
    for (int i = 0; i < amounts.length; i++, next += GroupingSql.PER_AMOUNT) {
      double sum = group.getDouble(next);
      Object least = group.getObject(next + 1);
      Object most = group.getObject(next + 2);
      fractions[i] = group.getInt(next + 3) == 1;
      texts[i] = most instanceof Number ? null : most;
      if (least instanceof Number minimum && minimum.doubleValue() < 0) {
        amounts[i] = minimum.doubleValue();
      } else {
        amounts[i] = most == null ? null : sum;
      }
    }
    for (int i = 0; i < products.length; i++, next++) {
      products[i] = group.getDouble(next);
    }
  }

  @Override
  public @Nullable Object level(int column) {
    return levels[column];
  }

  @Override
  public boolean isMissing(int column) {
    return amounts[column - levels.length] == null;
  }

  @Override
  public double amount(int column) {
    Object text = texts[column - levels.length];
    if (text != null) {
      throw notNumeric(place(), columns.get(column), text.toString());
    }
    Double amount = amounts[column - levels.length];
    return amount == null ? Double.NaN : amount;
  }

  @Override
  public boolean hasFractions(int column) {
    return fractions[column - levels.length];
  }

  @Override
  public double summedProduct(int product) {
    return products[product];
  }

  @Override
  public String place() {
    List<String> conditions = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      String value = levels[i] == null ? "NULL" : "'" + Levels.label(levels[i]) + "'";
      conditions.add(columns.get(i) + " = " + value);
    }
    return "A row of the query"
        + (levels.length == 0 ? "" : " with " + String.join(", ", conditions));
  }

  @Override
  public long rows() {
    return rows;
  }

  static InputException notNumeric(String place, String column, String text) {
    return new InputException(
        "%s: column '%s' holds the text %s, but must hold numbers. Convert it in the query, with NULL for a missing value."
            .formatted(place, column, Levels.list(List.of(text))));
  }
}
