package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.eventtimes.CorrectedTerms;
import org.qbanodes.eventtimes.Risk;
import org.qbanodes.simulation.ErrorStage;

/** Cumulative incidences, for a reader. */
public final class RiskText {
  private RiskText() {}

  /** In per cent, with its interval. */
  public static String percent(Risk risk) {
    return Digits.withInterval(100 * risk.value(), 100 * risk.lower(), 100 * risk.upper(), false);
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
