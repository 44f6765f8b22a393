package org.qbanodes.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.analysis.adjusted.Request;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.tabulation.TabulationSettings;
import org.qbanodes.model.estimate.Pooling;
import org.qbanodes.model.family.ModelFamily;
import org.qbanodes.model.family.Models;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.study.Settings;

class PlanConversionTest {
  private static final String CONFOUNDED =
      Plans.WTC
          + Plans.steps("confounding, effect: 2, prevalenceExposed: 0.9, prevalenceUnexposed: 0.5");

  private static final Adjustment LOGISTIC = Adjustment.of(Models.LOGISTIC, "age");

  private static Plan counted(String text) {
    Plan plan = Plans.read(text);
    String columns = "{exposure: {column: dust, exposed: 1}, outcome: {column: asthma, case: 1}}";
    return plan.withStudy(
        plan.study().countedBy(TabulationSettings.read(Design.COHORT, Documents.parse(columns))));
  }

  @Test
  void questionsCarryOverAndAreAskedOnce() {
    Plan table = counted(CONFOUNDED + "tippingPoints: [{parameter: effect}]\neValue: {}\n");
    Plan adjusted =
        PlanConversion.adjust(table, LOGISTIC, new Request(null, table.tippingPoints(), null));
    assertThat(adjusted.tippingPoints()).hasSize(1);
    assertThat(adjusted.eValue()).isEqualTo(table.eValue()).isNotNull();
    assertThat(PlanConversion.losses(table, adjusted)).isEmpty();
  }

  @Test
  void whatIsOfTheTableAloneIsLostWithAWarning() {
    Plan table =
        counted(Plans.WTC + "psa: {randomError: conventional}\nmantelHaenszel: {exact: true}\n");
    Plan adjusted = PlanConversion.adjust(table, LOGISTIC, Request.NONE);
    assertThat(adjusted.psa()).isNull();
    assertThat(PlanConversion.losses(table, adjusted))
        .extracting(Notice::kind)
        .containsExactly("table-simulation-replaced", "table-intervals-dropped");
  }

  @Test
  void aConfoundersMeasureSurvivesSaving() {
    Plan adjusted = PlanConversion.adjust(counted(CONFOUNDED), LOGISTIC, Request.NONE);
    assertThat(PlanReader.readSaved(PlanWriter.saved(adjusted)).study().chain())
        .isEqualTo(adjusted.study().chain());
    assertThat(adjusted.study().chain().steps().get(0).measure()).isEqualTo(Measure.RR);
  }

  @Test
  void aPlanThatNamesNoPeopleIsWrittenWithAWarning() {
    Plan table = counted(Plans.WTC);
    Plan adjusted = PlanConversion.adjust(table, LOGISTIC, Request.NONE);
    assertThat(PlanConversion.ofWriting(table)).isEmpty();
    assertThat(PlanConversion.ofWriting(adjusted)).hasSize(1);
    assertThat(PlanConversion.ofWriting(adjusted.withSource(adjusted.source().withFile("a.csv"))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "COHORT, , modified-poisson",
    "COHORT, OR, LOGISTIC",
    "COHORT, RD, PROPENSITY",
    "CASE_CONTROL, , LOGISTIC",
    "PERSON_TIME, , POISSON",
    "PERSON_TIME, IRD, PROPENSITY"
  })
  void theUsualModelKeepsTheStudysMeasure(Design design, Measure measure, ModelFamily model) {
    Settings settings = new Settings(0.95, Pooling.MANTEL_HAENSZEL, measure, false, false);
    assertThat(Adjustment.usualModel(new Chain(design, List.of()), settings)).isEqualTo(model);
  }
}
