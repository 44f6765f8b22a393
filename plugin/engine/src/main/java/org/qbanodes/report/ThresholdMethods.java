package org.qbanodes.report;

import org.qbanodes.plan.Plan;
import org.qbanodes.published.EValue;
import org.qbanodes.report.text.CommonText;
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
      prose.say(
          "E-values (VanderWeele and Ding 2017) are for a true %s of %s%s.",
          ratio.label(),
          CommonText.parameter(options.trueValue()),
          ratio == Measure.RR
              ? ""
              : options.commonOutcome()
                  ? ", after conversion to an approximate risk ratio for a common outcome"
                  : ", and assume a rare outcome");
    }
  }
}
