package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.published.EValue;

/** E-values, for a reader. */
public final class EValueText {
  private static final int MAX_NOTES = 10;

  private EValueText() {}

  /** At least one E-value. Each note is given once, with the terms that it is about. */
  public static void write(Sheet page, List<EValue> values) {
    List<EValue> shown = values.subList(0, Math.min(values.size(), page.maxRows()));
    List<List<String>> rows = new ArrayList<>();
    for (EValue value : shown) {
      rows.add(
          List.of(
              value.term(),
              value.estimate().measure() + " " + Digits.withInterval(value.estimate()),
              Digits.ratio(value.ofEstimate()),
              Digits.ratio(value.ofInterval())));
    }
    page.heading("E-values")
        .caption("E-values of the estimates and of their nearer confidence limits")
        .grid("llr", List.of("", "Estimate (interval)", "E-value", "Of the nearer limit"), rows)
        .more(rows.size(), values.size(), "E-values", "eValues")
        .paragraph(
            "An E-value is the least risk ratio that an unmeasured confounder would need, with both"
                + " the exposure and the outcome, to move the estimate or the limit to "
                + CommonText.parameter(values.get(0).trueValue())
                + ".");
    List<String> notes =
        shown.stream()
            .flatMap(value -> value.notes().stream())
            .distinct()
            .limit(MAX_NOTES)
            .toList();
    for (String note : notes) {
      List<String> terms =
          shown.stream().filter(value -> value.notes().contains(note)).map(EValue::term).toList();
      page.note((terms.size() == shown.size() ? "" : String.join(", ", terms) + ": ") + note);
    }
  }
}
