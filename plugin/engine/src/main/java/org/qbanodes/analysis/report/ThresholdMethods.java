package org.qbanodes.analysis.report;

import org.qbanodes.analysis.plan.Plan;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.published.view.EValueText;
import org.qbanodes.data.table.Measure;
import org.qbanodes.presentation.page.Paragraphs;

/** What the methods say of tipping points and E-values. */
public final class ThresholdMethods {
  private ThresholdMethods() {}

  /** The E-values, if the plan has any, are of this ratio. */
  public static void write(Paragraphs prose, Plan plan, Measure ratio) {
    if (!plan.tippingPoints().isEmpty()) {
      prose.say(
          "Tipping points were found by varying one parameter and holding the others as stated%s.",
          plan.study().chain().isRandom() ? ", distributions at their medians" : "");
    }
    EValue.Options options = plan.eValue();
    if (options != null) {
      prose.say("%s", EValueText.methods(options, ratio));
    }
  }
}
