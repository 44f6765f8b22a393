package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.qbanodes.analysis.ScenarioGrid;
import org.qbanodes.analysis.StudyResult;
import org.qbanodes.common.ResultTable;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.table.Measure;

/** A study's scenarios and tipping points, for a reader. */
public final class ScenarioText {
  /** With more parameters than this, the columns are numbered and a key names them. */
  private static final int MAX_NAMED = 4;

  private final Sheet page;
  private final ScenarioGrid grid;
  private final Measure measure;
  private final String level;
  private final UnaryOperator<String> names;

  /** Each parameter is shown under the name that {@code names} gives it. */
  public ScenarioText(Sheet page, StudyResult result, UnaryOperator<String> names) {
    this.page = page;
    this.names = names;
    grid = result.scenarios();
    measure = result.study().headline().measure();
    level = Digits.level(result.study().settings().confidence());
  }

  /**
   * The least and the greatest of the scenarios' estimates, as limits; the note says of how many.
   */
  public static Estimate range(ScenarioGrid grid, Measure measure) {
    double least = Double.NaN;
    double most = Double.NaN;
    for (int scenario = 0; scenario < grid.size(); scenario++) {
      double value = grid.estimate(scenario, measure).value();
      least = Double.isNaN(least) || value < least ? value : least;
      most = Double.isNaN(most) || value > most ? value : most;
    }
    String note =
        grid.impossible() == grid.size()
            ? "every scenario is impossible"
            : "range of the estimates in "
                + Digits.count(grid.size() - grid.impossible())
                + (grid.impossible() > 0 ? " possible" : "")
                + " scenarios";
    return new Estimate(measure, Double.NaN, least, most, note);
  }

  public void scenarios() {
    List<String> header = new ArrayList<>(List.of("No."));
    List<String> key = new ArrayList<>();
    for (String parameter : grid.parameters()) {
      if (grid.parameters().size() > MAX_NAMED) {
        header.add("P" + header.size());
        key.add(header.get(header.size() - 1) + ": " + names.apply(parameter) + ".");
      } else {
        header.add(names.apply(parameter));
      }
    }
    header.add(measure + " (" + level + " CI)");
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int scenario = 0; scenario < Math.min(grid.size(), page.maxRows()); scenario++) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(scenario + 1)));
      for (String parameter : grid.parameters()) {
        row.add(CommonText.parameter(grid.value(scenario, parameter)));
      }
      Estimate estimate = grid.estimate(scenario, measure);
      row.add(grid.isPossible(scenario) ? Digits.withInterval(estimate) : "impossible");
      rows.add(row);
      if (!estimate.hasInterval() && notes.size() < CommonText.MAX_NOTES) {
        notes.add("No. " + (scenario + 1) + ": " + grid.problem(scenario));
      }
    }
    page.caption("Corrected " + measure.label() + " in each scenario")
        .grid("r".repeat(header.size() - 1) + "l", header, rows)
        .notes(List.of(String.join(" ", key)))
        .more(rows.size(), grid.size(), "scenarios", "scenarios")
        .notes(notes);
  }

  /** Writes nothing if none was asked for. */
  public void tippingPoints(ResultTable table) {
    if (table.rows().isEmpty()) {
      return;
    }
    page.heading("Tipping points");
    int shown = Math.min(table.rows().size(), page.maxRows());
    for (int row = 0; row < shown; row++) {
      List<String> given = new ArrayList<>();
      for (String name : grid.parameters()) {
        if (!Double.isNaN(table.number(row, name))) {
          given.add(
              CommonText.inSentence(names.apply(name))
                  + " = "
                  + CommonText.parameter(table.number(row, name)));
        }
      }
      String quantity = table.text(row, "quantity");
      double value = table.number(row, "value");
      String subject =
          (given.isEmpty() ? "The " : "With " + String.join(", ", given) + ", the ")
              + (quantity.equals("estimate") ? "" : quantity + " limit of the ")
              + Measure.valueOf(table.text(row, "measure")).label();
      String target = Digits.plain(table.number(row, "target"));
      String parameter = CommonText.inSentence(names.apply(table.text(row, "parameter")));
      String answer =
          Double.isNaN(value)
              ? " does not reach " + target + " at any value of " + parameter
              : " reaches " + target + " at " + parameter + " = " + Digits.plain(value);
      page.item(
          subject + answer + ". " + table.text(row, "note").replaceFirst("^None: over", "Over"));
    }
    page.more(shown, table.rows().size(), "tipping points", table.name());
  }
}
