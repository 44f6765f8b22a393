package org.qbanodes.analysis.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.document.Trees;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.ArmRisks;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Labels;
import org.qbanodes.data.table.LeftOut;
import org.qbanodes.data.table.MissingOutcome;
import org.qbanodes.data.table.RecordedData;
import org.qbanodes.data.table.Squares;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.data.table.Stratum;
import org.qbanodes.data.tabulation.TabulationNotice;

/** A {@code data} section that holds its own counts. */
final class CountsFormat {
  private static final String SQUARES = "squaredWeights";

  private static final String UNWEIGHTED = "unweighted";
  private static final String MISSING_OUTCOMES = "missingOutcomes";

  private CountsFormat() {}

  static RecordedData read(Design design, Section data) {
    data.allow("counts", "labels", "covariates", "leftOut", "notices", "risks", MISSING_OUTCOMES);
    List<String> cells = design.cellNames();
    List<String> keys = new ArrayList<>(List.of("stratum", "levels", SQUARES, UNWEIGHTED));
    keys.addAll(cells);
    Section counts = data.get("counts");
    List<Section> items = counts.isMap() ? List.of(counts) : counts.items();
    StratifiedTable.checkSize(items.size());
    List<Stratum> strata = new ArrayList<>();
    for (Section item : items) {
      item.allow(keys);
      List<String> levels = item.find("levels").map(Section::texts).orElse(List.of());
      String unnamed = items.size() == 1 ? Stratum.ALL : "stratum " + (strata.size() + 1);
      strata.add(
          new Stratum(
              item.find("stratum")
                  .map(Section::text)
                  .orElse(levels.isEmpty() ? unnamed : String.join(", ", levels)),
              levels,
              item.get(cells.get(0)).number(),
              item.get(cells.get(1)).number(),
              item.get(cells.get(2)).number(),
              item.get(cells.get(3)).number(),
              item.find(SQUARES).map(sums -> squares(sums, cells)).orElse(null)));
    }
    StratifiedTable table = new StratifiedTable(design, strata, labels(data));
    List<Notice> notices = new ArrayList<>(notices(data));
    if (notices.stream().noneMatch(notice -> notice.is(TabulationNotice.FRACTIONAL_COUNTS))) {
      TabulationNotice.fractionalCells(table).ifPresent(notices::add);
    }
    return new RecordedData(
        table,
        Trees.list(data, "leftOut", LeftOut::read),
        notices,
        data.find("risks").map(ArmRisks::read).orElse(null),
        unweighted(table, items),
        Trees.list(data, MISSING_OUTCOMES, MissingOutcome::read));
  }

  /** Null if no stratum has them. */
  private static @Nullable StratifiedTable unweighted(StratifiedTable table, List<Section> items) {
    if (items.stream().noneMatch(item -> item.has(UNWEIGHTED))) {
      return null;
    }
    if (!table.isWeighted()) {
      throw new InputException(
          "The counts have the key unweighted, which is for a weighted table, but no squaredWeights. Add each cell's sum of squared weights, or remove unweighted.");
    }
    List<String> names = table.design().cellNames();
    List<Stratum> strata = new ArrayList<>();
    for (Stratum weighted : table.strata()) {
      Section cells = items.get(strata.size()).get(UNWEIGHTED).allow(names);
      double[] counts = names.stream().mapToDouble(name -> cells.get(name).number()).toArray();
      strata.add(
          new Stratum(
              weighted.name(), weighted.levels(), counts[0], counts[1], counts[2], counts[3]));
    }
    return new StratifiedTable(table.design(), strata, table.labels());
  }

  private static Map<String, Object> cells(Design design, IntToDoubleFunction value) {
    Map<String, Object> cells = new LinkedHashMap<>();
    design.cellNames().forEach(name -> cells.put(name, value.applyAsDouble(cells.size())));
    return cells;
  }

  /** What a section keeps under {@code notices}. */
  static List<Notice> notices(Section section) {
    return Trees.list(section, "notices", Notice::read);
  }

  private static Squares squares(Section sums, List<String> cells) {
    sums.allow(cells);
    return new Squares(
        sums.get(cells.get(0)).number(),
        sums.get(cells.get(1)).number(),
        sums.get(cells.get(2)).number(),
        sums.get(cells.get(3)).number());
  }

  private static Labels labels(Section data) {
    data.find("labels")
        .ifPresent(labels -> labels.allow("exposed", "unexposed", "cases", "noncases"));
    return new Labels(
        label(data, "exposed", Labels.DEFAULT.exposed()),
        label(data, "unexposed", Labels.DEFAULT.unexposed()),
        label(data, "cases", Labels.DEFAULT.cases()),
        label(data, "noncases", Labels.DEFAULT.noncases()),
        data.find("covariates").map(Section::texts).orElse(List.of()));
  }

  private static String label(Section data, String key, String usual) {
    return data.find("labels").flatMap(labels -> labels.find(key)).map(Section::text).orElse(usual);
  }

  static Map<String, Object> write(RecordedData observed) {
    StratifiedTable table = observed.table();
    Labels labels = table.labels();
    Map<String, Object> data = new LinkedHashMap<>();
    if (!labels.equals(Labels.DEFAULT)) {
      data.put(
          "labels",
          PlanWriter.map(
              "exposed",
              labels.exposed(),
              "unexposed",
              labels.unexposed(),
              "cases",
              labels.cases(),
              "noncases",
              labels.noncases()));
    }
    if (!labels.covariates().isEmpty()) {
      data.put("covariates", labels.covariates());
    }
    StratifiedTable plain = observed.unweighted();
    List<Stratum> unweighted = plain == null ? null : plain.strata();
    List<Object> counts = new ArrayList<>();
    for (Stratum stratum : table.strata()) {
      Map<String, Object> item = PlanWriter.map("stratum", stratum.name());
      if (!stratum.levels().isEmpty()) {
        item.put("levels", stratum.levels());
      }
      item.putAll(cells(table.design(), stratum::cell));
      if (table.isWeighted()) {
        item.put(SQUARES, cells(table.design(), stratum::square));
      }
      if (unweighted != null) {
        item.put(UNWEIGHTED, cells(table.design(), unweighted.get(counts.size())::cell));
      }
      counts.add(item);
    }
    data.put("counts", counts);
    if (!observed.leftOut().isEmpty()) {
      data.put("leftOut", observed.leftOut().stream().map(LeftOut::write).toList());
    }
    if (!observed.missingOutcomes().isEmpty()) {
      data.put(
          MISSING_OUTCOMES,
          observed.missingOutcomes().stream().map(MissingOutcome::write).toList());
    }
    ArmRisks risks = observed.risks();
    if (risks != null) {
      data.put("risks", risks.write());
    }
    putNotices(data, observed.notices());
    return data;
  }

  static void putNotices(Map<String, Object> section, List<Notice> notices) {
    if (!notices.isEmpty()) {
      section.put("notices", notices.stream().map(Notice::write).toList());
    }
  }
}
