package org.qbanodes.analysis.published.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.qbanodes.analysis.published.CorrectionLine;
import org.qbanodes.analysis.published.CorrectionLine.Stage;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;
import org.qbanodes.simulation.Simulation;

/** Corrected estimates that have no table, for a reader. */
public final class EstimateText {
  private EstimateText() {}

  /** Each parameter is shown under the name that {@code names} gives it. */
  public static void write(Sheet page, EstimateCorrection result, UnaryOperator<String> names) {
    Chain chain = result.chain();
    List<CorrectionLine> lines = result.lines();
    List<String> header = new ArrayList<>(List.of("", ""));
    chain.scenarioColumns().forEach(name -> header.add(names.apply(name)));
    header.addAll(List.of("Estimate (" + Digits.level(result.level()) + " interval)", "Bias"));
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (CorrectionLine line : shown(page, result)) {
      boolean observed = line.stage() == Stage.OBSERVED;
      List<String> row = new ArrayList<>();
      row.add(observed ? line.term() : "");
      row.add(stageName(line.stage(), chain));
      for (int i = 0; i < chain.scenarioColumns().size(); i++) {
        row.add(observed ? "" : CommonText.parameter(line.values().get(i)));
      }
      row.add(line.estimate().measure() + " " + Digits.withInterval(line.estimate()));
      row.add(line.stage() == Stage.CORRECTED ? Digits.significant(line.bias(), 3) : "");
      rows.add(row);
      notes.add(line.estimate().note());
    }
    page.heading(CaveatText.corrects(chain) ? "Corrected estimates" : "Estimates")
        .caption("Estimates before and after the corrections")
        .grid("ll" + "r".repeat(chain.scenarioColumns().size()) + "lr", header, rows)
        .more(rows.size(), lines.size(), "rows", "estimates")
        .notes(notes)
        .note(
            "The bias is the uncorrected estimate "
                + (lines.get(0).estimate().measure().isRatio() ? "divided by" : "minus")
                + " the corrected one.");
    if (!result.simulations().isEmpty()) {
      Simulation first = result.simulations().get(0);
      page.note(
          "Simulated rows give the median and the simulation interval of %s iterations, seed %s."
              .formatted(Digits.count(first.settings().iterations()), first.seed()));
    }
  }

  /** The lines that fit on the page. */
  public static List<CorrectionLine> shown(Sheet page, EstimateCorrection result) {
    return result.lines().subList(0, Math.min(result.lines().size(), 2 * page.maxRows()));
  }

  /** As {@link #stageName(Stage, boolean)}, but what no step can move is not called corrected. */
  public static String stageName(Stage stage, Chain chain) {
    return stage == Stage.CORRECTED && !CaveatText.corrects(chain)
        ? "Unchanged"
        : stageName(stage, chain.isRandom());
  }

  public static String stageName(Stage stage, boolean random) {
    return switch (stage) {
      case OBSERVED -> "Uncorrected";
      case CORRECTED -> random ? "Corrected, at the medians" : "Corrected";
      case SYSTEMATIC -> "Simulated, systematic error only";
      case TOTAL -> "Simulated, total error";
    };
  }
}
