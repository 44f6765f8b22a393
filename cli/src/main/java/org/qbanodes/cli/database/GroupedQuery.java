package org.qbanodes.cli.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;
import org.qbanodes.tabulation.InputRow;
import org.qbanodes.tabulation.Levels;
import org.qbanodes.tabulation.Tabulation;
import org.qbanodes.tabulation.TabulationSettings;

/**
 * Wraps the user's query in a GROUP BY, and is the current group of its result.
 *
 * <p>Rows are grouped by their levels and by which amounts are NULL, so that missing values are
 * accounted as in a file. Each amount comes as its sum, its minimum, by which a negative value is
 * seen even inside a positive sum, and its maximum, by which text in a SQLite column is seen.
 */
final class GroupedQuery implements InputRow {
  private static final int FETCH_SIZE = 5000;
  private static final Pattern TOKENS =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(--[^\\n]*|(?s:/\\*.*?\\*/))|\\S");

  private final List<String> columns;
  private final @Nullable Object[] levels;
  private final @Nullable Double[] amounts;
  private long rows;

  private GroupedQuery(TabulationSettings settings) {
    columns = settings.columns();
    levels = new Object[settings.levelColumns()];
    amounts = new Double[columns.size() - levels.length];
  }

  /** The query without its closing semicolon. A second statement is refused. */
  static String oneStatement(String query) {
    int end = -1;
    for (Matcher token = TOKENS.matcher(query); token.find(); ) {
      if (token.group().equals(";")) {
        end = end < 0 ? token.start() : end;
      } else if (end >= 0 && token.group(1) == null) {
        throw new InputException("data.query has more than one statement. Give a single SELECT.");
      }
    }
    return end < 0 ? query : query.substring(0, end);
  }

  static Tabulation run(Connection connection, String query, TabulationSettings settings)
      throws SQLException {
    // The line break ends a comment that the query may end with.
    String from = " FROM (\n" + query + "\n) q";
    String quote = connection.getMetaData().getIdentifierQuoteString().strip();
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      String sql;
      try (ResultSet empty = statement.executeQuery("SELECT *" + from + " WHERE 1 = 0")) {
        sql = sql(empty.getMetaData(), quote, from, settings);
      }
      statement.setFetchSize(FETCH_SIZE);
      Tabulation tabulation = new Tabulation(settings);
      GroupedQuery group = new GroupedQuery(settings);
      try (ResultSet groups = statement.executeQuery(sql)) {
        while (groups.next()) {
          group.load(groups);
          tabulation.add(group);
        }
      }
      return tabulation;
    }
  }

  private static String sql(
      ResultSetMetaData header, String quote, String from, TabulationSettings settings)
      throws SQLException {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= header.getColumnCount(); i++) {
      names.add(header.getColumnLabel(i));
    }
    List<String> selected = new ArrayList<>(List.of("COUNT(*)"));
    List<String> grouped = new ArrayList<>();
    for (int position : settings.locate(names)) {
      String column = "q." + quote + names.get(position).replace(quote, quote + quote) + quote;
      if (grouped.size() < settings.levelColumns()) {
        selected.add(column);
        grouped.add(column);
      } else {
        // PostgreSQL adds single-precision numbers in single precision.
        boolean single = header.getColumnType(position + 1) == Types.REAL;
        String term = single ? "CAST(" + column + " AS DOUBLE PRECISION)" : column;
        selected.add("SUM(" + term + "), MIN(" + column + "), MAX(" + column + ")");
        grouped.add("CASE WHEN " + column + " IS NULL THEN 1 ELSE 0 END");
      }
    }
    return "SELECT "
        + String.join(", ", selected)
        + from
        + " GROUP BY "
        + String.join(", ", grouped);
  }

  private void load(ResultSet group) throws SQLException {
    rows = group.getLong(1);
    for (int i = 0; i < levels.length; i++) {
      Object value = group.getObject(2 + i);
      boolean plain = value == null || value instanceof Number || value instanceof Boolean;
      levels[i] = plain || value instanceof String ? value : group.getString(2 + i);
    }
    for (int i = 0; i < amounts.length; i++) {
      int first = 2 + levels.length + 3 * i;
      double sum = group.getDouble(first);
      Object least = group.getObject(first + 1);
      Object most = group.getObject(first + 2);
      if (least instanceof Number minimum && most instanceof Number) {
        amounts[i] = minimum.doubleValue() < 0 ? minimum.doubleValue() : sum;
      } else if (most == null) {
        amounts[i] = null;
      } else {
        throw new InputException(
            ("%s: column '%s' holds the text '%s', but must hold numbers. Convert it in the query,"
                    + " with NULL for a missing value.")
                .formatted(place(), columns.get(levels.length + i), most));
      }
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
    Double amount = amounts[column - levels.length];
    return amount == null ? Double.NaN : amount;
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
}
