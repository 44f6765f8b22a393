package org.qbanodes.analysis.pairs.view;

import java.util.List;
import org.qbanodes.analysis.pairs.PairAnalysis;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.CommonText;

/** The page of a study of matched pairs. */
public final class PairsView {
  private PairsView() {}

  /** The pairs, their odds ratio and its tests. */
  public static Page of(PairAnalysis analysis) {
    Html page = new Html("Matched case-control study", "");
    PairsText.write(page, analysis);
    return page.page(headline(analysis), analysis.warnings());
  }

  /** The odds ratio with each interval that it has. */
  private static Headline headline(PairAnalysis analysis) {
    String interval = Headline.confidence(analysis.level());
    List<Line> lines =
        analysis.intervals().stream()
            .filter(each -> each.estimate().hasInterval())
            .map(
                each ->
                    Line.of(
                        "Uncorrected",
                        each.estimate(),
                        interval + ", " + CommonText.inSentence(each.method().label())))
            .toList();
    Estimate estimate = analysis.headline();
    return lines.isEmpty()
        ? Headline.of(
            "Matched odds ratio", List.of(Line.of("Uncorrected", estimate, "")), estimate.note())
        : Headline.of("Matched odds ratio", lines);
  }
}
