package org.qbanodes.cli.database;

import java.sql.Types;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What differs between the databases that need care, and all others. */
enum Dialect {
  SQLITE("jdbc:sqlite:"),
  POSTGRESQL("jdbc:postgresql:"),
  DUCKDB("jdbc:duckdb:"),
  SQL_SERVER("jdbc:sqlserver:"),
  OTHER("jdbc:");

  /** DuckDB cannot open these read-only. A data file is opened as a view, in memory. */
  private static final Pattern IN_MEMORY =
      Pattern.compile("(?i)(:?memory:[^;]*|[^;]*\\.(csv|tsv|json|parquet))?(;.*)?");

  final String prefix;

  Dialect(String prefix) {
    this.prefix = prefix;
  }

  static Dialect of(String url) {
    String plain = url.toLowerCase(Locale.ROOT).replace("jdbc:jtds:", "jdbc:");
    return Stream.of(values())
        .filter(dialect -> plain.startsWith(dialect.prefix))
        .findFirst()
        .orElse(OTHER);
  }

  /** Whether its driver comes with qba. */
  boolean isIncluded() {
    return this == SQLITE || this == POSTGRESQL;
  }

  /** Whether the database is a file, which needs no login. */
  boolean isFile() {
    return this == SQLITE || this == DUCKDB;
  }

  /** The driver's settings, besides the login. */
  Properties properties(String url, Timeouts timeouts) {
    Properties properties = new Properties();
    if (this == SQLITE) {
      properties.setProperty("open_mode", "1"); // SQLITE_OPEN_READONLY
      int wait = timeouts.lockSeconds() == 0 ? Integer.MAX_VALUE : 1000 * timeouts.lockSeconds();
      properties.setProperty("busy_timeout", Integer.toString(wait));
    } else if (this == DUCKDB && !IN_MEMORY.matcher(url.substring(prefix.length())).matches()) {
      properties.setProperty("duckdb.read_only", "true");
    } else if (this == POSTGRESQL) {
      properties.setProperty("ApplicationName", "qba");
      properties.setProperty("loginTimeout", "30");
      properties.setProperty("tcpKeepAlive", "true");
    }
    return properties;
  }

  /**
   * A column as it is grouped. The engine decides which spellings are one level, so a collation
   * that ignores case must not merge them first.
   *
   * @param type of {@link Types}
   */
  String level(String column, int type, boolean caseSensitive) {
    if (this == SQLITE) {
      return column + " COLLATE BINARY";
    }
    // The driver gives citext, which ignores case, and json, which cannot be grouped, as OTHER.
    if (this == POSTGRESQL && (type == Types.OTHER || (caseSensitive && isText(type)))) {
      return "CAST(" + column + " AS TEXT)" + (caseSensitive ? " COLLATE \"C\"" : "");
    }
    return column;
  }

  static boolean isText(int type) {
    return switch (type) {
      case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR -> true;
      case Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR -> true;
      default -> false;
    };
  }
}
