package org.qbanodes.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.ScenarioGrid;
import org.qbanodes.analysis.SmallCounts;
import org.qbanodes.analysis.Stage;
import org.qbanodes.analysis.StudyResult;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.plan.PlanResult;
import org.qbanodes.plan.PlanWriter;
import org.qbanodes.report.chart.Colour;
import org.qbanodes.report.chart.Forest;
import org.qbanodes.report.chart.Forest.Mark;
import org.qbanodes.report.chart.Forest.Row;
import org.qbanodes.report.text.CaveatText;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Digits;
import org.qbanodes.report.text.Footnotes;
import org.qbanodes.report.text.ScenarioText;
import org.qbanodes.report.text.SimulationText;
import org.qbanodes.report.text.StageText;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.study.Study;
import org.qbanodes.table.Measure;

/** The report of a plan: the answer first, then its assumptions, its details, and the plan. */
final class Report {
  /** A longer plan is in the file, but is folded away and not printed. */
  private static final int PRINTED_LINES = 150;

  /** A larger plan is not in the file. */
  private static final int MAX_PLAN_CHARACTERS = 2_000_000;

  private final PlanResult all;
  private final StudyResult result;
  private final Study study;
  private final @Nullable Simulation simulation;
  private final String level;
  private final boolean corrects;
  private final Html page;
  private final StageText stages;

  Report(PlanResult all) {
    this.all = all;
    result = all.result();
    study = result.study();
    simulation = all.simulation();
    level = Digits.level(study.settings().confidence());
    corrects = CaveatText.corrects(study.chain());
    String title = all.plan().title();
    page =
        title.isBlank()
            ? new Html("Report", "Quantitative bias analysis")
            : new Html("Quantitative bias analysis", title);
    stages = new StageText(page, study);
  }

  Page page() {
    summary();
    page.heading("Methods");
    Methods.paragraphs(all).forEach(page::paragraph);
    page.notes(result.notes(simulation));
    stages.observed(all.stratified());
    if (result.observed().strata().size() > 1) {
      Forests.strata(page, all.stratified(), result.observed(), study.headline().measure());
    }
    new StepSection(page, study.chain().steps(), study.design()).all();
    if (corrects && result.corrected().isPresent()) {
      stages.corrected(all.stratified(), result.corrected().get());
      if (study.chain().steps().size() > 1) {
        Forests.steps(page, result);
      }
    }
    new ScenarioSection(page, result).write(all.tipping());
    if (simulation != null) {
      page.heading("Probabilistic bias analysis");
      new SimulationSection(page, simulation, ParameterNames.of(study.chain())).write();
    }
    if (!all.eValues().isEmpty()) {
      EValueSection.write(page, corrects ? all.eValues() : all.eValues().subList(0, 1));
    }
    plan();
    return page.page(StudyHeadline.of(result, simulation), all.warnings());
  }

  /** One way to estimate every measure: a row of the figure, and a column of the table. */
  private record Analysis(
      String name,
      String interval,
      Mark mark,
      Colour colour,
      Function<Measure, Estimate> estimate) {
    String label() {
      return name + "\n(" + interval + ")";
    }
  }

  private List<Analysis> analyses() {
    Pooling pooling = study.settings().pooling();
    String confidence = level + " confidence interval";
    List<Analysis> analyses = new ArrayList<>();
    for (Stage stage : corrects ? result.ends() : List.of(result.observed())) {
      boolean observed = stage.step() == 0;
      analyses.add(
          new Analysis(
              observed ? "Conventional" : "Corrected" + stages.atMedians(),
              confidence,
              Mark.SQUARE,
              observed ? Colour.BLACK : Colour.BLUE,
              measure -> estimate(stage, new Estimator(pooling, measure))));
    }
    ScenarioGrid grid = result.scenarios();
    if (corrects && grid.size() > 1) {
      analyses.add(
          new Analysis(
              "Corrected" + stages.atMedians(),
              ScenarioText.range(grid, study.headline().measure()).note(),
              Mark.RANGE,
              Colour.BLUE,
              measure -> ScenarioText.range(grid, measure)));
      if (simulation != null) {
        Simulation each = simulation;
        analyses.add(
            new Analysis(
                "Simulated, total error",
                SimulationText.span(each, study.headline().measure()).note(),
                Mark.RANGE,
                Colour.VERMILION,
                measure -> SimulationText.span(each, measure)));
      }
    } else if (simulation != null) {
      ScenarioResult only = simulation.scenarios().get(0);
      analyses.add(
          new Analysis(
              "Simulated, total error",
              level + " simulation interval",
              Mark.CIRCLE,
              Colour.VERMILION,
              measure -> only.summary(ErrorStage.TOTAL, measure).estimate()));
    }
    return analyses;
  }

  private Estimate estimate(Stage stage, Estimator estimator) {
    return SmallCounts.noted(study, estimator, stage.estimate(estimator));
  }

  private void summary() {
    Measure headline = study.headline().measure();
    List<Analysis> analyses = analyses();
    page.heading("Summary");
    Forests.figure(
        page,
        Forest.of(
            headline,
            List.of("", headline + " (interval)", ""),
            analyses.stream().map(analysis -> row(analysis, headline)).toList()),
        CommonText.headline(study)
            + (corrects
                ? ", before and after correction for "
                    + CommonText.list(
                        study.chain().effectiveSteps().stream()
                            .map(step -> CommonText.inSentence(step.bias().label()))
                            .distinct()
                            .toList())
                    + "."
                : "."));
    List<String> header = new ArrayList<>(List.of(""));
    analyses.forEach(analysis -> header.add(analysis.label()));
    List<List<String>> rows = new ArrayList<>();
    Footnotes notes = new Footnotes();
    for (Measure measure : study.design().measures()) {
      List<String> row = new ArrayList<>(List.of(CommonText.capital(measure.label())));
      for (Analysis analysis : analyses) {
        String note =
            analysis.mark() == Mark.RANGE ? "" : analysis.estimate().apply(measure).note();
        row.add(notes.mark(row(analysis, measure).text(), note));
      }
      rows.add(row);
    }
    page.caption(
            corrects && analyses.size() > 1
                ? "Conventional beside bias-adjusted results"
                : "Conventional results")
        .grid("l", header, rows)
        .notes(notes.lines());
    page.caveat(
        CaveatText.of(study.chain())
            + (simulation == null
                ? ""
                : " A simulation interval is not a confidence interval: it shows the uncertainty that the assumptions and the data imply."));
  }

  private static Row row(Analysis analysis, Measure measure) {
    return Row.of(
        analysis.label(), analysis.mark(), analysis.colour(), analysis.estimate().apply(measure));
  }

  private void plan() {
    String yaml = PlanWriter.yaml(all.plan());
    page.heading("To reproduce this analysis");
    page.paragraph(
        "Made with "
            + Assets.product()
            + (simulation == null
                ? "."
                : ", in %s iterations from seed %s."
                    .formatted(
                        Digits.count(simulation.settings().iterations()), simulation.seed())));
    if (yaml.length() > MAX_PLAN_CHARACTERS) {
      page.caveat(
          "The plan has %s characters, which is too many to be included. Write it with qba run --save-plan or the Plan Writer node, and keep it with this report. As YAML, its SHA-256 is %s."
              .formatted(Digits.count(yaml.length()), sha256(yaml)));
      return;
    }
    boolean folded = yaml.lines().count() > PRINTED_LINES || yaml.length() > 200 * PRINTED_LINES;
    page.paragraph(
        "The plan holds the counts and every setting, and no row about a person. Save it as plan.yaml, and run it with the command qba run plan.yaml or the Plan Reader node."
            + (folded ? " It is too long to print: take it from the HTML file." : ""));
    page.plan(yaml, folded);
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
