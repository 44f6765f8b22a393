package org.qbanodes.analysis.exposurelevels.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qbanodes.analysis.exposurelevels.Classification;
import org.qbanodes.analysis.exposurelevels.Level;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection.LevelResult;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** A corrected exposure of several levels, for a reader. */
public final class MatrixText {
  private MatrixText() {}

  public static void write(Sheet page, MatrixCorrection result) {
    stage(page, result, "Uncorrected", result.observed());
    stage(page, result, afterName(result), result.corrected());
  }

  /** What to call the levels after the correction. */
  public static String afterName(MatrixCorrection result) {
    return result.changesNothing() ? "Unchanged" : "Corrected";
  }

  private static void stage(
      Sheet page, MatrixCorrection result, String stage, List<LevelResult> levels) {
    Design design = result.design();
    List<String> header = new ArrayList<>(List.of("Level", "Cases", CommonText.noncases(design)));
    for (Measure measure : design.measures()) {
      header.add(measure + " (" + Digits.level(result.confidence()) + " CI)");
    }
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (LevelResult own : levels) {
      Level level = own.level();
      List<String> row =
          new ArrayList<>(
              List.of(level.name(), Digits.count(level.cases()), Digits.count(level.noncases())));
      for (Estimate estimate : own.estimates()) {
        row.add(Digits.withInterval(estimate));
        notes.add(estimate.note().isEmpty() ? "" : level.name() + ": " + estimate.note());
      }
      if (own.estimates().isEmpty()) {
        row.add("reference");
      }
      rows.add(row);
    }
    page.heading(stage)
        .caption(stage + " counts and estimates")
        .grid("lrrl", header, rows)
        .notes(notes);
  }

  /** The stated probabilities: once if they are the same for cases and for the rest. */
  public static void model(Sheet page, MatrixCorrection result) {
    Classification ofCases = result.ofCases();
    Classification ofNoncases = result.ofNoncases();
    Design design = result.design();
    boolean same = Set.copyOf(ofCases.entries()).equals(Set.copyOf(ofNoncases.entries()));
    page.heading("Bias model: " + (same ? "non-differential" : "differential") + " errors");
    probabilities(page, ofCases, same ? "" : " in cases");
    if (!same) {
      probabilities(page, ofNoncases, " in " + CommonText.inSentence(CommonText.noncases(design)));
    }
    page.note("What is not listed has probability 0.");
  }

  private static void probabilities(Sheet page, Classification matrix, String group) {
    page.caption("How each true level is recorded" + group)
        .grid(
            "llr",
            List.of("True level", "Recorded as", "Probability" + group),
            matrix.entries().stream()
                .filter(entry -> entry.probability() > 0)
                .map(
                    entry ->
                        List.of(
                            entry.trueLevel(),
                            entry.observedLevel(),
                            CommonText.parameter(entry.probability())))
                .toList());
  }
}
