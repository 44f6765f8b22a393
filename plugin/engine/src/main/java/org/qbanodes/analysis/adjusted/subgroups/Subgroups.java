package org.qbanodes.analysis.adjusted.subgroups;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.Fitted;
import org.qbanodes.analysis.adjusted.Part;
import org.qbanodes.analysis.adjusted.PartKind;
import org.qbanodes.analysis.adjusted.subgroups.Subgroup.Staged;
import org.qbanodes.analysis.tables.StudyTables;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.document.Trees;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.Subgrouping;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.Sheet;

/** The analysis of each level of a column on its own, and how those differ. */
public record Subgroups(List<Subgroup> levels) implements Part {
  public static final PartKind KIND = new PartKind("subgroups", Subgroups::make, Subgroups::read);

  /** The subgroup is {@code level}, so the level of the intervals is {@code confidence}. */
  private static final List<Column> ESTIMATES =
      StudyTables.ESTIMATES.stream()
          .map(column -> column.name().equals("level") ? Column.number("confidence") : column)
          .toList();

  /** {@code scenario} is missing unless there are several. */
  public static final List<Column> COLUMNS =
      columns(Column.integer("people"), Column.integer("cases"));

  /** Each subgroup against the first: a ratio of ratios, or a difference of differences. */
  public static final List<Column> CONTRASTS = columns(Column.text("reference"));

  public static final List<Column> TESTS =
      List.of(
          Column.text("stage"),
          Column.integer("scenario"),
          Column.text("measure"),
          Column.number("chiSquare"),
          Column.integer("df"),
          Column.number("p"));

  public Subgroups {
    levels = List.copyOf(levels);
  }

  private static List<Column> columns(Column... last) {
    return Stream.of(
            List.of(Column.text("level")),
            ESTIMATES,
            List.of(Column.integer("scenario")),
            List.of(last))
        .flatMap(List::stream)
        .toList();
  }

  private static Optional<Part> make(Fitted fitted, Progress progress) {
    return fitted
        .adjustment()
        .options()
        .get(Subgrouping.OPTION)
        .map(chosen -> new SubgroupAnalysis(fitted, chosen.column()).run(progress));
  }

  private static List<Subgroup> of(AdjustedResult result) {
    return result.part(Subgroups.class).map(Subgroups::levels).orElse(List.of());
  }

  /** It has no rows without subgroups; nor have the next two. */
  public static ResultTable table(AdjustedResult result) {
    List<Row> rows = new ArrayList<>();
    for (Subgroup subgroup : of(result)) {
      subgroup
          .estimates()
          .forEach(
              own ->
                  rows.add(
                      row(subgroup, own, result)
                          .integer(subgroup.people())
                          .integer(subgroup.cases())));
    }
    return new ResultTable("subgroups", COLUMNS, rows);
  }

  public static ResultTable contrasts(AdjustedResult result) {
    List<Row> rows = new ArrayList<>();
    for (Subgroup subgroup : of(result)) {
      subgroup
          .contrasts()
          .forEach(own -> rows.add(row(subgroup, own, result).text(of(result).get(0).level())));
    }
    return new ResultTable("subgroupContrasts", CONTRASTS, rows);
  }

  public static ResultTable tests(AdjustedResult result) {
    return new ResultTable(
        "subgroupTests",
        TESTS,
        Heterogeneity.of(of(result), result.level()).stream()
            .map(
                test ->
                    scenario(new Row().text(test.of().stage()), test.of())
                        .text(test.of().estimate().measure().key())
                        .number(test.chiSquare())
                        .integer(test.degrees())
                        .number(test.p()))
            .toList());
  }

  private static Row row(Subgroup subgroup, Staged own, AdjustedResult result) {
    return scenario(
        new Row()
            .text(subgroup.level())
            .and(
                StudyTables.estimateRow(
                    own.stage(),
                    Adjustment.POOLING,
                    own.estimate(),
                    result.level(),
                    own.interval())),
        own);
  }

  private static Row scenario(Row row, Staged own) {
    return own.scenario() == 0 ? row.missing() : row.integer(own.scenario());
  }

  @Override
  public PartKind kind() {
    return KIND;
  }

  @Override
  public Place place() {
    return Place.RESULTS;
  }

  @Override
  public List<ResultTable> tables(AdjustedResult result) {
    return List.of(table(result), tests(result), contrasts(result));
  }

  @Override
  public void write(Sheet page, Study study, AdjustedResult result) {
    new SubgroupText(study, result, levels).write(page);
  }

  @Override
  public void show(Html page, Study study, AdjustedResult result) {
    new SubgroupText(study, result, levels).show(page);
  }

  @Override
  public void methods(Paragraphs prose, Study study, AdjustedResult result) {
    new SubgroupText(study, result, levels).methods(prose);
  }

  @Override
  public Map<String, Object> saved() {
    return Trees.map("levels", levels.stream().map(Subgroup::write).toList());
  }

  private static Subgroups read(Section saved) {
    return new Subgroups(Trees.list(saved, "levels", Subgroup::read));
  }
}
