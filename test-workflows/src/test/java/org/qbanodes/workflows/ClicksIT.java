package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIf;

/**
 * Sets up fresh nodes in KNIME's own dialogs, in Chromium, by clicking and typing alone. The data
 * and the expected results are those of a definition; its settings for our nodes are not used.
 */
@EnabledIf("org.qbanodes.workflows.Editor#canStart")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClicksIT {
  private static final String TRIANGULAR = "Triangular distribution";
  private static final String UNIFORM = "Uniform distribution";
  private static final String BETA = "Beta distribution";
  private static final String EFFECT = "Effect on outcome";
  private static final String MISCLASSIFIED = "What is misclassified, and what you know";

  private static Editor editor;

  @BeforeAll
  static void start() throws Exception {
    FileTrees.empty(Canvas.SCREENSHOTS);
    editor = new Editor(Knime.require());
    editor.connect();
  }

  @AfterAll
  static void stop() throws Exception {
    if (editor != null) {
      editor.close();
    }
  }

  private static Canvas canvas(String definition) throws Exception {
    Path folder = Files.createTempDirectory(editor.work, "made");
    return Canvas.empty(editor, Definition.read(Path.of(definition + ".yaml")), folder);
  }

  @Test
  void theCohortTemplatesChainWithStrata() throws Exception {
    canvas("clicked/stratified-cohort")
        .setUp("table", form -> dustAndAsthma(form).include("Stratify by", "sex"))
        .setUp("pooled", form -> form.tick("Test-based intervals"))
        .setUp("misclassification", ClicksIT::selfReportedAsthma)
        .setUp(
            "selection",
            form -> {
              triangle(form, "Exposed cases", "0.45", "0.5", "0.55");
              triangle(form, "Unexposed cases", "0.44", "0.49", "0.54");
              form.fix("Exposed non-cases", "0.32").fix("Unexposed non-cases", "0.28");
            })
        .setUp(
            "confounding",
            form -> {
              triangle(form, EFFECT, "1.5", "2", "3");
              uniform(form, "Prevalence, exposed", "0.8", "0.95");
              uniform(form, "Prevalence, unexposed", "0.4", "0.6");
            })
        .setUp("simulation", form -> form.type("Iterations", "50000").type("Seed", "7"))
        .setUp("plan", form -> form.type("File", "data/plan.yaml").tick("Overwrite"))
        .setUp("plan read back", form -> form.type("Plan file", "data/plan.yaml"))
        .setUp("e-value", form -> form.type("True value", "1.2"))
        .setUp("report", form -> form.type("Title", "Dust, by sex").tick("Include E-values"))
        .check();
  }

  private static Form dustAndAsthma(Form form) {
    return form.pick("Exposure column", "dust")
        .pick("Exposed value", "yes")
        .pick("Outcome column", "asthma")
        .pick("Case value", "yes");
  }

  private static void selfReportedAsthma(Form form) {
    form.pick(MISCLASSIFIED, "Outcome: Sensitivity and specificity")
        .tick("Sensitivity is differential");
    form.state("Sensitivity, exposed", BETA).type("Alpha", "90").type("Beta", "10");
    form.state("Sensitivity, unexposed", BETA).type("Alpha", "85").type("Beta", "15");
    uniform(form, "Specificity", "0.99", "1");
    form.add("Add correlation")
        .pick("First parameter", "Sensitivity (exposed)")
        .pick("Second parameter", "Sensitivity (unexposed)")
        .type("Correlation (rho)", "0.8");
    form.type("Justification", "Self-reported.");
  }

  private static void uniform(Form form, String parameter, String min, String max) {
    form.state(parameter, UNIFORM).type("Minimum", min).type("Maximum", max);
  }

  private static void triangle(Form form, String parameter, String min, String mode, String max) {
    form.state(parameter, TRIANGULAR).type("Minimum", min).type("Mode", mode).type("Maximum", max);
  }

  private static Form eventAndExit(Form form) {
    return form.pick("Case (event) column", "event").pick("Exit time", "exit");
  }

  @Test
  void aNestedCaseControlStudy() throws Exception {
    canvas("definitions/nested-case-control")
        .setUp(
            "Four controls a case",
            form ->
                eventAndExit(form).pick("Entry time", "entry").include("Match exactly on", "sex"))
        .setUp(
            "Matched analysis",
            form ->
                form.pick("Case (event) column", "setCase")
                    .include("Matched set", "riskSet")
                    .tick("The sets are risk sets")
                    .include("Covariates", "exposed", "age")
                    .pick("Offset column", "setOffset"))
        .setUp("Room for confounding", form -> {})
        .setUp(
            "Weighted analysis",
            form ->
                eventAndExit(form)
                    .pick("Entry time", "entry")
                    .include("Baseline strata", "sex")
                    .include("Covariates", "exposed", "age")
                    .pick("Weight column", "samplingWeight"))
        .check();
  }

  @Test
  void aCaseCohortStudy() throws Exception {
    canvas("definitions/case-cohort")
        .setUp(
            "A quarter of each sex",
            form ->
                form.pick("Case (event) column", "event")
                    .include("Sampling strata", "sex")
                    .type("Subcohort fraction", "0.25"))
        .setUp(
            "Borgan II",
            form ->
                eventAndExit(form)
                    .tick("The rows are a case-cohort sample")
                    .include("Covariates", "exposed", "age")
                    .choose("Estimator", "Borgan II")
                    .include("Sampling strata", "sex"))
        .check();
  }

  @Test
  void listsOfLevelsAndCalipers() throws Exception {
    canvas("definitions/cohort-options")
        .setUp(
            "full cohort",
            form ->
                eventAndExit(form)
                    .pick("Entry time", "entry")
                    .include("Baseline strata", "sex")
                    .include("Covariates", "exposed", "age", "stage")
                    .add("Add reference level")
                    .pick("Covariate", "stage")
                    .pick("Reference level", "3"))
        .setUp(
            "sizes by stratum",
            form -> {
              form.pick("Case (event) column", "event").include("Sampling strata", "sex");
              form.pick("Subcohort", "A number for each stratum");
              form.add("Add stratum").pick("Stratum", "F").type("People", "30");
              form.add("Add stratum").pick("Stratum", "M").type("People", "50");
              form.choose("Cases to take", "A number").type("Number of cases", "60");
            })
        .setUp(
            "within five years",
            form -> {
              form.pick("Case (event) column", "ill").type("Controls for each case", "2");
              form.pick("Entry time", "start").pick("Exit time", "end");
              form.add("Add caliper").pick("Caliper column", "age").type("Within", "5");
            })
        .check();
  }

  @Test
  void aMisclassifiedConfounderAndAParameterTable() throws Exception {
    canvas("definitions/misclassification")
        .setUp("stratified", form -> fourCells(form).include("Stratify by", "pile"))
        .setUp(
            "confounder",
            form ->
                form.pick(MISCLASSIFIED, "Confounder: Sensitivity and specificity")
                    .pick("Its value that means present", "yes")
                    .fix("Sensitivity", "0.97"))
        .setUp(
            "by stratum",
            form ->
                form.pick(MISCLASSIFIED, "Outcome: Sensitivity and specificity")
                    .state("Sensitivity", "Table: by stratum")
                    .pick("Column of values", "se")
                    .pick("Column of strata", "pile"))
        .check();
  }

  private static Form fourCells(Form form) {
    return form.pick("Each row is", "The four cells of a table")
        .pick("Exposed cases", "exposedCases")
        .pick("Unexposed cases", "unexposedCases")
        .pick("Exposed non-cases", "exposedNoncases")
        .pick("Unexposed non-cases", "unexposedNoncases");
  }

  @Test
  void aMetaAnalysis() throws Exception {
    canvas("definitions/meta-analysis")
        .setUp("Trials as strata", form -> fourCells(form).include("Stratify by", "trial"))
        .setUp("Pooled", form -> form.tick("Exact and mid-p results").tick("Test-based intervals"))
        .check();
  }

  @Test
  void scenariosAndATippingPoint() throws Exception {
    canvas("definitions/scenario-grid")
        .setUp("Asthma", ClicksIT::fourCells)
        .setUp(
            "Every combination",
            form -> {
              form.state(EFFECT, "List of values").type("Values", "1.5 2 3 4 6 8");
              form.fix("Prevalence, exposed", "0.9")
                  .state("Prevalence, unexposed", "Evenly spaced values")
                  .type("Minimum", "0.1")
                  .type("Maximum", "0.9")
                  .type("Number of values", "5");
            })
        .setUp(
            "Tipping point",
            form ->
                usualConfounder(form)
                    .tick("Find a tipping point")
                    .pick("Parameter to vary", "Effect"))
        .check();
  }

  private static Form usualConfounder(Form form) {
    return form.fix(EFFECT, "2")
        .fix("Prevalence, exposed", "0.9")
        .fix("Prevalence, unexposed", "0.5");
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
                    .pick("Observed level column", "recorded")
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
                    .pick("Exit time", "days")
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
                form.tick("Match letter case")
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

  private static Canvas withATable() throws Exception {
    return canvas("clicked/fresh").setUp("table", ClicksIT::fourCells);
  }

  @Test
  void aWrongNumberIsMarkedBeforeOk() throws Exception {
    Canvas canvas = withATable();
    canvas.tryOut(
        "misclassification",
        "85",
        form -> assertMarked(form.parameter("Sensitivity"), "Value", "85", "0.85"));
    canvas.tryOut("simulation", "50", form -> assertMarked(form, "Iterations", "50", "500"));
    canvas.tryOut("table", "95", form -> assertMarked(form, "Confidence level", "95", "0.9"));
  }

  /** The number must stay: a field that turns 85 into 1 removes the correction unnoticed. */
  private static void assertMarked(Form form, String title, String wrong, String right) {
    assertThat(form.type(title, right).marks()).isEmpty();
    assertThat(form.type(title, wrong).marks()).hasSize(1);
    assertThat(form.value(title)).isEqualTo(wrong);
  }

  @Test
  void tickingDifferentialKeepsTheValue() throws Exception {
    withATable()
        .setUp(
            "misclassification",
            form -> {
              form.fix("Sensitivity", "0.85").tick("Sensitivity is differential");
              assertThat(form.parameter("Sensitivity, cases").value("Value")).isEqualTo("0.85");
              assertThat(form.parameter("Sensitivity, non-cases").value("Value")).isEqualTo("0.85");
            })
        .check();
  }

  @Test
  void theLongDialogsAreShort() throws Exception {
    Canvas canvas = withATable();
    canvas.tryOut("selection", "height", form -> assertThat(form.height()).isLessThan(738));
    canvas.tryOut(
        "confounding",
        "four levels",
        form -> {
          form.pick("Confounder is given by", "Confounder with three or more levels");
          form.add("Add level");
          assertThat(form.words()).filteredOn("Share of exposed"::equals).hasSize(3);
          assertThat(form.height()).isLessThan(1647);
        });
  }

  @TestFactory
  Stream<DynamicTest> aTemplateOpensReadyToExecute() throws IOException {
    return Definition.selected().stream()
        .filter(Definition::isTemplate)
        .map(
            template ->
                dynamicTest(
                    template.name(),
                    () -> {
                      Path folder = unpack(template.archive()).resolve(template.name());
                      Canvas.saved(editor, template, folder)
                          .checkReadyToExecute()
                          .confirmEachDialog();
                    }));
  }

  /** Some of these have a reader that does not know its columns yet, which must not lose them. */
  @TestFactory
  Stream<DynamicTest> okChangesNoSettingOfFormat1() throws IOException {
    return FileTrees.files(Fixture.FOLDER).stream()
        .map(archive -> archive.getFileName().toString().replace(".knwf", ""))
        .filter(Definition::selects)
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      Path unpacked = unpack(Fixture.FOLDER.resolve(name + ".knwf"));
                      Definition saved = Definition.read(Fixture.definitionIn(unpacked, name));
                      Canvas.saved(editor, saved, unpacked.resolve(name))
                          .pressOkInEachDialog(form -> {});
                    }));
  }

  /**
   * Each list of settings begins with its node's factory, and WorkflowsIT wants one of each node.
   */
  @Test
  @Order(Integer.MAX_VALUE)
  void everyNodePassedATestAbove() throws IOException {
    for (Path list : FileTrees.files(Path.of("settings"))) {
      assertThat(editor.passed).contains(Files.readAllLines(list).get(0));
    }
  }

  private static Path unpack(Path archive) throws IOException {
    Path folder = Files.createTempDirectory(editor.work, "saved");
    FileTrees.unzip(archive, folder);
    return folder;
  }
}
