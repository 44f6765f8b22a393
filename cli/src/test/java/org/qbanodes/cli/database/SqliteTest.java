package org.qbanodes.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;

class SqliteTest extends DatabaseContract {
  @Override
  Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("cohort.db"));
  }

  @Override
  String source() {
    return "jdbc: jdbc:sqlite:cohort.db\n";
  }

  @Override
  Map<String, String> environment() {
    return Map.of();
  }

  @Override
  String lock() {
    return "BEGIN EXCLUSIVE";
  }

  @Override
  String textThatIgnoresCase() {
    return "TEXT COLLATE NOCASE";
  }

  @Test
  void textInANumericColumnIsNotTakenAsZero() throws SQLException {
    execute("INSERT INTO qba_test VALUES ('あり', true, 10, 'NA', 1)");
    assertThatThrownBy(() -> query(ALL, "count: n")).hasMessageContaining("the text 'NA'");
  }

  @Test
  void aMissingFileIsNotCreated() {
    assertThatThrownBy(() -> tabulate(COLUMNS + "jdbc: jdbc:sqlite:x.db\nquery: " + ALL, Map.of()))
        .hasMessageContaining("no SQLite file");
    assertThat(folder.resolve("x.db")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc: jdbc:sqlite:cohort.db\npassword: hunter2",
        "jdbc: jdbc:sqlite:cohort.db?password=hunter2",
        "jdbc: jdbc:other://me:hunter2@localhost/db",
        "jdbc: jdbc:other:thin:me/hunter2@localhost"
      })
  void aPasswordInThePlanIsRefusedAndNotRepeated(String source) {
    assertThatThrownBy(() -> tabulate(COLUMNS + source + "\nquery: " + ALL, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("QBA_DB_PASSWORD")
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://localhost:5432/db?user=me@server",
        "jdbc:mysql://localhost:3306/db?useSSL=true&user=me@server",
        "jdbc:sqlserver://localhost:1433;user=me@server",
        "jdbc:db2://localhost:50000/db:user=me@server;",
        "jdbc:oracle:thin:@//localhost:1521/db"
      })
  void aUserNameWithAnAtSignIsNoPassword(String url) {
    Section data = Documents.parse(COLUMNS + "jdbc: " + url + "\nquery: " + ALL);
    assertThatNoException().isThrownBy(() -> Database.read(data, folder, Map.of()));
  }

  /** The plan's keys for the {@link SpartanDriver}, which is put in a jar in the folder. */
  private String spartan(String keys) throws IOException {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("d.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Driver.class.getName()));
      jar.write(SpartanDriver.class.getName().getBytes(UTF_8));
    }
    return keys
        + "\noutcome: {column: ill, case: 1}\njdbc: jdbc:other:"
        + folder.resolve("cohort.db");
  }

  @Test
  void anAddedDriverNeedOnlyRunQueries() throws IOException {
    String renamed = "query: SELECT \"The \"\"drug\"\"; --\" AS x, ill FROM qba_test";
    String keys = spartan("exposure: {column: x, exposed: あり}\n" + renamed);
    Map<String, String> added = Map.of("QBA_DRIVERS", folder.toString());
    assertThatThrownBy(() -> tabulate(keys, Map.of()))
        .hasMessageContainingAll("jdbc:other", "QBA_DRIVERS");
    assertThat(tabulate(keys, added).table().cells()).containsExactly(3, 1, 1, 2);

    assertThatThrownBy(() -> tabulate(keys + "\ncaseSensitive: true", added))
        .hasMessageContainingAll("ignores letter case in column 'x'", "COLLATE");
    String odd = spartan("exposure: {column: 'The \"drug\"; --', exposed: あり}\nquery: " + ALL);
    assertThatThrownBy(() -> tabulate(odd, added)).hasMessageContaining("cannot quote");
  }
}
