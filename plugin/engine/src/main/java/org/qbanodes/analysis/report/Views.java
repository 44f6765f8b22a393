package org.qbanodes.analysis.report;

import org.qbanodes.analysis.exposurelevels.MatrixCorrection;
import org.qbanodes.analysis.exposurelevels.view.MatrixView;
import org.qbanodes.analysis.pairs.PairAnalysis;
import org.qbanodes.analysis.pairs.view.PairsView;
import org.qbanodes.analysis.plan.Plan;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.published.EValues;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.published.view.EstimateViews;
import org.qbanodes.analysis.regression.view.RegressionView;
import org.qbanodes.analysis.tables.StratifiedAnalysis;
import org.qbanodes.analysis.tables.StudyResult;
import org.qbanodes.analysis.tables.TippingPoints;
import org.qbanodes.analysis.tables.view.StudyViews;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.simulation.Simulation;

/** The pages under their earlier names, until their callers have moved. */
public final class Views {
  private Views() {}

  public static Page contingencyTable(StudyResult r) {
    return StudyViews.contingencyTable(r);
  }

  public static Page correction(StudyResult r, TippingPoints t) {
    return StudyViews.correction(r, t);
  }

  public static Page mantelHaenszel(StratifiedAnalysis r) {
    return StudyViews.mantelHaenszel(r);
  }

  public static Page simulation(Simulation r) {
    return StudyViews.simulation(r);
  }

  public static Page eValues(EValues r) {
    return EstimateViews.eValues(r);
  }

  public static Page estimateCorrection(EstimateCorrection r) {
    return EstimateViews.estimateCorrection(r);
  }

  public static Page regression(Regression r) {
    return RegressionView.of(r);
  }

  public static Page matrixCorrection(MatrixCorrection r) {
    return MatrixView.of(r);
  }

  public static Page matchedPairs(PairAnalysis r) {
    return PairsView.of(r);
  }

  public static Page study(Plan r) {
    return StudyPortView.of(r);
  }

  public static Page report(PlanResult r) {
    return Report.of(r);
  }
}
