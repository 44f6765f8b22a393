package org.qbanodes.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.common.InputException;

class SqliteTest extends DatabaseContract {
  /** Stands for another database's driver. */
  public static final class OtherDriver extends org.sqlite.JDBC {
    @Override
    public boolean acceptsURL(String url) {
      return url.startsWith("jdbc:other:");
    }

    @Override
    public Connection connect(String url, Properties properties) throws SQLException {
      properties.setProperty("open_mode", "1");
      return super.connect(url.replace(":other:", ":sqlite:"), properties);
    }
  }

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

  @Test
  void aDriverCanBeAdded() throws IOException {
    String keys = COLUMNS + "jdbc: jdbc:other:" + folder.resolve("cohort.db") + "\nquery: " + ALL;
    assertThatThrownBy(() -> tabulate(keys, Map.of()))
        .hasMessageContainingAll("jdbc:other", "QBA_DRIVERS");

    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("d.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Driver.class.getName()));
      jar.write(OtherDriver.class.getName().getBytes(UTF_8));
    }
    assertThat(tabulate(keys, Map.of("QBA_DRIVERS", folder.toString())).table().cells())
        .containsExactly(3, 1, 1, 2);
  }
}
