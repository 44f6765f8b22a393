package org.qbanodes.analysis.eventtimes.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.ErrorStage;

/** Cumulative incidences, for a reader. */
public final class RiskText {
  private RiskText() {}

  /** In per cent, with its interval. */
  public static String percent(Risk risk) {
    return Digits.withInterval(100 * risk.value(), 100 * risk.lower(), 100 * risk.upper(), false);
  }

  /**
   * Such as "Time 5", or "drug = 1, time 5".
   *
   * @param column of the groups; null if there are none
   */
  public static String label(@Nullable String column, String group, double time) {
    return (column == null ? "Time " : column + " = " + group + ", time ") + Digits.plain(time);
  }

  /**
   * A table's row: the label, the scenario if there are several, the people, and the three risks.
   *
   * @param risks uncorrected, corrected, and with total error
   */
  public static List<String> row(
      String label, CorrectedTerms<?> result, Scenario<?> scenario, long people, Risk... risks) {
    List<String> row = new ArrayList<>(List.of(label));
    if (result.scenarios().size() > 1) {
      row.add(CorrectedTermsText.listed(result, scenario));
    }
    row.add(Digits.count(people));
    row.add(percent(risks[0]));
    row.add(scenario.isPossible() ? percent(risks[1]) : "impossible");
    if (result.isSimulated()) {
      row.add(percent(risks[2]));
    }
    return row;
  }

  /** The headers of a risk before and after the correction, and with total error if simulated. */
  public static List<String> headers(CorrectedTerms<?> corrected) {
    String level = Digits.level(corrected.confidence());
    List<String> headers = new ArrayList<>();
    headers.add("Uncorrected\n% (" + level + " CI)");
    headers.add(CorrectedTermsText.correctedName(corrected) + "\n% (" + level + " CI)");
    if (corrected.isSimulated()) {
      headers.add(ErrorStage.TOTAL.label() + "\n% (" + level + " simulation interval)");
    }
    return headers;
  }
}
