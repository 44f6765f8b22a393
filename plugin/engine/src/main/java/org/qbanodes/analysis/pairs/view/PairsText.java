package org.qbanodes.analysis.pairs.view;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.pairs.MatchedPairs;
import org.qbanodes.analysis.pairs.PairAnalysis;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.LeftOutText;
import org.qbanodes.presentation.text.Sheet;
import org.qbanodes.presentation.text.TestText;

/** Matched pairs, for a reader. */
public final class PairsText {
  private PairsText() {}

  public static void write(Sheet page, PairAnalysis analysis) {
    MatchedPairs pairs = analysis.pairs();
    page.heading("Matched pairs")
        .caption("Pairs, by who was exposed")
        .grid(
            "lr",
            List.of("", "Control exposed", "Control unexposed"),
            List.of(
                List.of("Case exposed", Digits.count(pairs.both()), Digits.count(pairs.caseOnly())),
                List.of(
                    "Case unexposed",
                    Digits.count(pairs.controlOnly()),
                    Digits.count(pairs.neither()))));
    LeftOutText.write(page, analysis.leftOut());
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (PairAnalysis.Interval interval : analysis.intervals()) {
      rows.add(List.of(interval.method().label(), Digits.withInterval(interval.estimate())));
      notes.add(interval.estimate().note());
    }
    page.caption("The matched odds ratio")
        .grid("l", List.of("With " + Digits.level(analysis.level()) + " CI", "Odds ratio"), rows)
        .notes(notes);
    page.caption("Tests of no association")
        .grid(
            "lr",
            TestText.HEADER,
            analysis.tests().stream().map(test -> TestText.row("", test)).toList());
  }
}
