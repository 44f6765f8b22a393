package org.qbanodes.analysis.exposurelevels.view;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection.LevelResult;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.Forests;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Forest;
import org.qbanodes.presentation.chart.Forest.Mark;
import org.qbanodes.presentation.chart.Forest.Row;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.Digits;

/** The page of a correction for misclassified exposure levels. */
public final class MatrixView {
  private MatrixView() {}

  /** Each level of the exposure before and after the correction, and the matrices it was given. */
  public static Page of(MatrixCorrection result) {
    Html page = new Html("Misclassification of exposure levels", "");
    forest(page, result);
    MatrixText.write(page, result);
    MatrixText.model(page, result);
    page.caveat(caveat(result));
    return page.page(headline(result), result.warnings());
  }

  /** Each level against the reference. */
  private static Headline headline(MatrixCorrection result) {
    boolean corrects = !result.changesNothing();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < result.corrected().size(); i++) {
      LevelResult level = result.corrected().get(i);
      if (!level.estimates().isEmpty()) {
        String before = corrects ? observed(result.observed().get(i).estimates().get(0)) : "";
        lines.add(Line.of(level.level().name(), level.estimates().get(0), before));
      }
    }
    return Headline.ofPeers(
        "%s %s against %s, with %s"
            .formatted(
                corrects ? "Corrected" : "Uncorrected",
                result.headline().measure().label(),
                result.reference(),
                Headline.confidence(result.confidence())),
        lines,
        "levels",
        corrects ? "" : caveat(result));
  }

  private static String observed(Estimate estimate) {
    return "uncorrected: " + Digits.estimate(estimate.value(), estimate.measure().isRatio());
  }

  private static void forest(Html page, MatrixCorrection result) {
    Measure measure = result.design().measures().get(0);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < result.observed().size(); i++) {
      LevelResult observed = result.observed().get(i);
      LevelResult corrected = result.corrected().get(i);
      if (!observed.estimates().isEmpty()) {
        rows.add(Row.heading(observed.level().name()));
        rows.add(Row.of("Uncorrected", Mark.SQUARE, Colour.BLACK, observed.estimates().get(0)));
        rows.add(
            Row.of(
                MatrixText.afterName(result),
                Mark.SQUARE,
                Colour.BLUE,
                corrected.estimates().get(0)));
      }
    }
    Forests.figure(
        page,
        Forest.of(
            measure, List.of("Level", Forests.header(measure, result.confidence()), ""), rows),
        "The %s of each level against %s, before and after the correction."
            .formatted(measure.label(), result.reference()));
  }

  /** What a reader must bear in mind about the result. */
  public static String caveat(MatrixCorrection result) {
    return result.changesNothing()
        ? "The matrix changes nothing. " + CaveatText.UNCORRECTED
        : CaveatText.ASSUMPTIONS;
  }
}
