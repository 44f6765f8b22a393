package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.qbanodes.common.ResultTable;
import org.qbanodes.correction.Chain;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.published.EstimateCorrection;
import org.qbanodes.simulation.Simulation;

/** Corrected estimates that have no table, for a reader. */
public final class EstimateText {
  private EstimateText() {}

  /** Each parameter is shown under the name that {@code names} gives it. */
  public static void write(
      Sheet page,
      EstimateCorrection result,
      Chain chain,
      double level,
      UnaryOperator<String> names) {
    ResultTable table = result.table();
    List<String> header = new ArrayList<>(List.of("", ""));
    chain.scenarioColumns().forEach(name -> header.add(names.apply(name)));
    header.addAll(List.of("Estimate (" + Digits.level(level) + " interval)", "Bias"));
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < Math.min(table.rows().size(), 2 * page.maxRows()); i++) {
      String stage = table.text(i, "stage");
      List<String> row = new ArrayList<>();
      row.add(stage.equals("observed") ? table.text(i, "term") : "");
      row.add(stageName(stage, chain.isRandom()));
      for (String name : chain.scenarioColumns()) {
        row.add(stage.equals("observed") ? "" : CommonText.parameter(table.number(i, name)));
      }
      row.add(table.text(i, "measure") + " " + Digits.withInterval(table, i));
      row.add(stage.equals("corrected") ? Digits.significant(table.number(i, "bias"), 3) : "");
      rows.add(row);
      notes.add(table.text(i, "note"));
    }
    page.heading("Corrected estimates")
        .caption("Estimates before and after the corrections")
        .grid("ll" + "r".repeat(chain.scenarioColumns().size()) + "lr", header, rows)
        .more(rows.size(), table.rows().size(), "rows", table.name())
        .notes(notes)
        .note(
            "The bias is the observed estimate "
                + (Estimate.of(table, 0).measure().isRatio() ? "divided by" : "minus")
                + " the corrected one.");
    if (!result.simulations().isEmpty()) {
      Simulation first = result.simulations().get(0);
      page.note(
          "Simulated rows give the median and the simulation interval of %s iterations, seed %s."
              .formatted(Digits.count(first.settings().iterations()), first.seed()));
    }
  }

  public static String stageName(String stage, boolean random) {
    return switch (stage) {
      case "corrected" -> random ? "Corrected, at the medians" : "Corrected";
      case "systematic" -> "Simulated, systematic error only";
      case "total" -> "Simulated, total error";
      default -> CommonText.capital(stage);
    };
  }
}
