package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qbanodes.common.ResultTable;
import org.qbanodes.exposurelevels.Classification;
import org.qbanodes.exposurelevels.MatrixCorrection;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** A corrected exposure of several levels, for a reader. */
public final class MatrixText {
  private MatrixText() {}

  public static void write(Sheet page, MatrixCorrection result, Design design, double level) {
    List<String> header = new ArrayList<>(List.of("Level", "Cases", CommonText.noncases(design)));
    for (Measure measure : design.measures()) {
      header.add(measure + " (" + Digits.level(level) + " CI)");
    }
    for (String stage : List.of("observed", "corrected")) {
      ResultTable cells = result.cells().where("stage", stage);
      List<List<String>> rows = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      for (int i = 0; i < cells.rows().size(); i++) {
        String name = cells.text(i, "level");
        List<String> row = new ArrayList<>(List.of(name));
        row.add(Digits.count(cells.number(i, "cases")));
        row.add(Digits.count(cells.number(i, cells.columns().get(3).name())));
        ResultTable estimates = result.estimates().where("stage", stage).where("level", name);
        for (int j = 0; j < estimates.rows().size(); j++) {
          row.add(Digits.withInterval(estimates, j));
          String note = estimates.text(j, "note");
          notes.add(note.isEmpty() ? "" : name + ": " + note);
        }
        if (estimates.rows().isEmpty()) {
          row.add("reference");
        }
        rows.add(row);
      }
      page.heading(CommonText.capital(stage))
          .caption(CommonText.capital(stage) + " counts and estimates")
          .grid("lrrl", header, rows)
          .notes(notes);
    }
  }

  /** The stated probabilities: once if they are the same for cases and for the rest. */
  public static void model(
      Sheet page, Classification ofCases, Classification ofNoncases, Design design) {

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
