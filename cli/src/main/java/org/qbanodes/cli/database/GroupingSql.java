package org.qbanodes.cli.database;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qbanodes.input.InputException;
import org.qbanodes.tabulation.Layout;
import org.qbanodes.tabulation.Tabulation;
import org.qbanodes.tabulation.TabulationSettings;

/**
 * The GROUP BY around the user's query. It holds no level and no value of the plan: the columns of
 * {@code where} are grouped like any other, and the engine picks among the groups by the same rules
 * as among a file's rows.
 *
 * <p>Its columns are the number of rows, the levels, {@link #PER_AMOUNT} for each amount, and the
 * sums of the {@link Tabulation#products()}. Rows are also grouped by which amounts are NULL, zero
 * or negative, so that no sum hides those.
 */
final class GroupingSql {
  /**
   * The sum; the least and the most, which show text in a SQLite column; and 1 for any fraction.
   */
  static final int PER_AMOUNT = 4;

  private static final Pattern TOKENS =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(--[^\\n]*|(?s:/\\*.*?\\*/))|\\S");

  private final Dialect dialect;
  private final String quote;
  private final ResultSetMetaData header;
  private final List<String> names = new ArrayList<>();

  /**
   * @param header of the {@link #probe}'s result
   */
  GroupingSql(Dialect dialect, String quote, ResultSetMetaData header) throws SQLException {
    this.dialect = dialect;
    this.quote = quote;
    this.header = header;
    for (int i = 1; i <= header.getColumnCount(); i++) {
      names.add(header.getColumnLabel(i));
    }
    // Hive puts the table's alias before each name.
    if (dialect == Dialect.OTHER && names.stream().allMatch(name -> name.startsWith("q."))) {
      names.replaceAll(name -> name.substring(2));
    }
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

  /** Gives the query's columns and no row. */
  static String probe(String query) {
    return "SELECT *" + from(query) + " WHERE 1 = 0";
  }

  /** The line break ends a comment that the query may end with. */
  private static String from(String query) {
    return " FROM (\n" + query + "\n) q";
  }

  List<String> names() {
    return names;
  }

  String around(String query, Tabulation tabulation, TabulationSettings settings)
      throws SQLException {
    int[] positions = tabulation.positions();
    // Rows with summed squares are groups already, and each is checked and weighted by itself.
    boolean summed = settings.layout() instanceof Layout.People p && p.weightSquares() != null;
    List<String> selected = new ArrayList<>(List.of("COUNT(*)"));
    List<String> grouped = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      String column = column(positions[i]);
      if (i < tabulation.levelColumns()) {
        String level = level(positions[i], settings.options().caseSensitive());
        selected.add(level);
        grouped.add(level);
      } else {
        selected.add(amount(column, header.getColumnType(positions[i] + 1)));
        grouped.add(
            summed
                ? column
                : "CASE WHEN %1$s > 0 THEN 1 WHEN %1$s = 0 THEN 2 WHEN %1$s < 0 THEN 3 ELSE 4 END"
                    .formatted(column));
      }
    }
    for (int[] factors : tabulation.products()) {
      // 1E0 keeps a product of integers from overflowing, and one of REALs from being rounded.
      selected.add(
          IntStream.of(factors)
              .mapToObj(factor -> column(positions[factor]))
              .collect(Collectors.joining(" * ", "SUM(1E0 * ", ")")));
    }
    return "SELECT "
        + String.join(", ", selected)
        + from(query)
        + " GROUP BY "
        + String.join(", ", grouped.stream().distinct().toList());
  }

  /** Not grouped: these columns of every row. */
  String rows(String query, int[] positions) {
    return IntStream.of(positions)
        .mapToObj(this::column)
        .collect(Collectors.joining(", ", "SELECT ", from(query)));
  }

  private static String amount(String column, int type) {
    // PostgreSQL adds single-precision numbers in single precision.
    String term = type == Types.REAL ? "CAST(" + column + " AS DOUBLE PRECISION)" : column;
    return "SUM(%1$s), MIN(%2$s), MAX(%2$s), MAX(CASE WHEN %2$s <> FLOOR(%2$s) THEN 1 ELSE 0 END)"
        .formatted(term, column);
  }

  private String level(int position, boolean caseSensitive) throws SQLException {
    int type = header.getColumnType(position + 1);
    if (caseSensitive
        && dialect == Dialect.OTHER
        && Dialect.isText(type)
        && ignoresCase(position)) {
      throw new InputException(
          ("caseSensitive is set, but the database ignores letter case in column '%s', and would"
                  + " merge its levels. Give the column a binary collation in data.query, with"
                  + " COLLATE.")
              .formatted(names.get(position)));
    }
    return dialect.level(column(position), type, caseSensitive);
  }

  private boolean ignoresCase(int position) {
    try {
      return !header.isCaseSensitive(position + 1);
    } catch (SQLException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  private String column(int position) {
    String name = names.get(position);
    if (quote.isEmpty() && !name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
      throw new InputException(
          "This driver cannot quote the name of column '%s'. Give it a plain name in data.query, with AS."
              .formatted(name));
    }
    return "q." + quote + (quote.isEmpty() ? name : name.replace(quote, quote + quote)) + quote;
  }
}
