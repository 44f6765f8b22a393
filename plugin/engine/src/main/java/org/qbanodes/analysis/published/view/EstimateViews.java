package org.qbanodes.analysis.published.view;

import org.qbanodes.analysis.published.EValues;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.SimulationSection;
import org.qbanodes.analysis.section.StepSection;
import org.qbanodes.data.table.Design;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.page.ParameterNames;

/** The pages of published estimates: their E-values, and their correction. */
public final class EstimateViews {
  private EstimateViews() {}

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
}
