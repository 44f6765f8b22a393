package org.qbanodes.analysis.report;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection;
import org.qbanodes.analysis.exposurelevels.view.MatrixText;
import org.qbanodes.analysis.pairs.PairAnalysis;
import org.qbanodes.analysis.pairs.view.PairsText;
import org.qbanodes.analysis.plan.Plan;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.published.EValues;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.published.view.EValueSection;
import org.qbanodes.analysis.published.view.EValueText;
import org.qbanodes.analysis.published.view.EstimateHeadline;
import org.qbanodes.analysis.published.view.EstimateSection;
import org.qbanodes.analysis.published.view.EstimateText;
import org.qbanodes.analysis.regression.view.RegressionText;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.CountSection;
import org.qbanodes.analysis.section.Forests;
import org.qbanodes.analysis.section.ScenarioSection;
import org.qbanodes.analysis.section.SimulationSection;
import org.qbanodes.analysis.section.SimulationText;
import org.qbanodes.analysis.section.StageText;
import org.qbanodes.analysis.section.StepSection;
import org.qbanodes.analysis.section.StudyHeadline;
import org.qbanodes.analysis.tables.Stage;
import org.qbanodes.analysis.tables.StratifiedAnalysis;
import org.qbanodes.analysis.tables.StudyResult;
import org.qbanodes.analysis.tables.TippingPoints;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.page.ParameterNames;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.Simulation;

/** A page for each kind of result. The nodes show them, and {@code qba} writes them to files. */
public final class Views {
  /** A port's view is made while the user waits, so it works out no more scenarios times strata. */
  private static final int QUICK_WORK = 500_000;

  private Views() {}

  /** The labelled tables, the rows left out, and the estimates. */
  public static Page contingencyTable(StudyResult result) {
    Html page = new Html("Contingency table", "");
    StageText text = new StageText(page, result.study());
    page.heading("Observed data: " + text.design());
    new CountSection(page, result.study()).observed();
    if (result.study().observed().leftOut().isEmpty()) {
      page.note("No row was left out.");
    }
    page.heading("Estimates");
    text.estimates(result.observed());
    page.notes(result.notes(null));
    return page.page(
        StudyHeadline.of(result, null).adding(CommonText.roles(result.study())), result.warnings());
  }

  /**
   * How the steps so far move the estimate and the cells, or else their scenarios.
   *
   * @param result of a study with at least one step
   */
  public static Page correction(StudyResult result, TippingPoints tippingPoints) {
    Study study = result.study();
    List<Step> steps = study.chain().steps();
    Html page = new Html(steps.get(steps.size() - 1).bias().label(), "");
    CountSection counts = new CountSection(page, study);
    StageText text = new StageText(page, study);
    new ScenarioSection(page, result).write(tippingPoints);
    List<Stage> stages = shown(result);
    if (stages.size() > 1) {
      if (!study.lacks(study.headline())) {
        page.heading("How the estimate moved");
        Forests.steps(page, result);
      }
      page.heading("Observed and corrected counts");
      counts.besideObserved(stages.get(1));
    } else {
      page.heading("Observed data: " + text.design());
      counts.observed();
    }
    page.heading("Estimates");
    stages.forEach(text::estimates);
    new StepSection(page, steps, study.design()).all();
    page.caveat(CaveatText.of(study.chain())).notes(result.notes(null));
    return page.page(StudyHeadline.of(result, null), result.warnings());
  }

  /** The observed stage, and the corrected one if there is one and something was corrected. */
  private static List<Stage> shown(StudyResult result) {
    return CaveatText.corrects(result.study().chain()) ? result.ends() : List.of(result.observed());
  }

  /** Forest plots of the observed and the corrected strata, with the estimates and the tests. */
  public static Page mantelHaenszel(StratifiedAnalysis analysis) {
    StudyResult result = analysis.result();
    Study study = result.study();
    Html page = new Html("Mantel–Haenszel analysis", "");
    List<Measure> measures =
        Stream.of(study.headline().measure(), study.design().measures().get(0)).distinct().toList();
    List<Stage> stages = shown(result);
    for (Stage stage : stages) {
      measures.forEach(measure -> Forests.strata(page, analysis, stage, measure));
    }
    StageText text = new StageText(page, study);
    text.observed(analysis);
    if (stages.size() > 1) {
      text.corrected(analysis, stages.get(1));
    } else if (CaveatText.corrects(study.chain())) {
      page.caveat("The corrections give no single table, so only the observed one is analysed.");
    }
    page.caveat(CaveatText.of(study.chain())).notes(result.notes(null));
    return page.page(StudyHeadline.of(result, null), analysis.warnings());
  }

  /**
   * The distributions, the steps, the tornado plot and the parameters; or the distributions of a
   * chosen scenario, and each one's interval.
   */
  public static Page simulation(Simulation simulation) {
    Chain chain = simulation.space().chain();
    Html page = new Html("Probabilistic bias analysis", "");
    new SimulationSection(page, simulation, ParameterNames.of(chain)).write();
    new StepSection(page, chain.steps(), chain.design()).all();
    page.caveat(CaveatText.of(chain)).notes(simulation.notes());
    return page.page(StudyHeadline.of(simulation), simulation.warnings());
  }

  /** The E-values, with the curves of confounder strengths. */
  public static Page eValues(EValues result) {
    Html page = new Html("E-value", "");
    EValueSection.write(page, result.values());
    return page.page(
        EstimateHeadline.of(result).adding(EValueText.remark(result.headline())),
        result.warnings());
  }

  /** Each estimate before and after, and the simulation if there is only one. */
  public static Page estimateCorrection(EstimateCorrection result) {
    Design design = result.chain().design();
    ParameterNames names = new ParameterNames(result.steps(), design);
    Html page = new Html("Correction of estimates", "");
    EstimateSection.corrected(page, result);
    EstimateText.write(page, result, names);
    if (result.simulations().size() == 1) {
      page.heading("Probabilistic bias analysis");
      new SimulationSection(page, result.simulations().get(0), names).write();
    }
    new StepSection(page, result.steps(), design).all();
    page.caveat(CaveatText.of(result.chain()));
    return page.page(EstimateHeadline.of(result), result.warnings());
  }

  /** A forest plot of the terms, with the model's tables. */
  public static Page regression(Regression regression) {
    Html page = new Html(RegressionText.title(regression), "");
    if (regression.hasEstimates()) {
      EstimateSection.regression(page, regression);
    }
    RegressionText.write(regression, page);
    return page.page(EstimateHeadline.of(regression), regression.warnings());
  }

  /** Each level of the exposure before and after the correction, and the matrices it was given. */
  public static Page matrixCorrection(MatrixCorrection result) {
    Html page = new Html("Misclassification of exposure levels", "");
    EstimateSection.levels(page, result);
    MatrixText.write(page, result);
    MatrixText.model(page, result);
    page.caveat(CaveatText.of(result));
    return page.page(EstimateHeadline.of(result), result.warnings());
  }

  /** The pairs, their odds ratio and its tests. */
  public static Page matchedPairs(PairAnalysis analysis) {
    Html page = new Html("Matched case-control study", "");
    PairsText.write(page, analysis);
    return page.page(EstimateHeadline.of(analysis), analysis.warnings());
  }

  /** What a plan holds, with its result before any simulation. */
  public static Page study(Plan plan) {
    Study study = plan.study();
    Html page = new Html("Study", plan.title());
    page.heading("Observed data: " + new StageText(page, study).design());
    new CountSection(page, study).observed();
    new StepSection(page, study.chain().steps(), study.design()).all();
    int scenarios = study.model().space().scenarios();
    if (study.chain().steps().isEmpty()) {
      page.paragraph("There is no correction yet.");
    } else if (scenarios > 1) {
      page.paragraph("The listed values combine into " + Digits.count(scenarios) + " scenarios.");
    }
    if (plan.psa() != null) {
      page.heading("Simulation").paragraph(SimulationText.describe(plan.psa(), scenarios));
    }
    if ((long) scenarios * study.model().size(study.model().steps()) > QUICK_WORK) {
      return page.page(
          StudyHeadline.observed(study),
          Stream.concat(study.observed().notices().stream(), study.chain().warnings().stream())
              .toList());
    }
    StudyResult result = StudyResult.of(study, Progress.NONE);
    return page.page(StudyHeadline.of(result, null), result.warnings());
  }

  /**
   * The whole analysis with its assumptions, for a reviewer. The same plan and seed give the same
   * file.
   */
  public static Page report(PlanResult result) {
    return new Report(result).page();
  }
}
