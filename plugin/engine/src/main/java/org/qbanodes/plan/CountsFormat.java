package org.qbanodes.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qbanodes.document.Section;
import org.qbanodes.document.Trees;
import org.qbanodes.result.Notice;
import org.qbanodes.table.Design;
import org.qbanodes.table.Labels;
import org.qbanodes.table.LeftOut;
import org.qbanodes.table.Observed;
import org.qbanodes.table.Squares;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.table.Stratum;

/** A {@code data} section that holds its own counts. */
final class CountsFormat {
  private static final String SQUARES = "squaredWeights";

  private CountsFormat() {}

  static Observed read(Design design, Section data) {
    data.allow("counts", "labels", "covariates", "leftOut", "notices");
    List<String> cells = design.cellNames();
    List<String> keys = new ArrayList<>(List.of("stratum", "levels", SQUARES));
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
    return new Observed(
        new StratifiedTable(design, strata, labels(data)),
        Trees.list(data, "leftOut", LeftOut::read),
        notices(data));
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

  static Map<String, Object> write(Observed observed) {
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
    List<Object> counts = new ArrayList<>();
    for (Stratum stratum : table.strata()) {
      Map<String, Object> item = PlanWriter.map("stratum", stratum.name());
      if (!stratum.levels().isEmpty()) {
        item.put("levels", stratum.levels());
      }
      for (int cell = 0; cell < 4; cell++) {
        item.put(table.design().cellNames().get(cell), stratum.cell(cell));
      }
      if (table.isWeighted()) {
        Map<String, Object> squares = new LinkedHashMap<>();
        for (int cell = 0; cell < 4; cell++) {
          squares.put(table.design().cellNames().get(cell), stratum.square(cell));
        }
        item.put(SQUARES, squares);
      }
      counts.add(item);
    }
    data.put("counts", counts);
    if (!observed.leftOut().isEmpty()) {
      data.put("leftOut", observed.leftOut().stream().map(LeftOut::write).toList());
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
