package org.qbanodes.analysis.adjusted.arms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qbanodes.analysis.adjusted.arms.Characteristic.Comparison;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.study.Study;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** {@link TableOne} for a reader, with each arm's outcomes below it. */
final class TableOneText {
  private final Sheet page;
  private final Study study;
  private final TableOne table;

  TableOneText(Sheet page, Study study, TableOne table) {
    this.page = page;
    this.study = study;
    this.table = table;
  }

  void write() {
    page.heading("The recorded arms (a paper's Table 1)");
    if (!table.characteristics().isEmpty()) {
      characteristics();
    }
    outcomes();
    if (study.observed().table().isWeighted()) {
      page.note("Every column counts people by the Study's weight.");
    }
  }

  private List<String> header(String first, String... perComparison) {
    List<String> header = new ArrayList<>(List.of(first));
    header.addAll(List.of(perComparison));
    if (table.isWeighted()) {
      Stream.of(perComparison).forEach(name -> header.add(name + "\nweighted"));
    }
    return header;
  }

  private void characteristics() {
    List<Characteristic> all = table.characteristics();
    List<List<String>> rows = new ArrayList<>();
    List<String> sizes = new ArrayList<>(List.of("People"));
    for (int arm = 0; arm < table.arms().size(); arm += 2) {
      sizes.addAll(
          List.of(
              whole(table.arms().get(arm).people()),
              whole(table.arms().get(arm + 1).people()),
              ""));
    }
    rows.add(sizes);
    for (Characteristic own : all.subList(0, Math.min(all.size(), page.maxStrata()))) {
      List<String> row = new ArrayList<>(List.of(own.label()));
      for (Comparison pair : own.comparisons()) {
        row.addAll(
            List.of(
                pair.exposed().text(),
                pair.unexposed().text(),
                Digits.decimals(pair.difference(), 3)));
      }
      rows.add(row);
    }
    page.caption(
            "Characteristics of the people analysed"
                + (table.isWeighted() ? ", before and after weighting" : ""))
        .grid("lr", header("Characteristic", "Exposed", "Unexposed", "SMD"), rows)
        .more(rows.size() - 1, all.size(), "characteristics", "tableOne")
        .note(
            "SMD is the standardised mean difference, exposed less unexposed."
                + (table.isWeighted() ? " A weighted count is a sum of weights." : ""));
  }

  private void outcomes() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Cases", arm -> whole(arm.cases())));
    UnitOfTime unit = study.timeUnit();
    if (study.design() == Design.COHORT) {
      rows.add(row("Risk", arm -> Digits.percent(arm.cases() / arm.people())));
    } else if (study.design() == Design.PERSON_TIME) {
      rows.add(
          row(
              unit.isStated() ? "Person-years" : "Person-time",
              arm ->
                  Digits.count(unit.isStated() ? 1000 * arm.time() / unit.shown(1) : arm.time())));
      rows.add(
          row(
              "Rate" + unit.per(Measure.IRD),
              arm -> Digits.significant(unit.shown(arm.cases() / arm.time()), 3)));
    }
    page.caption("Recorded outcomes in each arm")
        .grid("lr", header("Outcome", "Exposed", "Unexposed"), rows);
  }

  private List<String> row(String label, Function<ArmTotals, String> cell) {
    return Stream.concat(Stream.of(label), table.arms().stream().map(cell)).toList();
  }

  private static String whole(double people) {
    return Digits.count(Math.rint(people));
  }
}
