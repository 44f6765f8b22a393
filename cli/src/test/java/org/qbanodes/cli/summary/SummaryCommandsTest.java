package org.qbanodes.cli.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;

class SummaryCommandsTest {
  private static final String CONFOUNDER =
      " --effect 2 --prevalence-exposed 0.9 --prevalence-unexposed 0.5";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Runs the words of a line, and then any further arguments. */
  private static Run line(String words, Object... more) {
    return qba(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  private static void assertNumber(Section row, String column, double expected) {
    assertThat(row.get(column).number()).isCloseTo(expected, within(1e-9));
  }

  @Test
  void eValueOfAPublishedExample() {
    assertThat(line("evalue --estimate 3.9 --lower 1.8 --upper 8.7").text())
        .containsPattern("RR 3.90 \\(1.80 to 8.70\\) +7.26 +3.00");
    assertThat(line("evalue --estimate 1.2 --true-value 0.8").text()).contains("2.37");
    assertThat(line("evalue --estimate 1,2").refusal()).contains("--estimate is '1,2'");
  }

  @Test
  void eValuesOfATableWithItsOwnColumnNames() throws IOException {
    Path file = write("papers.csv", "Study;aOR;from;to\nreference;;;\nB;4,0;2,25;9\n");
    Run run =
        line(
            "evalue --format json --term study --estimate aOR --lower from --upper to --measure OR"
                + " --common-outcome",
            file);
    assertNumber(run.row("eValues", "B"), "eValue", 2 + Math.sqrt(2));
    assertNumber(run.row("eValues", "B"), "eValueLower", 1.5 + Math.sqrt(0.75));
    assertThat(run.err()).contains("'reference' is missing");
  }

  @Test
  void correctsAnEstimateFromFlags() {
    String estimate = "correct-estimate --format json --estimate 1.9 --measure HR";
    Run ratio = line(estimate + " --selection-factor 1.5" + CONFOUNDER);
    assertNumber(ratio.row("estimates", "corrected", "HR"), "estimate", 1);

    Run difference =
        line(
            "correct-estimate --format json --estimate 0.1 --measure RD --effect [0.1,0.2]"
                + " --prevalence-exposed 0.9 --prevalence-unexposed 0.5");
    assertNumber(difference.row("estimates", "corrected", "2"), "estimate", 0.1 - 0.4 * 0.2);
    assertThat(line(estimate + " --effect 2").refusal())
        .contains("--prevalence-exposed is missing");
  }

  @Test
  void simulatesATableOfEstimatesFromAPlan() throws IOException {
    Path file = write("terms.csv", "term,measure,estimate,lower,upper\nstatin,HR,3,2,4.5\n");
    Path plan =
        write(
            "bias.yaml",
            "corrections: [{bias: selection, factor: 'uniform(1, 2)'}]\npsa: {seed: 5}");
    Run run = line("correct-estimate --format json --plan", plan, file);
    Section systematic = run.row("estimates", "statin", "systematic");
    assertThat(systematic.get("lower").number()).isCloseTo(3 / 1.975, within(0.005));
    assertThat(line("correct-estimate --plan", plan, file).text())
        .contains("simulation interval", "seed 5", "stated assumptions");
  }

  @Test
  void termNamesARowOrElseTheColumnOfTerms() throws IOException {
    String rows = ",estimate,lower,upper\nage,1.05,1.03,1.07\ndrug,1.9,0.95,3.8\n";
    String correct = "correct-estimate --format json" + CONFOUNDER;
    Path own = write("own.csv", "variable" + rows);
    for (Run run :
        List.of(
            line(correct + " --term drug", write("terms.csv", "term" + rows)),
            line(correct + " --term drug", write("row-names.csv", rows)),
            line(correct + " --where variable=drug", own),
            line(correct + " --term drug --term-column variable", own))) {
      assertNumber(run.row("estimates", "corrected"), "estimate", 1.5);
      assertThat(run.err()).isEmpty();
    }
    assertThat(line(correct + " --term variable", own).err()).contains("2 terms: 'age', 'drug'");
    assertThat(line(correct + " --term drug", own).refusal()).contains("--term-column");
  }

  @Test
  void pairsOfOneEndpoint() throws IOException {
    Path file =
        write(
            "endpoints.csv",
            "PARAMCD,id,case,drug\nOS,a,1,X\nOS,a,0,none\nOS,A,1,Y\nOS,A,0,none\nPFS,a,1,none\n");
    String pairs =
        "pairs --format json --pair id --case case --exposure drug --exposed X --exposed Y";
    Run run = line(pairs + " --where PARAMCD=OS --case-sensitive", file);
    assertNumber(run.row("pairs"), "caseOnly", 2);
    assertThat(line(pairs + " --case-sensitive", file).refusal()).contains("two cases", "--where");
  }

  @Test
  void matrixUndoesAKnownMisclassification() throws IOException {
    // True cases 100, 50, 200 and controls 100, 100, 800; a fifth of X is recorded as none.
    write("counts.csv", "Level,Cases,Noncases\nX,80,80\nY,50,100\nnone,220,820\n");
    write(
        "m.csv",
        "true level,observed level,probability\nX,X,0.8\nX,none,0.2\nY,Y,1\nnone,none,1\n");
    String head = "design: case-control\nreference: none\n";
    Path files =
        write("files.yaml", head + "counts: {file: counts.csv}\nclassification: {file: m.csv}");
    Path inline =
        write(
            "inline.yaml",
            head
                + """
                counts:
                  - {level: X, cases: 80, noncases: 80}
                  - {level: Y, cases: 50, noncases: 100}
                  - {level: none, cases: 220, noncases: 820}
                classificationCases: {file: m.csv}
                classificationNoncases:
                  - {trueLevel: X, observedAs: {X: 0.8, none: 0.2}}
                  - {trueLevel: Y, observedAs: {Y: 1}}
                  - {trueLevel: none, observedAs: {none: 1}}
                """);
    Run run = line("matrix --format json", files);
    assertNumber(run.row("estimates", "corrected", "X"), "estimate", 4);
    assertNumber(run.row("estimates", "corrected", "Y"), "estimate", 2);
    assertThat(line("matrix", inline).text()).isEqualTo(line("matrix", files).text());
  }

  @Test
  void pairsFromCountsAndFromPeopleAgree() throws IOException {
    Run counts = line("pairs --both 10 --case-only 40 --control-only 10 --neither 40 --linear");
    assertThat(counts.text()).contains("4.00 (1.23 to 6.77)", "16.82");

    StringBuilder people = new StringBuilder("id,status,smokes\n");
    for (int pair = 0; pair < 100; pair++) {
      people.append(pair + ",case," + (pair < 50) + "\n");
      people.append(pair + ",control," + (pair >= 40 && pair < 60) + "\n");
    }
    String columns = "pairs --linear --pair id --case status --case-value case --exposure smokes";
    assertThat(line(columns, write("people.csv", people.toString())).text())
        .isEqualTo(counts.text());
    assertThat(line("pairs --both 10").refusal()).contains("--case-only");
  }
}
