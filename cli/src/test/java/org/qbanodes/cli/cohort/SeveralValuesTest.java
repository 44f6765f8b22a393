package org.qbanodes.cli.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;

/** A yes that is several values gives what the recoded column gives. */
class SeveralValuesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeRows() throws IOException {
    Random random = new Random(1);
    StringBuilder graded = new StringBuilder("set,time,drug,grade,truth,cause\n");
    for (int i = 0; i < 200; i++) {
      String yes = random.nextBoolean() ? "definite" : "probable";
      String truth = random.nextInt(5) == 0 == (i % 2 == 0) ? "no" : yes;
      String cause = i % 2 == 0 ? yes : List.of("other", "alive", "lost").get(random.nextInt(3));
      graded.append(
          "%s,%s,%s,%s,%s,%s\n"
              .formatted(
                  i / 2,
                  1 + random.nextInt(9),
                  random.nextInt(2),
                  i % 2 == 0 ? yes : "no",
                  truth,
                  cause));
    }
    Files.writeString(folder.resolve("graded.csv"), graded);
    Files.writeString(
        folder.resolve("plain.csv"),
        graded.toString().replace("probable", "definite").replace("lost", "alive"));
  }

  private List<String> numbers(String command, String file, String table, String column) {
    Run run =
        Run.qba(
            Stream.of((command + " --format json").split(" "))
                .map(word -> word.equals("FILE") ? folder.resolve(file) : word)
                .toArray());
    assertThat(run.err()).doesNotContain("taken as the", "may mean no event");
    return run.rows(table).stream()
        .map(row -> row.get(column))
        .filter(Section::isNumber)
        .map(Section::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cox FILE --time time --event grade --covariates drug --event-value definite | --event-value probable | terms | coefficient",
        "clogit FILE --set set --case grade --covariates drug --case-value definite | --case-value probable | terms | coefficient",
        "pairs FILE --pair set --case grade --exposure drug --case-value definite | --case-value probable | estimates | estimate",
        "validation FILE --recorded drug --truth truth --truth-value definite --sampled-by random --by grade --case-value definite | --case-value probable --truth-value probable | accuracy | estimate",
        "validation FILE --recorded grade --truth truth --sampled-by random --recorded-value definite --truth-value definite | --recorded-value probable --truth-value probable | accuracy | estimate",
        "competing FILE --time time --cause cause --covariates drug --sensitivity 0.9 --specificity 0.95 --of-interest definite --censored alive | --of-interest probable --censored lost | terms | coefficient"
      })
  void inFlags(String command, String more, String table, String column) {
    assertThat(numbers(command + " " + more, "graded.csv", table, column))
        .isNotEmpty()
        .isEqualTo(numbers(command, "plain.csv", table, column));
  }

  @Test
  void inAPlansValidationStudy() throws IOException {
    String plan =
        """
        version: 1
        design: cohort
        data: {file: %1$s, exposure: {column: drug, exposed: 1}, outcome: {column: grade, case: %2$s}}
        corrections:
          - bias: outcome-misclassification
            validation: {file: %1$s, sampledBy: random, recorded: {column: grade, positive: %2$s}, truth: {column: truth, positive: %2$s}}
        """;
    Files.writeString(
        folder.resolve("a.yaml"), plan.formatted("graded.csv", "[definite, probable]"));
    Files.writeString(folder.resolve("b.yaml"), plan.formatted("plain.csv", "definite"));
    assertThat(numbers("run FILE", "a.yaml", "estimates", "estimate"))
        .isNotEmpty()
        .isEqualTo(numbers("run FILE", "b.yaml", "estimates", "estimate"));
  }

  @Test
  void aMisspeltValueIsRefused() {
    assertThat(
            Run.qba(
                    "cox",
                    folder.resolve("graded.csv"),
                    "--time",
                    "time",
                    "--event",
                    "grade",
                    "--covariates",
                    "drug",
                    "--event-value",
                    "definite",
                    "--event-value",
                    "probible")
                .refusal())
        .contains("'probible', which never occurs");
  }

  @Test
  void coxTellsOfCasesWithoutTime() throws IOException {
    Path file = folder.resolve("plain.csv");
    Files.writeString(file, Files.readString(file) + "100,0,1,definite,no,other\n");
    assertThat(
            Run.qba(
                    "cox",
                    file,
                    "--time",
                    "time",
                    "--event",
                    "grade",
                    "--covariates",
                    "drug",
                    "--event-value",
                    "definite")
                .err())
        .contains("1 case has a follow-up time of 0");
  }
}
