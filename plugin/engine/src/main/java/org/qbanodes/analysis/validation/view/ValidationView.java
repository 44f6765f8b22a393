package org.qbanodes.analysis.validation.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qbanodes.analysis.validation.AccuracyEstimate;
import org.qbanodes.analysis.validation.Grouping;
import org.qbanodes.analysis.validation.Interval;
import org.qbanodes.analysis.validation.ValidationResult;
import org.qbanodes.analysis.validation.ValidationStudy;
import org.qbanodes.presentation.chart.Axis;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Forest;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.LeftOutText;

/** The page of a validation study. */
public final class ValidationView {
  private static final int PIXELS = 280;

  private ValidationView() {}

  public static Page page(ValidationResult result) {
    Html page = new Html("Validation study", "");
    page.figure(forest(result), "What this design can estimate, with confidence intervals.");
    ValidationText.estimates(page, result);
    ValidationText.tests(page, result);
    page.heading("Counts");
    ValidationText.counts(page, result.study());
    LeftOutText.write(page, result.leftOut());
    return page.page(headline(result), result.warnings());
  }

  private static Headline headline(ValidationResult result) {
    List<Headline.Line> lines =
        result.estimates().stream()
            .map(
                one ->
                    new Headline.Line(
                        ValidationText.name(result.study(), one),
                        ValidationText.withInterval(one.estimate()),
                        Headline.confidence(result.level()),
                        false))
            .toList();
    return Headline.ofPeers(
        "Accuracy of the recorded status",
        lines,
        "estimates",
        ValidationText.design(result.study()));
  }

  private static Forest forest(ValidationResult result) {
    ValidationStudy study = result.study();
    boolean grouped = study.grouping() != Grouping.NONE;
    List<Forest.Row> rows = new ArrayList<>();
    String last = "";
    for (AccuracyEstimate one : result.estimates()) {
      String quantity = CommonText.capital(one.quantity().words());
      if (grouped && !quantity.equals(last)) {
        rows.add(Forest.Row.heading(quantity));
      }
      last = quantity;
      Interval estimate = one.estimate();
      rows.add(
          new Forest.Row(
              grouped ? study.shortLabel(one.group()) : quantity,
              Forest.Mark.SQUARE,
              Colour.BLACK,
              estimate.value(),
              estimate.lower(),
              estimate.upper(),
              ValidationText.withInterval(estimate),
              Double.NaN,
              ValidationText.counted(one)));
    }
    double least =
        result.estimates().stream().mapToDouble(one -> one.estimate().lower()).min().orElse(0);
    return new Forest(
        Axis.covering("Share classified correctly", false, PIXELS, DoubleStream.of(least, 1)),
        1,
        List.of("", "Estimate (" + Digits.level(result.level()) + " CI)", "Correct"),
        rows);
  }
}
