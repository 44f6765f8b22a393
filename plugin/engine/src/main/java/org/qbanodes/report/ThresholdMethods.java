package org.qbanodes.report;

import org.qbanodes.plan.Plan;
import org.qbanodes.published.EValue;
import org.qbanodes.report.text.EValueText;
import org.qbanodes.table.Measure;

/** What the methods say of tipping points and E-values. */
final class ThresholdMethods {
  private ThresholdMethods() {}

  /** The E-values, if the plan has any, are of this ratio. */
  static void write(Paragraphs prose, Plan plan, Measure ratio) {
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
