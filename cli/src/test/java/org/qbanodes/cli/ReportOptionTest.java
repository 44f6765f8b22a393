package org.qbanodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportOptionTest {
  private static final String COLUMNS =
      "exposure: {column: x, exposed: 1}, outcome: {column: y, case: 1}";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(
        folder.resolve("people.csv"),
        "set,t,x,y\n1,1,1,1\n1,2,0,0\n2,3,1,1\n2,4,0,0\n3,5,0,1\n3,6,1,0\n4,7,,0\n");
    Files.writeString(
        folder.resolve("plan.yaml"), "design: cohort\ndata: {file: people.csv, " + COLUMNS + "}");
    Files.writeString(
        folder.resolve("matrix.yaml"),
        """
        design: case-control
        reference: none
        counts: [{level: X, cases: 80, noncases: 80}, {level: none, cases: 220, noncases: 820}]
        classification:
          - {trueLevel: X, observedAs: {X: 0.8, none: 0.2}}
          - {trueLevel: none, observedAs: {none: 1}}
        """);
  }

  /** Runs the words of a line, in which @ stands before a file of the folder. */
  private Run line(String words) {
    return qba(
        Stream.of(words.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("r.html"));
  }

  @ParameterizedTest
  @CsvSource({
    "run @plan.yaml, missing exposure",
    "evalue --estimate 3.9, 7.26",
    "correct-estimate --estimate 3 --selection-factor 1.5, RR 2.00",
    "matrix @matrix.yaml, Recorded as",
    "pairs --both 10 --case-only 40 --control-only 10 --neither 40, 4.00 (",
    "clogit @people.csv --case y --set set --covariates x, 2.00 (",
    "cox @people.csv --time t --event y --covariates x, HR (95% CI)"
  })
  void writesAPageBesideTheSameOutput(String command, String expected) throws IOException {
    assertThat(line(command + " --report @r.html").text())
        .isEqualTo(line(command).text())
        .contains(expected);
    assertThat(report()).startsWith("<!DOCTYPE html>").contains(expected);
  }

  @Test
  void neverWritesOverAnInputAndLeavesNothingAfterARefusal() {
    assertThat(line("run @plan.yaml --report @people.csv").refusal()).contains("written over");
    assertThat(line("run @plan.yaml --report @no/r.html").refusal()).contains("no folder");
    line("evalue --estimate -1 --report @r.html").refusal();
    assertThat(folder.resolve("r.html")).doesNotExist();
  }

  @Test
  void namesNoDatabaseYetItsPlanRepeatsTheRun() throws IOException, SQLException {
    String url = "jdbc:sqlite:" + folder.resolve("hunter1.db");
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE people (x, y, n)");
      statement.execute("INSERT INTO people VALUES (1,1,30), (1,0,70), (0,1,10), (0,0,90)");
    }
    Files.writeString(
        folder.resolve("plan.yaml"),
        """
        # hunter2
        design: cohort
        data: {jdbc: '%s', query: "SELECT * FROM people WHERE 'hunter3' > ''", count: n, %s}
        corrections: [{bias: selection, factor: 'uniform(1, 2)', note: 'a < b & c'}]
        psa: {iterations: 500}
        """
            .formatted(url, COLUMNS));
    String first = line("run @plan.yaml --format json --report @r.html").text();
    assertThat(report()).doesNotContain("hunter", "jdbc", "SELECT", folder.toString());

    String listing = report().split("<pre id=\"plan\">")[1].split("</pre>")[0];
    Files.writeString(
        folder.resolve("again.yaml"), listing.replace("&lt;", "<").replace("&amp;", "&"));
    assertThat(line("run @again.yaml --format json").text()).isEqualTo(first);
  }
}
