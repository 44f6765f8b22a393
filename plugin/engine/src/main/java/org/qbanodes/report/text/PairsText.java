package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.common.ResultTable;
import org.qbanodes.pairs.MatchedPairs;
import org.qbanodes.table.LeftOut;

/** Matched pairs, for a reader. */
public final class PairsText {
  private PairsText() {}

  public static void write(
      Sheet page, MatchedPairs pairs, List<LeftOut> leftOut, ResultTable estimates) {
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
    CommonText.leftOut(page, leftOut);
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < estimates.rows().size(); i++) {
      rows.add(
          List.of(
              CommonText.name(estimates.text(i, "interval")), Digits.withInterval(estimates, i)));
      notes.add(estimates.text(i, "note"));
    }
    page.caption("The matched odds ratio")
        .grid(
            "l",
            List.of("With " + Digits.level(estimates.number(0, "level")) + " CI", "Odds ratio"),
            rows)
        .notes(notes);
    ResultTable tests = pairs.testTable();
    page.caption("Tests of no association")
        .grid(
            "lr",
            CommonText.TEST_HEADER,
            IntStream.range(0, tests.rows().size())
                .mapToObj(i -> CommonText.test("", tests, i))
                .toList());
  }
}
