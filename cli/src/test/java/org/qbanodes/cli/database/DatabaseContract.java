package org.qbanodes.cli.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qbanodes.common.InputException;
import org.qbanodes.document.Documents;
import org.qbanodes.document.Section;
import org.qbanodes.table.Design;
import org.qbanodes.table.LeftOut;
import org.qbanodes.table.Observed;
import org.qbanodes.tabulation.TabulationSettings;

/** What must hold on every database. */
abstract class DatabaseContract {
  static final String ALL = "SELECT * FROM qba_test";
  static final String COLUMNS =
      "exposure: {column: 'the \"drug\"; --', exposed: あり}\noutcome: {column: ILL, case: 1}\n";

  @TempDir Path folder;

  /** A connection that may write. */
  abstract Connection connect() throws SQLException;

  /** The plan's keys that name the database. */
  abstract String source();

  abstract Map<String, String> environment();

  void execute(String... statements) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  Observed tabulate(String keys, Map<String, String> environment) {
    Section data = Documents.parse(keys);
    Design design = data.has("time") ? Design.PERSON_TIME : Design.COHORT;
    return Database.read(data, folder, environment)
        .tabulate(TabulationSettings.read(design, data))
        .result();
  }

  Observed query(String query, String keys) {
    return tabulate(source() + COLUMNS + keys + "\nquery: |\n  " + query, environment());
  }

  @BeforeEach
  void createCohort() throws SQLException {
    execute(
        "DROP TABLE IF EXISTS qba_test",
        "CREATE TABLE qba_test (\"The \"\"drug\"\"; --\" TEXT, ill BOOLEAN, \"group\" INTEGER,"
            + " n BIGINT, years REAL)",
        """
        INSERT INTO qba_test VALUES
          ('あり', true, 10, 3000000000, 1.5), (' あり', true, 10, 1, 2), ('あり', false, 10, 2, 4),
          ('なし', false, 10, 5, 8), ('なし', false, 10, 6, NULL), ('なし', true, 9, 7, 16),
          (NULL, true, 9, 8, 1), (NULL, true, 9, 9, 1), ('あり', true, NULL, 1, 1)
        """);
  }

  @Test
  void countsPersonRowsWithQuotedNames() {
    Observed observed = query(ALL + "; -- everyone", "strata: [group]");
    assertThat(observed.table().names()).containsExactly("9", "10");
    assertThat(observed.table().cells()).containsExactly(0, 1, 0, 0, 2, 0, 1, 2);
    assertThat(observed.leftOut())
        .containsExactly(new LeftOut("missing exposure", 2), new LeftOut("missing stratum", 1));
  }

  @Test
  void sumsCountsAndTimeAndAccountsForANullAmongThem() {
    Observed observed = query(ALL + " -- everyone", "count: n\ntime: years");
    assertThat(observed.table().cells()).containsExactly(3_000_000_002.0, 7, 8.5, 24);
    assertThat(observed.leftOut())
        .containsExactly(new LeftOut("missing exposure", 17), new LeftOut("missing time", 6));
  }

  @Test
  void aNegativeValueIsRefusedEvenInsideAPositiveSum() throws SQLException {
    execute("INSERT INTO qba_test VALUES ('あり', true, 10, -2, 1)");
    assertThatThrownBy(() -> query(ALL, "count: n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'あり'", "column 'n' is -2");
  }

  @Test
  void badQueriesAreRefusedWithTheirCause() {
    assertThatThrownBy(() -> query("SELECT * FROM nowhere", ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("data.query", "nowhere");
    assertThatThrownBy(() -> query(ALL, "strata: sex")).hasMessageContaining("no column 'sex'");
    assertThatThrownBy(() -> query(ALL + " WHERE n < 0", "")).hasMessageContaining("no rows");
    assertThatThrownBy(() -> query(ALL + "; DROP TABLE qba_test", ""))
        .hasMessageContaining("more than one statement");
  }
}
