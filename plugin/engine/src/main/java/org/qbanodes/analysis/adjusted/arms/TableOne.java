package org.qbanodes.analysis.adjusted.arms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.Fitted;
import org.qbanodes.analysis.adjusted.Part;
import org.qbanodes.analysis.adjusted.PartKind;
import org.qbanodes.analysis.adjusted.arms.Characteristic.Arm;
import org.qbanodes.analysis.adjusted.arms.Characteristic.Comparison;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.document.Trees;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.imputation.Missing;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/**
 * A paper's Table 1: the recorded arms' covariates, before and after propensity weighting.
 *
 * @param arms the exposed and the unexposed, and then both again if they were weighted
 */
public record TableOne(List<ArmTotals> arms, List<Characteristic> characteristics) implements Part {
  public static final PartKind KIND =
      new PartKind(
          "tableOne", (fitted, progress) -> Optional.of(of(fitted, progress)), TableOne::read);

  /** The first seven are the table as a paper prints it; the others hold its numbers in full. */
  public static final List<Column> COLUMNS = columns();

  /** The level of those who lack a covariate, and are analysed all the same. */
  static final String MISSING = "(missing)";

  public TableOne {
    arms = List.copyOf(arms);
    characteristics = List.copyOf(characteristics);
  }

  private static List<Column> columns() {
    List<Column> printed = new ArrayList<>(List.of(Column.text("characteristic")));
    List<Column> numbers = new ArrayList<>(List.of(Column.text("covariate"), Column.text("level")));
    for (String suffix : List.of("", "Weighted")) {
      for (String arm : List.of("exposed", "unexposed")) {
        printed.add(Column.text(arm + suffix));
        Stream.of("Count", "Mean", "Sd")
            .forEach(part -> numbers.add(Column.number(arm + suffix + part)));
      }
      printed.add(Column.number("difference" + suffix));
    }
    return Stream.concat(printed.stream(), numbers.stream()).toList();
  }

  private static TableOne of(Fitted fitted, Progress progress) {
    TableOne table = new ArmSums(fitted.people(), fitted.result(), progress).table();
    MatchedSample.warning(fitted.study(), fitted.people(), table).ifPresent(fitted.warn());
    return table;
  }

  /** It has no rows if the people gave no estimate. */
  public static ResultTable table(AdjustedResult result) {
    return new ResultTable(
        "tableOne", COLUMNS, result.part(TableOne.class).map(TableOne::rows).orElse(List.of()));
  }

  private List<Row> rows() {
    List<Comparison> sizes = new ArrayList<>();
    for (int arm = 0; arm < arms.size(); arm += 2) {
      sizes.add(
          new Comparison(
              new Arm(arms.get(arm).people(), 1, Double.NaN),
              new Arm(arms.get(arm + 1).people(), 1, Double.NaN),
              Double.NaN));
    }
    List<Row> rows = new ArrayList<>();
    rows.add(
        row(
            "People",
            new Characteristic("", "", false, sizes),
            arm -> Digits.count(Math.rint(arm.count()))));
    characteristics.forEach(own -> rows.add(row(own.label(), own, Arm::text)));
    return rows;
  }

  private Row row(String label, Characteristic own, Function<Arm, String> text) {
    Row row = new Row().text(label);
    own.comparisons()
        .forEach(
            pair ->
                row.text(text.apply(pair.exposed()))
                    .text(text.apply(pair.unexposed()))
                    .number(pair.difference()));
    pad(row, 3).text(own.covariate()).text(own.level());
    own.comparisons().stream()
        .flatMap(pair -> Stream.of(pair.exposed(), pair.unexposed()))
        .forEach(arm -> row.number(arm.count()).number(arm.mean()).number(arm.sd()));
    return pad(row, 6);
  }

  /** Passes over so many columns if there are no propensity weights. */
  private Row pad(Row row, int columns) {
    for (int i = 0; i < columns && !isWeighted(); i++) {
      row.missing();
    }
    return row;
  }

  boolean isWeighted() {
    return arms.size() > 2;
  }

  @Override
  public PartKind kind() {
    return KIND;
  }

  @Override
  public Place place() {
    return Place.PEOPLE;
  }

  @Override
  public List<ResultTable> tables(AdjustedResult result) {
    return List.of(table(result));
  }

  @Override
  public void write(Sheet page, Study study, AdjustedResult result) {
    new TableOneText(page, study, this).write();
    if (characteristics.stream().anyMatch(own -> own.level().equals(MISSING))) {
      page.note(
          "A covariate with missing values is described among the people who have one."
              + (isWeighted() && Missing.of(result.adjustment().options()) == Missing.IMPUTE
                  ? " The weights, and any trimming, are those of the first completed table."
                  : ""));
    }
  }

  @Override
  public Map<String, Object> saved() {
    return Trees.map(
        "arms",
        arms.stream().map(ArmTotals::write).toList(),
        "characteristics",
        characteristics.stream().map(Characteristic::write).toList());
  }

  private static TableOne read(Section saved) {
    return new TableOne(
        Trees.list(saved, "arms", ArmTotals::read),
        Trees.list(saved, "characteristics", Characteristic::read));
  }
}
