package org.qbanodes.analysis.eventtimes.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.CumulativeIncidence;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;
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
   * A table with a row for each of these landmarks and each scenario.
   *
   * @param titles of the columns of the labels and of the people
   */
  public static <L, D> Sheet table(
      Sheet page,
      CumulativeIncidence<L, D> incidences,
      List<L> landmarks,
      List<String> titles,
      Function<L, String> label,
      ToLongFunction<L> people) {
    CorrectedTerms<D> result = incidences.corrected();
    boolean several = result.scenarios().size() > 1;
    String level = Digits.level(result.confidence());
    List<String> header = new ArrayList<>(titles);
    header.add("Uncorrected\n% (" + level + " CI)");
    header.add(CorrectedTermsText.correctedName(result) + "\n% (" + level + " CI)");
    if (several) {
      header.add(1, "Scenario");
    }
    if (result.isSimulated()) {
      header.add(ErrorStage.TOTAL.label() + "\n% (" + level + " simulation interval)");
    }
    int all = landmarks.size() * result.scenarios().size();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(all, page.maxRows()); i++) {
      L at = landmarks.get(i / result.scenarios().size());
      Scenario<D> scenario = result.scenarios().get(i % result.scenarios().size());
      List<String> row = new ArrayList<>(List.of(label.apply(at)));
      if (several) {
        row.add(CorrectedTermsText.listed(result, scenario));
      }
      row.add(Digits.count(people.applyAsLong(at)));
      row.add(percent(incidences.uncorrected(at)));
      row.add(scenario.isPossible() ? percent(incidences.corrected(at, scenario)) : "impossible");
      if (result.isSimulated()) {
        row.add(percent(incidences.simulated(at, scenario, ErrorStage.TOTAL)));
      }
      rows.add(row);
    }
    return page.grid(several ? "llrl" : "lrl", header, rows)
        .more(rows.size(), all, "rows", "incidence");
  }
}
