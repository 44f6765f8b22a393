package org.qbanodes.analysis.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qbanodes.analysis.tables.ScenarioGrid;
import org.qbanodes.analysis.tables.StudyResult;
import org.qbanodes.analysis.tables.TippingPoint;
import org.qbanodes.analysis.tables.TippingPoints;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** A study's scenarios and tipping points, for a reader. */
public final class ScenarioText {
  /** With more parameters than this, the columns are numbered and a key names them. */
  private static final int MAX_NAMED = 4;

  private final Sheet page;
  private final ScenarioGrid grid;
  private final Measure measure;
  private final UnitOfTime unit;
  private final String level;
  private final UnaryOperator<String> names;

  /** Each parameter is shown under the name that {@code names} gives it. */
  public ScenarioText(Sheet page, StudyResult result, UnaryOperator<String> names) {
    this(
        page,
        result.scenarios(),
        result.study().headline().measure(),
        result.study().settings().confidence(),
        names,
        result.study().timeUnit());
  }

  /** The same for any scenarios, in one of their measures. */
  public ScenarioText(
      Sheet page,
      ScenarioGrid grid,
      Measure measure,
      double level,
      UnaryOperator<String> names,
      UnitOfTime unit) {
    this.unit = unit;
    this.page = page;
    this.names = names;
    this.grid = grid;
    this.measure = measure;
    this.level = Digits.level(level);
  }

  /**
   * The least and the greatest of the scenarios' estimates, as limits; the note says of how many.
   */
  public static Estimate range(ScenarioGrid grid, Measure measure) {
    return range(
        IntStream.range(0, grid.size()).mapToDouble(i -> grid.estimate(i, measure).value()),
        measure,
        grid.size(),
        grid.size() - grid.impossible());
  }

  /** The same of an estimate for each scenario, which is missing where that is impossible. */
  public static Estimate range(List<Estimate> each) {
    return range(
        each.stream().mapToDouble(Estimate::value),
        each.get(0).measure(),
        each.size(),
        each.stream().filter(estimate -> !Double.isNaN(estimate.value())).count());
  }

  private static Estimate range(DoubleStream values, Measure measure, int size, long possible) {
    DoubleSummaryStatistics found = values.filter(x -> !Double.isNaN(x)).summaryStatistics();
    String note =
        possible == 0
            ? "every scenario is impossible"
            : "range of the estimates in " + counted(possible, possible < size ? "possible " : "");
    return found.getCount() == 0
        ? Estimate.missing(measure, note)
        : new Estimate(measure, Double.NaN, found.getMin(), found.getMax(), note);
  }

  /**
   * From the least lower limit to the greatest upper one; the note says so.
   *
   * @param each a simulated estimate for each scenario
   */
  public static Estimate span(List<Estimate> each, double level) {
    List<Estimate> found = each.stream().filter(Estimate::hasInterval).toList();
    return new Estimate(
        each.get(0).measure(),
        Double.NaN,
        found.stream().mapToDouble(Estimate::lower).min().orElse(Double.NaN),
        found.stream().mapToDouble(Estimate::upper).max().orElse(Double.NaN),
        "span of the %s simulation intervals in %s"
            .formatted(Digits.level(level), counted(found.size(), "")));
  }

  private static String counted(long scenarios, String kind) {
    return Digits.count(scenarios) + " " + kind + (scenarios == 1 ? "scenario" : "scenarios");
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
    header.add(measure + unit.per(measure) + " (" + level + " CI)");
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int scenario = 0; scenario < Math.min(grid.size(), page.maxRows()); scenario++) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(scenario + 1)));
      for (String parameter : grid.parameters()) {
        row.add(CommonText.parameter(grid.value(scenario, parameter)));
      }
      Estimate estimate = unit.shown(grid.estimate(scenario, measure));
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
  public void tippingPoints(TippingPoints points) {
    tippingPoints(page, "Tipping points", points, names, unit);
  }

  /** The same under any heading, and without scenarios. */
  public static void tippingPoints(
      Sheet page,
      String heading,
      TippingPoints points,
      UnaryOperator<String> names,
      UnitOfTime unit) {
    List<TippingPoints.Answer> answers = points.answers();
    if (!answers.isEmpty()) {
      page.heading(heading);
      answers.stream()
          .limit(page.maxRows())
          .map(answer -> sentence(answer, names, unit))
          .forEach(page::item);
      page.more(page.maxRows(), answers.size(), "tipping points", "tippingPoints");
    }
  }

  private static String sentence(
      TippingPoints.Answer answer, UnaryOperator<String> names, UnitOfTime unit) {
    List<String> given = new ArrayList<>();
    answer
        .others()
        .forEach(
            (name, value) -> given.add(inWords(name, names) + " = " + CommonText.parameter(value)));
    String subject =
        (given.isEmpty() ? "The " : "With " + String.join(", ", given) + ", the ")
            + (answer.quantity() == TippingPoint.Quantity.ESTIMATE
                ? ""
                : answer.quantity().key() + " limit of the ")
            + answer.measure().label();
    String target = Digits.plain(answer.target());
    if (unit.isStated() && answer.measure() == Measure.IRD) {
      // The remark on a target that is not reached quotes a rate per unit of time.
      boolean reached = !Double.isNaN(answer.value());
      subject += reached ? unit.per(Measure.IRD) : " per " + unit.personTime();
      target = reached ? Digits.plain(unit.shown(answer.target())) : target;
    }
    String parameter = inWords(answer.parameter(), names);
    String finding =
        Double.isNaN(answer.value())
            ? " does not reach " + target + " at any value of " + parameter
            : " reaches " + target + " at " + parameter + " = " + Digits.plain(answer.value());
    return subject + finding + ". " + answer.remark();
  }

  private static String inWords(String parameter, UnaryOperator<String> names) {
    return CommonText.inSentence(names.apply(parameter));
  }
}
