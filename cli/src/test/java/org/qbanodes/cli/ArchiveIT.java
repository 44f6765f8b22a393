package org.qbanodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** The archive that the build made, unpacked and run as a user would, in cron's bare locale. */
@DisabledOnOs(WINDOWS)
@Timeout(120)
class ArchiveIT {
  private static final String COLUMNS =
      "exposure: {column: x, exposed: あり}, outcome: {column: y, case: 1}";

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    Path place = folder.resolve("my tools (2)");
    try (ZipFile zip = ZipFile.builder().setFile(System.getProperty("archive")).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = place.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), file);
          assertThat(file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0)).isTrue();
        }
      }
    }
    home = place.toFile().listFiles()[0].toPath();
    Files.createSymbolicLink(folder.resolve("qba"), home.resolve("bin/qba"));
  }

  /** Runs a script, which is UTF-8 whatever this test's own locale. */
  private static Run shell(String script) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script"), script);
    ProcessBuilder builder = new ProcessBuilder(List.of("/bin/sh", "script"));
    builder.environment().clear();
    builder.environment().putAll(Map.of("PATH", "/usr/bin:/bin", "LC_ALL", "C"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("QBA", home.toString());
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }

  @Test
  void runsItsExampleQuietlyEvenIfTheClassArchiveIsDamaged() throws Exception {
    String example = "./qba run \"$QBA\"/examples/wtc-asthma/plan.yaml";
    Run first = shell(example);
    assertThat(first.text()).contains("1.73 (1.53 to 1.97)", "Mantel–Haenszel");
    assertThat(first.err()).isEmpty();
    assertThat(shell("rm -f \"$QBA\"/qba.jsa; echo junk >\"$QBA\"/qba.jsa; " + example))
        .isEqualTo(first);
  }

  @Test
  void hasALauncherForWindowsWithItsLineEnds() throws IOException {
    assertThat(Files.readString(home.resolve("bin/qba.cmd")))
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("[^\r]\n|\r\r");
  }

  @Test
  void countsTwoMillionPipedRowsInASmallHeapUnderJapaneseNames() throws Exception {
    Run run =
        shell(
            """
            echo '{design: cohort, data: {file: /dev/stdin, %s}}' >計画.yaml
            awk 'BEGIN { print "id,x,y"; for (i = 0; i < 2000000; i++) print i "," (i %% 4 ? "なし" : "あり") "," (i %% 5 == 0) }' |
              JAVA_OPTS='-Xmx24m -XX:+UseParallelGC' ./qba run 計画.yaml
            status=$?; rm 計画.yaml; exit $status
            """
                .formatted(COLUMNS));
    assertThat(run.text())
        .contains("Exposed (x = あり)")
        .containsPattern("100,000 +300,000 +400,000");
  }

  @Test
  void hasItsDriversAndGivesTheExitStatuses()
      throws IOException, InterruptedException, SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder + "/c.db");
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE t AS SELECT 'あり' x, 1 y UNION SELECT 'なし', 0");
    }
    Files.writeString(
        folder.resolve("db.yaml"),
        "{design: cohort, data: {jdbc: 'jdbc:sqlite:c.db', query: SELECT * FROM t, "
            + COLUMNS
            + "}}");
    assertThat(shell("./qba run db.yaml --format csv --table cells").text()).endsWith(",1,0,0,1\n");
    assertThat(home.resolve("lib")).isDirectoryContaining("glob:**/postgresql-*.jar");
    assertThat(shell("./qba run nowhere.yaml").refusal()).contains("nowhere.yaml");
    assertThat(shell("JAVA_HOME=/nowhere ./qba --version").status()).isEqualTo(Qba.FAILED);
  }
}
