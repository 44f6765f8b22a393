package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.cli.Run;

/** A start and an end date give what the days between them give. */
class DatedRunTest {
  private static final String HEADER = "age,drug,event,days,began,ended";
  private static final String DATES = "start: began, end: ended";

  @TempDir Path folder;

  @BeforeEach
  void writePeople() throws IOException, SQLException {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      LocalDate start = LocalDate.of(2019, 1, 1).plusDays(random.nextInt(700));
      int days = 1 + random.nextInt(900);
      String end = start.plusDays(days).format(DateTimeFormatter.ofPattern("dd/MM/yyyy"));
      rows.add(
          "%s,%s,%s,%s,'%s','%s'"
              .formatted(40 + random.nextInt(40), i % 2, random.nextInt(2), days, start, end));
    }
    Files.writeString(
        folder.resolve("p.csv"), HEADER + "\n" + String.join("\n", rows).replace("'", ""));
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("p.db"));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE p (" + HEADER + ")");
      statement.execute("INSERT INTO p VALUES (" + String.join("), (", rows) + ")");
    }
  }

  private Run run(String data, String rest) throws IOException {
    String plan =
        "design: person-time\ndata: {%s, exposure: {column: drug, exposed: 1}, outcome: {column: event, case: 1}}\n%s";
    return Run.qba(
        "run",
        Files.writeString(folder.resolve("plan.yaml"), plan.formatted(data, rest)),
        "--format",
        "json");
  }

  private List<String> estimates(String data, String rest) throws IOException {
    Run run = run(data, rest);
    assertThat(run.err()).isEmpty();
    return run.rows("estimates").stream().map(row -> row.get("estimate").text()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "adjustment: {model: cox, covariates: [age]}",
        "adjustment: {model: poisson, covariates: [age]}"
      })
  void inFilesAndDatabases(String model) throws IOException {
    List<String> expected = estimates("file: p.csv, time: days", model);
    assertThat(estimates("file: p.csv, dateOrder: dmy, " + DATES, model))
        .isNotEmpty()
        .isEqualTo(expected);
    assertThat(
            estimates(
                "jdbc: 'jdbc:sqlite:p.db', query: SELECT * FROM p, dateOrder: dmy, " + DATES,
                model))
        .isEqualTo(expected);
  }

  @Test
  void theOrderOfDayAndMonthIsNotGuessed() throws IOException {
    assertThat(run("file: p.csv, " + DATES, "").refusal())
        .contains("Line 2", "'ended'", "dateOrder: dmy");
  }
}
