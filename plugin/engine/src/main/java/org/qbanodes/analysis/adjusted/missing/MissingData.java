package org.qbanodes.analysis.adjusted.missing;

import static org.qbanodes.common.document.Trees.list;
import static org.qbanodes.common.document.Trees.map;
import static org.qbanodes.common.document.Trees.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.Part;
import org.qbanodes.analysis.adjusted.PartKind;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.imputation.RubinsRules;
import org.qbanodes.model.imputation.ValueSummary;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.Sheet;

/**
 * What is missing among the covariates, and what imputing it did. It holds counts and summaries,
 * and no person's value.
 *
 * @param people those whom the model could use if nothing were missing, in the cells a, b, c and d
 * @param lacking for each incomplete covariate
 * @param lackingAny the people who lack any covariate
 * @param cycles of the chained equations; 0 if nothing was imputed, and the next two are then empty
 */
public record MissingData(
    Cells people,
    List<Lacking> lacking,
    Cells lackingAny,
    int cycles,
    List<ValueSummary> values,
    List<PooledEffect> effects)
    implements Part {
  public static final PartKind KIND =
      new PartKind("missing", (fitted, progress) -> MissingCount.of(fitted), MissingData::read);

  /** The covariate is missing in the rows on people who lack any of them. */
  public static final List<Column> MISSING =
      List.of(
          Column.text("covariate"),
          Column.text("arm"),
          Column.text("outcome"),
          Column.integer("people"),
          Column.integer("missing"),
          Column.number("share"));

  /** For a level, the means are its shares. */
  public static final List<Column> IMPUTED_VALUES =
      List.of(
          Column.text("covariate"),
          Column.text("level"),
          Column.text("arm"),
          Column.number("observedMean"),
          Column.number("observedSd"),
          Column.number("imputedMean"),
          Column.number("imputedSd"));

  /** The variances and the Monte Carlo error of a ratio are those of its logarithm. */
  public static final List<Column> IMPUTATION =
      List.of(
          Column.text("stage"),
          Column.text("measure"),
          Column.integer("imputations"),
          Column.number("withinVariance"),
          Column.number("betweenVariance"),
          Column.number("shareOfVariance"),
          Column.number("df"),
          Column.number("monteCarloError"));

  /** Numbers of people, by recorded exposure and outcome. */
  public record Cells(List<Long> counts) {
    long get(int cell) {
      return counts.get(cell);
    }

    long total() {
      return counts.stream().mapToLong(Long::longValue).sum();
    }

    private static Cells read(Section saved) {
      return new Cells(saved.items().stream().map(Section::integer).toList());
    }
  }

  /** The people who lack one covariate. */
  public record Lacking(String covariate, Cells people) {}

  /** The parts of one effect's variance, as observed or as corrected. */
  public record PooledEffect(String stage, Measure measure, RubinsRules rules) {}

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
    return cycles == 0
        ? List.of(missing(result))
        : List.of(missing(result), imputedValues(result), imputation(result));
  }

  /**
   * It has no rows if no covariate is missing, and the next two have none if nothing was imputed.
   */
  public static ResultTable missing(AdjustedResult result) {
    return new ResultTable("missing", MISSING, rows(result, MissingData::missingRows));
  }

  public static ResultTable imputedValues(AdjustedResult result) {
    return new ResultTable("imputedValues", IMPUTED_VALUES, rows(result, MissingData::valueRows));
  }

  public static ResultTable imputation(AdjustedResult result) {
    return new ResultTable("imputation", IMPUTATION, rows(result, MissingData::effectRows));
  }

  private static List<Row> rows(AdjustedResult result, Function<MissingData, List<Row>> rows) {
    return result.part(MissingData.class).map(rows).orElse(List.of());
  }

  private List<Row> missingRows() {
    List<Row> rows = new ArrayList<>();
    List<Lacking> all = new ArrayList<>(lacking);
    all.add(new Lacking("", lackingAny));
    for (Lacking own : all) {
      for (int cell : new int[] {0, 2, 1, 3}) {
        rows.add(
            new Row()
                .text(own.covariate())
                .text(arm(cell % 2 == 0))
                .text(cell < 2 ? "case" : "noncase")
                .integer(people.get(cell))
                .integer(own.people().get(cell))
                .number(share(own.people(), cell)));
      }
    }
    return rows;
  }

  double share(Cells some, int cell) {
    return (double) some.get(cell) / people.get(cell);
  }

  static String arm(boolean exposed) {
    return exposed ? "exposed" : "unexposed";
  }

  private List<Row> valueRows() {
    List<Row> rows = new ArrayList<>();
    for (ValueSummary own : values) {
      Row row = new Row().text(own.covariate()).text(own.level()).text(arm(own.exposed()));
      Arrays.stream(figures(own)).forEach(row::number);
      rows.add(row);
    }
    return rows;
  }

  private static double[] figures(ValueSummary own) {
    return new double[] {
      own.observedMean(), own.observedDeviation(), own.imputedMean(), own.imputedDeviation()
    };
  }

  private List<Row> effectRows() {
    List<Row> rows = new ArrayList<>();
    for (PooledEffect own : effects) {
      RubinsRules rules = own.rules();
      rows.add(
          new Row()
              .text(own.stage())
              .text(own.measure().key())
              .integer(rules.imputations())
              .number(rules.within())
              .number(rules.between())
              .number(rules.share())
              .number(rules.degreesOfFreedom())
              .number(rules.monteCarloError()));
    }
    return rows;
  }

  @Override
  public void write(Sheet page, Study study, AdjustedResult result) {
    new MissingText(this, result).write(page, () -> {});
  }

  @Override
  public void show(Html page, Study study, AdjustedResult result) {
    MissingText text = new MissingText(this, result);
    text.write(page, () -> text.plot(page));
  }

  @Override
  public void methods(Paragraphs prose, Study study, AdjustedResult result) {
    new MissingText(this, result).methods(prose);
  }

  @Override
  public Map<String, Object> saved() {
    return map(
        "people", people.counts(),
        "lacking",
            lacking.stream()
                .map(own -> map("covariate", own.covariate(), "people", own.people().counts()))
                .toList(),
        "lackingAny", lackingAny.counts(),
        "cycles", cycles,
        "values", values.stream().map(MissingData::saved).toList(),
        "effects", effects.stream().map(MissingData::saved).toList());
  }

  private static Map<String, Object> saved(ValueSummary own) {
    return map(
        "covariate", own.covariate(),
        "level", own.level(),
        "exposed", own.exposed(),
        "values", numbers(figures(own)));
  }

  private static Map<String, Object> saved(PooledEffect own) {
    RubinsRules rules = own.rules();
    return map(
        "stage", own.stage(),
        "measure", own.measure().key(),
        "imputations", rules.imputations(),
        "values", numbers(rules.value(), rules.within(), rules.between()));
  }

  private static MissingData read(Section saved) {
    return new MissingData(
        Cells.read(saved.get("people")),
        list(
            saved,
            "lacking",
            own -> new Lacking(own.get("covariate").text(), Cells.read(own.get("people")))),
        Cells.read(saved.get("lackingAny")),
        (int) saved.get("cycles").integer(),
        list(saved, "values", MissingData::readSummary),
        list(saved, "effects", MissingData::readEffect));
  }

  private static ValueSummary readSummary(Section saved) {
    double[] figures = numbers(saved, "values");
    return new ValueSummary(
        saved.get("covariate").text(),
        saved.get("level").text(),
        saved.flag("exposed"),
        figures[0],
        figures[1],
        figures[2],
        figures[3]);
  }

  private static PooledEffect readEffect(Section saved) {
    double[] figures = numbers(saved, "values");
    return new PooledEffect(
        saved.get("stage").text(),
        saved.get("measure").choice(Measure.class),
        new RubinsRules(
            figures[0], figures[1], figures[2], (int) saved.get("imputations").integer()));
  }
}
