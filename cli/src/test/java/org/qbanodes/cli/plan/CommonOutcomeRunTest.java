package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.Run;

/** Cohorts with a true hazard ratio of 2, and an unmeasured confounder whose own is 4. */
class CommonOutcomeRunTest {
  private static final String WARNING = "too common for the confounder's formula";

  @TempDir Path folder;

  private String warnings(String design, String model, String measure, double hazard)
      throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("drug,frail,event,years\n");
    for (int person = 0; person < 3000; person++) {
      int drug = person % 2;
      int frail = random.nextInt(2);
      double confounder = random.nextDouble() < 0.2 + 0.4 * drug ? 4 : 1;
      double time = random.nextExponential() / (hazard * (1 + drug) * (1 + frail) * confounder);
      rows.append("%s,%s,%s,%s\n".formatted(drug, frail, time < 1 ? 1 : 0, Math.min(time, 1)));
    }
    Files.writeString(folder.resolve("people.csv"), rows);
    String plan =
        """
        design: %s
        data: {file: people.csv, exposure: {column: drug, exposed: 1}, outcome: {column: event, case: 1}%s}
        corrections: [{bias: confounding, measure: %s, effect: 4, prevalenceExposed: 0.6, prevalenceUnexposed: 0.2}]
        %s
        """
            .formatted(
                design,
                design.equals("cohort") ? "" : ", time: years",
                measure,
                model.equals("table")
                    ? ""
                    : "adjustment: {model: " + model + ", covariates: [frail]}");
    Run run = qba("run", Files.writeString(folder.resolve("plan.yaml"), plan));
    assertThat(run.text()).isNotEmpty();
    return run.err();
  }

  @ParameterizedTest
  @CsvSource({
    "person-time, table, IRR",
    "person-time, cox, IRR",
    "person-time, poisson, IRR",
    "person-time, propensity, IRR",
    "cohort, table, OR",
    "cohort, logistic, OR",
    "cohort, logistic, RR",
    "cohort, propensity, OR"
  })
  void aCommonOutcomeGetsOneWarningAndARareOneNone(String design, String model, String measure)
      throws IOException {
    assertThat(warnings(design, model, measure, 0.08)).containsOnlyOnce(WARNING);
    assertThat(warnings(design, model, measure, 0.002)).doesNotContain(WARNING);
  }

  @Test
  void aRiskRatioNeedsNoRareOutcome() throws IOException {
    assertThat(warnings("cohort", "modified-poisson", "RR", 0.08)).doesNotContain(WARNING);
  }

  @Test
  void aFinishedEstimateIsJudgedByTheStatedRisk() {
    String words =
        "correct-estimate --estimate 3.2 --lower 2.8 --upper 3.66 --effect 4 --prevalence-exposed 0.6 --prevalence-unexposed 0.2 --risk-unexposed ";
    assertThat(qba((Object[]) (words + "0.25 --measure HR").split(" ")).err()).contains(WARNING);
    assertThat(qba((Object[]) (words + "0.01 --measure HR").split(" ")).err()).isEmpty();
    assertThat(qba((Object[]) (words + "0.25 --measure RR").split(" ")).err()).isEmpty();
    assertThat(qba((Object[]) (words + "25").split(" ")).refusal()).contains("between 0 and 1");
  }
}
