package org.qbanodes.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.plan.PlanReader;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.plan.PlanSources;
import org.qbanodes.analysis.plan.PlanWriter;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.analysis.report.Report;
import org.qbanodes.bias.catalogue.Biases;
import org.qbanodes.bias.correction.CorrectionNotice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.ErrorStage;

/** Follows docs/architecture.md: one new type and one entry in the list give everything else. */
class AddingACorrectionTest {
  private static final String TABLE = Plans.caseControl(120, 60, 380, 440);
  private static final double OBSERVED = 120.0 * 440 / (60 * 380);
  private static final PlanSources SOURCES =
      new PlanSources() {
        @Override
        public Biases biases() {
          return Biases.ALL.with(new Duplicates());
        }
      };

  private static PlanResult run(String plan) {
    return PlanResult.run(PlanReader.read(plan, SOURCES), 1, Progress.NONE);
  }

  @Test
  void itChainsWithOthersAndGetsWoolfsInterval() {
    Estimate corrected =
        run(TABLE + Plans.steps("duplicates, copies: 2", "selection, factor: 1.25"))
            .result()
            .headline();
    double margin = 1.959963985 * Math.sqrt(1.0 / 120 + 1.0 / 60 + 1.0 / 380 + 1.0 / 440);
    assertThat(corrected.value()).isCloseTo(OBSERVED / 2.5, within(1e-12));
    assertThat(corrected.upper()).isCloseTo(OBSERVED / 2.5 * Math.exp(margin), within(1e-6));
  }

  @Test
  void itHasScenariosAndASimulation() {
    assertThat(
            run(TABLE + Plans.steps("duplicates, copies: [0.5, 1, 2]"))
                .result()
                .scenarios()
                .impossible())
        .isEqualTo(1);
    Estimate systematic =
        run(TABLE
                + Plans.steps("duplicates, copies: 'uniform(1, 3)'")
                + "psa: {seed: 1, iterations: 20000}")
            .simulation()
            .scenarios()
            .get(0)
            .summary(ErrorStage.SYSTEMATIC, Measure.OR)
            .estimate();
    assertThat(Plans.limits(systematic))
        .containsExactly(
            new double[] {OBSERVED / 2, OBSERVED / 2.95, OBSERVED / 1.05}, within(0.02));
  }

  @Test
  void itIsSavedAndReportedInItsOwnWords() {
    PlanResult result = run(TABLE + Plans.steps("duplicates, copies: 2"));
    assertThat(PlanReader.read(PlanWriter.yaml(result.plan()), SOURCES)).isEqualTo(result.plan());
    String report = Report.of(result).compact();
    assertThat(
            Stream.of(
                "duplicate records",
                "Records of each exposed case",
                "divided by the number of copies"))
        .allMatch(report::contains);
    assertThat(report.toLowerCase(Locale.ROOT).contains("misclassification")).isFalse();
  }

  @Test
  void itRefusesAndWarnsLikeTheOthers() {
    assertThatThrownBy(() -> run(TABLE + Plans.steps("duplicates, copies: 0.5")))
        .hasMessageContaining("copies is 0.5, but a case has at least one record");
    assertThatThrownBy(() -> run(TABLE + Plans.steps("duplicates, copys: 2")))
        .hasMessageContaining("Did you mean 'copies'?");
    assertThatThrownBy(
            () -> run(Plans.personTime(1, 2, 3, 4) + Plans.steps("duplicates, copies: 2")))
        .hasMessageContaining("A person-time design cannot have duplicates.");
    assertThatThrownBy(
            () ->
                run(
                    TABLE
                        + Plans.steps("duplicates, copies: 2")
                        + "psa: {randomError: reclassify}"))
        .hasMessageContaining("reclassify is not defined here");
    assertThat(run(TABLE + Plans.steps("duplicates, copies: 1")).warnings())
        .singleElement()
        .matches(notice -> notice.is(CorrectionNotice.CHANGES_NOTHING));
  }
}
