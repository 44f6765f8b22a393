package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;

/** The World Trade Center cohort: RR 1.73 (1.53 to 1.97), Wheeler et al. 2007. */
class RunCommandTest {
  private static final double RR = (476.0 / 9762) / (450.0 / 15986);
  private static final String COLUMNS =
      """
        exposure: {column: 粉じん, exposed: あり}
        outcome: {column: asthma, case: true}
        count: n
      """;
  private static final String DATA = "design: cohort\ndata:\n  file: cohort.csv\n" + COLUMNS;
  private static final String CONFOUNDING =
      """
      corrections:
        - bias: confounding
          prevalenceExposed: 0.9
          prevalenceUnexposed: 0.5
          effect:\s""";

  @TempDir Path folder;

  @BeforeEach
  void writeCohort() throws IOException {
    write("cohort.csv", "粉じん,asthma,n\nあり,1,476\nなし,1,450\nあり,0,9286\nなし,0,15536\n,1,7\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path plan(String text) throws IOException {
    return write("plan.yaml", text);
  }

  @Test
  void jsonHasTheRowsAndTheWarningsThatStandardErrorHas() throws IOException {
    Run run = qba("run", plan(DATA + CONFOUNDING + "2"), "--format", "json");
    Section corrected = run.row("estimates", "corrected", "mantel-haenszel", "RR");
    assertThat(corrected.get("estimate").number()).isCloseTo(RR * 1.5 / 1.9, within(1e-12));
    assertThat(run.row("leftOut", "missing exposure").get("rows").integer()).isEqualTo(7);
    assertThat(run.rows("warnings")).hasSize(1);
    assertThat(run.err()).isEqualTo("qba: warning: " + run.rows("warnings").get(0).text() + "\n");
  }

  @Test
  void textLeadsWithThePooledResultAndShowsNoCrudeOneAfterConfounding() throws IOException {
    String text = qba("run", plan(DATA + CONFOUNDING + "2")).text();
    assertThat(text)
        .startsWith("Risk ratio, Mantel–Haenszel\n")
        .contains(
            "  Uncorrected   1.73 (1.53 to 1.97)   95% confidence interval\n  Corrected     1.37 (",
            "   Exposed (粉じん = あり)   Unexposed (粉じん = なし)    Total\n",
            "                     9,286                      15,536   24,822\n",
            "only under the stated assumptions")
        .doesNotContain("Crude", "simulation interval");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-31j"})
  void readsAPlanAsPeopleSaveIt(String encoding) throws IOException {
    String clean = qba("run", plan(DATA)).text();
    String saved =
        DATA.replace("\n", "\r\n").replace(": ", encoding.equals("UTF-16") ? ":\u00A0" : ": ");
    Path file = Files.writeString(folder.resolve("PLAN.TXT"), saved, Charset.forName(encoding));
    assertThat(qba("run", file).text()).isEqualTo(clean);
  }

  @Test
  void aSavedPlanRepeatsTheRunWithoutItsDatabase() throws IOException, SQLException {
    Path database = folder.resolve("secret.db");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE hidden (粉じん, asthma, n)");
      statement.execute(
          "INSERT INTO hidden VALUES ('あり', 1, 476), ('なし', 1, 450), ('あり', 0, 9286),"
              + " ('なし', 0, 15536), (NULL, 1, 7)");
    }
    String source = "jdbc: jdbc:sqlite:secret.db\n  query: SELECT * FROM hidden";
    String simulated = CONFOUNDING + "uniform(1, 3)\npsa: {iterations: 500}";
    Path saved = folder.resolve("saved.yaml");
    Path plan = plan(DATA.replace("file: cohort.csv", source) + simulated);
    Run first = qba("run", plan, "--save-plan", saved, "--threads", 1);
    Files.delete(database);

    assertThat(saved).content().contains("seed").doesNotContain("jdbc", "secret", "hidden");
    assertThat(first.text()).contains("95% simulation interval", "500 iterations, seed ");
    assertThat(qba("run", saved, "--threads", 3).text()).isEqualTo(first.text());
    String seed = first.text().replaceAll("(?s).*, seed (\\d+).*", "$1");
    assertThat(qba("run", plan(DATA + simulated), "--seed", seed).text()).isEqualTo(first.text());
  }

  @Test
  void writesEveryDraw() throws IOException {
    Path draws = folder.resolve("draws.csv");
    Path plan = plan(DATA + CONFOUNDING + "uniform(1, 3)");
    assertThat(qba("run", plan, "--draws", draws).refusal()).contains("needs a simulation");
    qba("run", plan, "--draws", draws, "--iterations", 200).text();

    List<String> lines = Files.readAllLines(draws);
    List<String> header = List.of(lines.get(0).split(","));
    String[] last = lines.get(200).split(",");
    double effect = Double.parseDouble(last[header.indexOf("step1.effect")]);
    assertThat(lines).hasSize(201);
    assertThat(Double.parseDouble(last[header.indexOf("systematicRR")]))
        .isCloseTo(RR * (0.5 * effect + 0.5) / (0.9 * effect + 0.1), within(1e-9));
  }

  @Test
  void scenariosComeFromAFileAndTextShowsOnlyTheFirst() throws IOException {
    write(
        "grid.csv",
        IntStream.rangeClosed(1, 500)
            .mapToObj(i -> "x;" + i + ",5\n")
            .collect(Collectors.joining("", "label;Effect\n", "")));
    Path plan = plan(DATA + CONFOUNDING + "{scenarios: {file: grid.csv, column: effect}}");
    assertThat(qba("run", plan).text())
        .contains("the first 30 of 500 scenarios", "--table scenarios");
    List<String> csv = qba("run", plan, "--format", "csv").text().lines().toList();
    assertThat(csv).hasSize(501);
    assertThat(csv.get(500)).startsWith("500,500.5,mantel-haenszel,");
  }

  @Test
  void aParameterComesByStratumFromAFile() throws IOException {
    write("effects.csv", "group,effect\nall,2\n");
    String effect = "{byStratumFrom: {file: effects.csv, stratum: group, column: effect}}";
    Run run = qba("run", plan(DATA + CONFOUNDING + effect), "--format", "json");
    assertThat(run.row("estimates", "corrected", "mantel-haenszel", "RR").get("estimate").number())
        .isCloseTo(RR * 1.5 / 1.9, within(1e-12));
  }

  @Test
  void anOutputFileIsWrittenOnlyByARunThatSucceeds() throws IOException {
    Path out = write("out.csv", "old");
    assertThat(qba("run", plan(DATA + CONFOUNDING + "-2"), "-o", out).refusal()).contains("-2");
    assertThat(qba("run", plan(DATA), "-o", out, "--table", "cell").refusal()).contains("'cells'");
    assertThat(out).hasContent("old");
    assertThat(qba("run", plan(DATA), "-o", out, "--table", "cells", "--bom").text()).isEmpty();
    assertThat(out)
        .content()
        .startsWith("\uFEFFstage,")
        .endsWith("observed,all,476,450,9286,15536\n");
  }

  @ParameterizedTest
  @CsvSource({"--output, cohort.csv", "--save-plan, plan.yaml"})
  void anInputIsNeverWrittenOver(String flag, String name) throws IOException {
    Path plan = plan(DATA);
    String before = Files.readString(folder.resolve(name));
    assertThat(qba("run", plan, flag, folder.resolve(name)).refusal()).contains("written over");
    assertThat(folder.resolve(name)).hasContent(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "file: cohort.csv | file: nowhere.csv | no such file",
        "file: cohort.csv | fiel: cohort.csv | Did you mean 'file'",
        "file: cohort.csv | jdbc: jdbc:sqlite:cohort.csv | 'query' is missing",
        "count: n | count: people | no column 'people'",
        "count: n | missing: fail | Line 6",
        "exposed: あり | exposed: yes | 'あり', 'なし'"
      })
  void badInputIsRefusedWithItsCause(String from, String to, String cause) throws IOException {
    assertThat(qba("run", plan(DATA.replace(from, to))).refusal()).contains(cause);
  }

  @Test
  void aBadCommandLineIsRefused() throws IOException {
    assertThat(qba().refusal()).contains("--help");
    assertThat(qba("rum").refusal()).contains("Did you mean 'run'");
    assertThat(qba("run").refusal()).contains("PLAN");
    assertThat(qba("run", plan(DATA), "--format", "xml").refusal()).contains("text, json, csv");
    assertThat(qba("run", plan(DATA), "--threads", -1).refusal()).contains("--threads");
    assertThat(qba("--help").text()).contains("run", "evalue", "cox");
  }
}
