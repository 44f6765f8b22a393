package org.qbanodes.cli.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.cli.Run;

/** In each layout the controls' ratios are 1 and 4 by turns, so that 8 is calibrated to 4. */
class ControlLayoutsTest {
  private static final String EIGHT = "--estimate 8 --se 0.1";
  private static final String LOG_4 = Double.toString(Math.log(4));
  private static final String OHDSI_ROWS =
      ("1,0,0.1\n1," + LOG_4 + ",0.1\n").repeat(5) + "," + Math.log(8) + ",0.1\n";

  @TempDir Path folder;

  /** FILE among the words stands for the controls' file. */
  private Run run(String words, String controls) throws IOException {
    Path file = Files.writeString(folder.resolve("controls.csv"), controls);
    List<Object> args = new ArrayList<>(List.of("calibrate", "--controls", file));
    args.addAll(List.of((words + " --method plug-in --format json").split(" ")));
    args.replaceAll(word -> word.equals("FILE") ? file : word);
    return qba(args.toArray());
  }

  private static String givesFour(Run run) {
    assertThat(run.row("estimates").get("estimate").number()).isCloseTo(4, within(1e-3));
    return run.err();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trueEffectSize,logRr,seLogRr", "TRUE_EFFECT_SIZE,log_rr,se_log_rr"})
  void ohdsisLayoutIsReadAsItStands(String header) throws IOException {
    assertThat(givesFour(run(EIGHT, header + "\n" + OHDSI_ROWS)))
        .contains("blank in 1 of 11 rows", "not used as controls");
  }

  @Test
  void oneFileHoldsTheControlsAndTheOutcomesOfInterest() throws IOException {
    String words = "FILE --where trueEffectSize= --controls-where trueEffectSize=1";
    assertThat(givesFour(run(words, "trueEffectSize,logRr,seLogRr\n" + OHDSI_ROWS))).isEmpty();
  }

  @Test
  void aTrueLogRatioOfZeroIsANegativeControl() throws IOException {
    String rows = OHDSI_ROWS.replaceAll("(?m)^1,", "0,");
    assertThat(givesFour(run(EIGHT, "trueLogRr,logRr,seLogRr\n" + rows))).contains("'trueLogRr'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"logRr", "ln(HR)", "log_odds_ratio", "coef"})
  void aNamedColumnOfLogarithmsIsReadAsSuch(String name) throws IOException {
    String controls = name + ",se\n" + ("0,0.1\n" + LOG_4 + ",0.1\n").repeat(5);
    assertThat(givesFour(run(EIGHT + " --controls-estimate " + name, controls)))
        .contains("'" + name + "' holds logarithms");
  }

  @Test
  void limitsBesideALogarithmMayBeOnEitherScale() throws IOException {
    for (String limits : List.of("0.1,10", -Math.log(10) + "," + Math.log(10))) {
      Run run = run(EIGHT, "logRr,lower,upper\n" + ("0," + limits + "\n").repeat(10));
      assertThat(run.rows("controls").get(0).get("upper").number()).isCloseTo(10, within(1e-9));
    }
  }

  @Test
  void ohdsisLimitsAreAt95PercentWhateverTheLevel() throws IOException {
    Run run =
        run(EIGHT + " --confidence 0.8", "rr,ci95Lb,ci95Ub\n" + "1,0.8,1.25\n4,3.2,5\n".repeat(5));
    assertThat(givesFour(run)).isEmpty();
    assertThat(run.rows("controls").get(0).get("se").number())
        .isCloseTo(Math.log(1.25) / 1.959963985, within(1e-9));
  }

  @Test
  void countsAreFoundOrNamed() throws IOException {
    String rows = "200,400,1,2\n400,200,1,2\n".repeat(5);
    String usual = "exposed_cases,unexposed_cases,exposed_time,unexposed_time\n";
    assertThat(givesFour(run(EIGHT, usual + rows))).isEmpty();
    String beside = "a,b,t1,t0,estimate\n" + rows.replace("\n", ",9\n");
    assertThat(givesFour(run(EIGHT + " --controls-counts a,b,t1,t0", beside))).isEmpty();
    assertThat(run(EIGHT + " --controls-counts a,b", beside).refusal()).contains("four columns");
    assertThat(run(EIGHT, usual + "1,2.5,1,1\n").refusal()).contains("Line 2", "unexposedCases");
    assertThat(run(EIGHT, "exposedCases,unexposedCases\n1,2\n").refusal()).contains("exposedTime");
  }
}
