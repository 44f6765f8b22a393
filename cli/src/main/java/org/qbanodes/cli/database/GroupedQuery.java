package org.qbanodes.cli.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.cohort.DateText;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.tabulation.InputRow;
import org.qbanodes.data.tabulation.Levels;
import org.qbanodes.data.tabulation.Tabulation;
import org.qbanodes.data.tabulation.Tabulation.Use;
import org.qbanodes.data.tabulation.TabulationSettings;

/** Runs the {@link GroupingSql}, and is the current group of its result. */
final class GroupedQuery implements InputRow {
  private final List<String> columns;
  private final List<Use> uses;
  private final DateText dates;

  /** For an amount, its sum. */
  private final @Nullable Object[] cells;

  /** Of an amount that is no number, which is refused only if its group is counted. */
  private final @Nullable Object[] texts;

  private final boolean[] fractions;
  private final double[] products;
  private long rows;

  private GroupedQuery(Tabulation tabulation, List<String> names, DateText dates) {
    this.dates = dates;
    columns = IntStream.of(tabulation.positions()).mapToObj(names::get).toList();
    uses = IntStream.range(0, columns.size()).mapToObj(tabulation::use).toList();
    cells = new Object[columns.size()];
    texts = new Object[cells.length];
    fractions = new boolean[cells.length];
    products = new double[tabulation.products().size()];
  }

  static Tabulation run(
      Statement statement,
      Dialect dialect,
      String quote,
      Query query,
      TabulationSettings settings,
      DateText dates)
      throws SQLException {
    Tabulation tabulation;
    GroupedQuery group;
    String sql;
    try (ResultSet empty = statement.executeQuery(query.probe())) {
      GroupingSql grouping = new GroupingSql(dialect, quote, empty.getMetaData());
      tabulation = Tabulation.ofGroups(settings, grouping.names());
      group = new GroupedQuery(tabulation, grouping.names(), dates);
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
    for (int i = 0; i < cells.length; i++) {
      switch (uses.get(i)) {
        case LEVEL -> {
          Object value = group.getObject(next);
          boolean plain = value == null || value instanceof Number || value instanceof Boolean;
          cells[i] = plain || value instanceof String ? value : group.getString(next);
          next++;
        }
        case DATE -> cells[i] = RowQuery.value(group, next++);
        case AMOUNT -> {
          loadAmount(group, next, i);
          next += GroupingSql.PER_AMOUNT;
        }
        case IDENTIFIER, FOLLOW_UP -> {
          cells[i] =
              new Summary(
                  group.getLong(next),
                  group.getLong(next + 1),
                  group.getDouble(next + 2),
                  group.getDouble(next + 3));
          next += GroupingSql.PER_SUMMARY;
        }
      }
    }
    for (int i = 0; i < products.length; i++, next++) {
      products[i] = group.getDouble(next);
    }
  }

  private void loadAmount(ResultSet group, int first, int column) throws SQLException {
    double sum = group.getDouble(first);
    Object least = group.getObject(first + 1);
    Object most = group.getObject(first + 2);
    fractions[column] = group.getInt(first + 3) == 1;
    texts[column] = most instanceof Number ? null : most;
    if (least instanceof Number minimum && minimum.doubleValue() < 0) {
      cells[column] = minimum.doubleValue();
    } else {
      cells[column] = most == null ? null : sum;
    }
  }

  @Override
  public @Nullable Object level(int column) {
    return cells[column];
  }

  @Override
  public boolean isMissing(int column) {
    return cells[column] == null || (cells[column] instanceof String text && text.isBlank());
  }

  @Override
  public double amount(int column) {
    Object text = texts[column];
    if (text != null) {
      throw notNumeric(place(), columns.get(column), text.toString());
    }
    return cells[column] instanceof Double amount ? amount : Double.NaN;
  }

  @Override
  public @Nullable Instant date(int column) {
    return dates.date(String.valueOf(cells[column]));
  }

  @Override
  public boolean hasFractions(int column) {
    return fractions[column];
  }

  @Override
  public double summedProduct(int product) {
    return products[product];
  }

  @Override
  public String place() {
    List<String> conditions = new ArrayList<>();
    for (int i = 0; i < cells.length && uses.get(i) == Use.LEVEL; i++) {
      String value = cells[i] == null ? "NULL" : "'" + Levels.label(cells[i]) + "'";
      conditions.add(columns.get(i) + " = " + value);
    }
    return "A row of the query"
        + (conditions.isEmpty() ? "" : " with " + String.join(", ", conditions));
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
