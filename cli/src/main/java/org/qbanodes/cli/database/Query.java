package org.qbanodes.cli.database;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.qbanodes.common.input.InputException;

/**
 * The user's query, as the source of another.
 *
 * @param with the common table expressions, where they must stand before the outer query; or empty
 */
record Query(String with, String select) {
  private static final String TOKEN =
      "'[^']*'|\"[^\"]*\"|(--[^\\n]*|(?s:/\\*.*?\\*/))|[\\p{L}\\w]+|\\S";
  private static final Pattern TOKENS = Pattern.compile(TOKEN);

  /** SQL Server also quotes names in square brackets. */
  private static final Pattern BRACKETED_TOKENS =
      Pattern.compile("\\[[^]]*+(?:]][^]]*+)*+]|" + TOKEN);

  /** Drops a semicolon at either end, as in SQL Server's ";WITH". A second statement is refused. */
  static Query of(String text, Dialect dialect) {
    List<MatchResult> tokens =
        (dialect == Dialect.SQL_SERVER ? BRACKETED_TOKENS : TOKENS)
            .matcher(text)
            .results()
            .filter(token -> token.group(1) == null)
            .toList();
    int first = 0;
    while (is(tokens, first, ";")) {
      first++;
    }
    int last = first;
    while (last < tokens.size() && !is(tokens, last, ";")) {
      last++;
    }
    if (tokens.stream().skip(last).anyMatch(token -> !token.group().equals(";"))) {
      throw new InputException("data.query has more than one statement. Give a single SELECT.");
    }
    int start = first == 0 ? 0 : tokens.get(first - 1).end();
    int end = last == tokens.size() ? text.length() : tokens.get(last).start();
    // SQL Server allows no WITH inside a subquery.
    int split =
        dialect == Dialect.SQL_SERVER && is(tokens, first, "WITH")
            ? endOfWith(tokens.subList(first, last), start)
            : start;
    return new Query(
        split == start ? "" : text.substring(start, split) + "\n", text.substring(split, end));
  }

  /** After the first outermost bracket that neither AS nor a further expression follows. */
  private static int endOfWith(List<MatchResult> tokens, int otherwise) {
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (is(tokens, i, "(")) {
        depth++;
      } else if (is(tokens, i, ")")
          && --depth == 0
          && !is(tokens, i + 1, ",")
          && !is(tokens, i + 1, "AS")) {
        return tokens.get(i).end();
      }
    }
    return otherwise;
  }

  private static boolean is(List<MatchResult> tokens, int index, String word) {
    return index < tokens.size() && tokens.get(index).group().equalsIgnoreCase(word);
  }

  /** Selects from the query, which is called q. A line break ends any comment that it ends with. */
  String selecting(String columns) {
    return with + "SELECT " + columns + " FROM (\n" + select + "\n) q";
  }

  /** Gives the query's columns and no row. */
  String probe() {
    return selecting("*") + " WHERE 1 = 0";
  }
}
