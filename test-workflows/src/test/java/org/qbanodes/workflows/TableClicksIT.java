package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The nodes that count rows, and their choices of columns and levels. */
class TableClicksIT extends ClickTest {
  @Test
  void aMetaAnalysis() throws Exception {
    canvas("definitions/meta-analysis")
        .setUp("Trials as strata", form -> fourCells(form).include("Stratify by", "trial"))
        .setUp("Pooled", form -> form.tick("Exact and mid-p results").tick("Test-based intervals"))
        .check();
  }

  @Test
  void aMatrixAndMatchedPairs() throws Exception {
    canvas("definitions/matrix-and-pairs")
        .setUp(
            "corrected",
            form ->
                form.choose("Design", "Case-control")
                    .pick("Exposure level column", "drug")
                    .pick("Reference level", "none")
                    .pick("Cases column", "cases")
                    .pick("Non-cases or person-time column", "controls")
                    .pick("True level column", "truth")
                    .pick("Recorded level column", "recorded")
                    .pick("Probability column", "p"))
        .setUp(
            "typed pairs",
            form ->
                form.tick("Type in the counts of pairs")
                    .type("Both exposed", "10")
                    .type("Only the case exposed", "40")
                    .type("Only the control exposed", "10")
                    .type("Neither exposed", "40"))
        .setUp(
            "counted pairs",
            form ->
                form.pick("Pair column", "pair")
                    .pick("Exposure column", "smoker")
                    .pick("Exposed value", "1")
                    .pick("Outcome column", "status")
                    .pick("Case value", "case"))
        .check();
  }

  @Test
  void weightsCountsTermsAndLetterCase() throws Exception {
    canvas("clicked/options")
        .setUp(
            "weighted",
            form -> dustAndAsthma(form).pick("Count column", "n").pick("Weight column", "weight"))
        .setUp(
            "counted Cox",
            form ->
                form.pick("Case (event) column", "ill")
                    .pick(EXIT, "days")
                    .include("Covariates", "drug")
                    .pick("Count column", "n"))
        .setUp(
            "one term",
            form ->
                usualConfounder(form)
                    .include("Terms to correct", "smoking")
                    .tick("Correct for selection")
                    .fix("Selection factor", "1.2"))
        .setUp(
            "two genotypes",
            form ->
                form.showAdvanced()
                    .tick("Match letter case")
                    .pick("Exposure column", "genotype")
                    .pick("Exposed value", "AA")
                    .tick("Further values mean exposed")
                    .include("Further exposed values", "Aa")
                    .pick("Outcome column", "ill")
                    .pick("Case value", "true")
                    .pick("Count column", "n"))
        .setUp(
            "no deaths",
            form ->
                form.pick("Exposure column", "dose")
                    .typeAnother("Exposed value", "0.5")
                    .pick("Unexposed are", "All others")
                    .pick("Outcome column", "died")
                    .pick("Case value", "true")
                    .pick("Count column", "n")
                    .showAdvanced()
                    .tick("Go on if data are empty"))
        .check();
  }

  @Test
  void valuesArePickedFromTheLevelsOfAColumn() throws Exception {
    canvas("clicked/options")
        .tryOut(
            "two genotypes",
            "levels",
            form -> {
              assertThat(form.pick("Exposure column", "drug").entries("Exposed value"))
                  .contains("0", "1");
              assertThat(form.pick("Outcome column", "ill").entries("Case value"))
                  .contains("false", "true");
              assertThat(form.pick("Outcome column", "sex").entries("Case value"))
                  .containsExactlyInAnyOrder("F", "M");
            });
  }

  @Test
  void aValueIsTypedWhereAColumnHasNoDomain() throws Exception {
    canvas("definitions/counted-rows")
        .setUp(
            "no domain",
            form ->
                form.pick("Exposure column", "code")
                    .type("Exposed value", "D0")
                    .pick("Unexposed are", "All others")
                    .pick("Outcome column", "rash")
                    .pick("Case value", "yes"))
        .check();
  }
}
