package org.qbanodes.cli.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.cli.Run;

/** The flags that choose and match rows, on a file with two endpoints and on one with the first. */
class RowFlagsTest {
  private static final String EVENT = " --event CNSR --event-value 0";
  private static final String COX = "cox --time AVAL --covariates drug" + EVENT;

  @TempDir private Path folder;
  private Path both;
  private Path survival;

  @BeforeEach
  void writeFiles() throws IOException {
    List<String> lines = new ArrayList<>(List.of("PARAMCD,drug,AVAL,CNSR,gene,smoker,start"));
    for (int i = 0; i < 120; i++) {
      lines.add(
          "%s,%s,%s,%s,%s,%s,%s"
              .formatted(
                  i < 60 ? "OS" : "PFS",
                  i * 5 % 7 % 2,
                  1 + i * 13 % 17,
                  i % 4 == 0 ? 0 : 1,
                  List.of("AA", "Aa", "aa").get(i % 3),
                  List.of("yes", "no", "NA", "?", "no").get(i % 5),
                  i % 30 == 0 ? "2024-02-31" : "2024-02-01"));
    }
    both = Files.write(folder.resolve("both.csv"), lines);
    survival = Files.write(folder.resolve("survival.csv"), lines.subList(0, 61));
  }

  private static Run qba(String words, Path file, String... more) {
    List<Object> args = new ArrayList<>(List.of(words.split(" ")));
    args.add(1, file);
    args.addAll(List.of(more));
    return Run.qba(args.toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        COX,
        "clogit --case CNSR --case-value 0 --set gene --case-sensitive --covariates drug",
        "risk-set --time AVAL --controls 1 --seed 1" + EVENT,
        "case-cohort --size 20 --seed 1" + EVENT
      })
  void whereGivesWhatTheFilteredFileGives(String command) {
    assertThat(qba(command, both).err()).contains("PARAMCD");
    Run filtered = qba(command, both, "--where", "PARAMCD=OS", "--format", "csv");
    assertThat(filtered.text()).isEqualTo(qba(command, survival, "--format", "csv").text());
    assertThat(filtered.err()).isEmpty();
    assertThat(qba(command, survival).text()).contains("CNSR = 0");
  }

  @Test
  void runTakesThemBesideThePlans() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            """
            design: cohort
            data:
              file: both.csv
              exposure: {column: drug, exposed: 1}
              outcome: {column: CNSR, case: 0}
              strata: [gene]
              where: {PARAMCD: PFS}
            """);
    Run run = qba("run --where PARAMCD=OS --case-sensitive --format json", plan);
    assertThat(run.row("leftOut", "filtered: PARAMCD is not 'OS'").get("rows").integer())
        .isEqualTo(60);
    assertThat(run.rows("labels").get(0).get("cases").text()).isEqualTo("CNSR = 0");
    assertThat(run.text()).contains("\"Aa\"");
    assertThat(run.err()).doesNotContain("gene", "PARAMCD");
  }

  @Test
  void naBecomesALevelOnlyWithAWord() {
    assertThat(qba(COX + " --strata smoker --na ?", survival).err()).contains("'smoker'", "'NA'");
    assertThat(qba(COX + " --strata smoker --na ?,NA", survival).err()).doesNotContain("'NA'");
    assertThat(qba(COX + " --strata smoker", survival, "--na", "").err()).isEmpty();
  }

  @Test
  void theTermsAloneSayWhichValueWasTheEvent() {
    assertThat(qba(COX + " --format csv", survival).text()).contains(",CNSR = 0");
  }

  @Test
  void badDatesAreCounted() {
    assertThat(qba("cox --time start --covariates drug" + EVENT, both).refusal())
        .contains("Line 2", "2024-02-31", "In all, 4 rows");
  }

  @Test
  void rowsWithoutEventsMayGoOn() {
    String command = COX + " --where CNSR=1";
    assertThat(qba(command, survival).refusal()).contains("never occurs");
    Run run = qba(command + " --allow-empty", survival);
    assertThat(run.text()).contains("no estimate");
    assertThat(run.err()).contains("The estimates are missing");
  }
}
