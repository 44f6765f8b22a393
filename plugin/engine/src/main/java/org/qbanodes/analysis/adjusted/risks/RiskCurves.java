package org.qbanodes.analysis.adjusted.risks;

import static org.qbanodes.common.document.Trees.list;
import static org.qbanodes.common.document.Trees.map;
import static org.qbanodes.common.document.Trees.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.Fitted;
import org.qbanodes.analysis.adjusted.Part;
import org.qbanodes.analysis.adjusted.PartKind;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.number.Normal;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.cohort.Times;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.corrected.Corrected;
import org.qbanodes.model.corrected.CorrectedFit;
import org.qbanodes.model.corrected.CorrectedModel;
import org.qbanodes.model.equation.Risks;
import org.qbanodes.model.people.People;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/**
 * Each arm's adjusted risk over time, as observed and as corrected.
 *
 * @param atRisk for the exposed and then the unexposed, as recorded, the people at risk at each
 *     time
 * @param curves the observed stage's exposed and unexposed, and then any corrected stage's
 */
public record RiskCurves(double[] times, List<double[]> atRisk, List<Curve> curves)
    implements Part {
  public static final PartKind KIND =
      new PartKind("risks", (fitted, progress) -> of(fitted), RiskCurves::read);

  public static final List<Column> COLUMNS =
      List.of(
          Column.text("stage"),
          Column.text("arm"),
          Column.number("time"),
          Column.number("risk"),
          Column.number("lower"),
          Column.number("upper"),
          Column.number("se"),
          Column.integer("atRisk"));

  /** Without a horizon, the curves end while each arm has this many people left. */
  private static final int LEAST_AT_RISK = 20;

  /** One arm's risk at each time, and its standard error. */
  public record Curve(double[] risks, double[] errors) {
    /**
     * On the scale of the log cumulative hazard, so it lies within 0 and 1; NaN if the risk does
     * not.
     */
    double[] limit(double z) {
      return IntStream.range(0, risks.length)
          .mapToDouble(
              i -> {
                double hazard = -Math.log1p(-risks[i]);
                return risks[i] == 0
                    ? 0
                    : risks[i] < 0
                        ? Double.NaN
                        : -Math.expm1(
                            -hazard * Math.exp(z * errors[i] / ((1 - risks[i]) * hazard)));
              })
          .toArray();
    }
  }

  public RiskCurves {
    atRisk = List.copyOf(atRisk);
    curves = List.copyOf(curves);
  }

  private static Optional<Part> of(Fitted fitted) {
    CorrectedModel model = fitted.model();
    People people = fitted.people().everyone();
    Double horizon = model.horizon();
    double end =
        horizon != null
            ? horizon
            : fitted.people().equations().followsPeople() ? usualEnd(people) : 0;
    if (!(end > 0)) {
      return Optional.empty();
    }
    double[] times = horizon != null ? TimeGrid.through(end) : TimeGrid.upTo(end);
    double[] values = model.space().values(0);
    CorrectedFit fit = model.newFit();
    List<Curve> curves =
        new ArrayList<>(curves(fit.curve(values, 0, model.observed().root(), times)));
    if (fitted.result().corrected().isPresent()
        && model.steps() > 0
        && model.measures(model.steps()).contains(Measure.HR)
        && fit.fit(values, model.steps(), null) instanceof Corrected.Fit found) {
      try {
        curves.addAll(curves(fit.curve(values, model.steps(), found.root(), times)));
      } catch (NoEstimateException e) {
        fitted.note().accept("There are no corrected curves of risk. " + e.getMessage());
      }
    }
    if (model.shiftsRisks()) {
      fitted
          .note()
          .accept(
              "For the risks, a confounder's effect is taken as its hazard ratio. Each arm's survival is solved for the people without it, and mixed again as in the target population. The corrected hazard ratio assumes a rare outcome, and so do the risks under a continuous confounder. A selection factor divides the hazard of the exposed.");
    }
    return Optional.of(
        new RiskCurves(
            times,
            IntStream.range(0, 2)
                .mapToObj(
                    arm ->
                        TimeGrid.count(
                            people,
                            arm,
                            times,
                            (row, time) -> Times.upTo(people.exit(row)) >= time))
                .toList(),
            curves));
  }

  private static double usualEnd(People people) {
    return IntStream.range(0, 2)
        .mapToDouble(
            arm -> {
              double[] exits =
                  IntStream.range(0, people.size())
                      .filter(row -> people.cell(row) % 2 == arm)
                      .mapToDouble(people::exit)
                      .sorted()
                      .toArray();
              return exits[exits.length - Math.min(LEAST_AT_RISK, (exits.length + 1) / 2)];
            })
        .min()
        .orElseThrow();
  }

  private static List<Curve> curves(List<Risks> risks) {
    return IntStream.range(0, 2)
        .mapToObj(
            arm ->
                new Curve(
                    risks.stream().mapToDouble(own -> own.risk(arm)).toArray(),
                    risks.stream().mapToDouble(own -> own.standardError(arm)).toArray()))
        .toList();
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
    double z = Normal.critical(result.level());
    List<Row> rows = new ArrayList<>();
    for (int own = 0; own < curves.size(); own++) {
      Curve curve = curves.get(own);
      double[] lower = curve.limit(-z);
      double[] upper = curve.limit(z);
      for (int i = 0; i < times.length; i++) {
        rows.add(
            new Row()
                .text(own < 2 ? "observed" : "corrected")
                .text(TimeGrid.ARMS.get(own % 2))
                .number(times[i])
                .number(curve.risks()[i])
                .number(lower[i])
                .number(upper[i])
                .number(curve.errors()[i])
                .integer(Math.round(atRisk.get(own % 2)[i])));
      }
    }
    return List.of(new ResultTable("risks", COLUMNS, rows));
  }

  /** A step that changes nothing has no curve of its own on a page. */
  private int shown(AdjustedResult result) {
    return result.chain().effectiveSteps().isEmpty() ? 2 : curves.size();
  }

  private String name(int curve, AdjustedResult result) {
    return CommonText.capital(TimeGrid.ARMS.get(curve % 2))
        + (shown(result) == 2 ? "" : curve < 2 ? ", uncorrected" : ", corrected");
  }

  @Override
  public void write(Sheet page, Study study, AdjustedResult result) {
    heading(page, study, result);
    table(page, study, result);
  }

  /** It follows the summary, so it first says what the risks there are. */
  private void heading(Sheet page, Study study, AdjustedResult result) {
    if (result.measures().contains(Measure.RD)) {
      String horizon = Numbers.exact(times[times.length - 1]);
      page.note(
          "The risk ratio and the risk difference compare the risks by %s."
              .formatted(
                  study.timeUnit().isStated()
                      ? horizon + " " + study.timeUnit().key()
                      : "time " + horizon));
    }
    page.heading("Risk over time");
  }

  /**
   * Each stage has a figure of its own, on the same axes, since four bands would hide each other.
   */
  @Override
  public void show(Html page, Study study, AdjustedResult result) {
    double z = Normal.critical(result.level());
    double highest =
        curves.stream()
            .limit(shown(result))
            .flatMapToDouble(curve -> Arrays.stream(percent(curve.limit(z))))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    heading(page, study, result);
    for (int first = 0; first < shown(result); first += 2) {
      List<Layer> layers = new ArrayList<>();
      for (int own = first; own < first + 2; own++) {
        Curve curve = curves.get(own);
        Colour colour = TimeGrid.COLOURS.get(own % 2);
        layers.add(
            Layer.band(
                name(own, result),
                colour,
                times,
                percent(curve.limit(-z)),
                percent(curve.limit(z))));
        layers.add(Layer.line(name(own, result), colour, times, percent(curve.risks())));
      }
      page.figure(
          Plot.of(
              Scale.linear(TimeGrid.title(study)).from(0).to(times[times.length - 1]),
              Scale.linear("Risk, per cent").from(0).to(1.05 * highest),
              layers),
          "%s risk in each arm, with pointwise %s confidence bands. The lines join the risks at %s times."
              .formatted(
                  first == 0 ? "Adjusted" : "Adjusted and corrected",
                  Digits.level(result.level()),
                  times.length));
    }
    table(page, study, result);
  }

  private static double[] percent(double[] shares) {
    return Arrays.stream(shares).map(share -> 100 * share).toArray();
  }

  private void table(Sheet page, Study study, AdjustedResult result) {
    double z = Normal.critical(result.level());
    List<String> header =
        new ArrayList<>(List.of(TimeGrid.title(study), "At risk,\nexposed", "At risk,\nunexposed"));
    IntStream.range(0, shown(result))
        .forEach(own -> header.add(name(own, result).replace(", ", ",\n")));
    List<List<String>> rows = new ArrayList<>();
    for (int i : TimeGrid.listed(times.length)) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  Digits.plain(times[i]),
                  Digits.count(atRisk.get(0)[i]),
                  Digits.count(atRisk.get(1)[i])));
      for (Curve curve : curves.subList(0, shown(result))) {
        row.add(
            curve.risks()[i] == 0
                ? "0"
                : Digits.withInterval(
                    100 * curve.risks()[i],
                    100 * curve.limit(-z)[i],
                    100 * curve.limit(z)[i],
                    false));
      }
      rows.add(row);
    }
    page.caption("Numbers at risk, and the adjusted risk in per cent")
        .grid("rrrl", header, rows)
        .notes(
            List.of(
                "Risks are in per cent, with %s intervals. The numbers at risk are of the recorded arms, without weights."
                    .formatted(Digits.level(result.level())),
                shown(result) > 2 && result.chain().isRandom()
                    ? "The corrected risks take each distribution at its median."
                    : ""));
  }

  @Override
  public void methods(Paragraphs prose, Study study, AdjustedResult result) {
    prose.say(
        "%s",
        result.adjustment().model().hasRiskSets()
            ? "Risks were standardised: each person's risk was predicted from the model and Breslow's baseline hazard, once as exposed and once as unexposed, and averaged over everyone. Their variance is the sandwich."
            : "Risks are from each arm's weighted Kaplan–Meier curve, which takes censoring to be unrelated to the outcome within the arm.");
  }

  @Override
  public Map<String, Object> saved() {
    return map(
        "times",
        numbers(times),
        "exposedAtRisk",
        numbers(atRisk.get(0)),
        "unexposedAtRisk",
        numbers(atRisk.get(1)),
        "curves",
        curves.stream()
            .map(own -> map("risks", numbers(own.risks()), "errors", numbers(own.errors())))
            .toList());
  }

  private static Part read(Section saved) {
    return new RiskCurves(
        numbers(saved, "times"),
        List.of(numbers(saved, "exposedAtRisk"), numbers(saved, "unexposedAtRisk")),
        list(saved, "curves", own -> new Curve(numbers(own, "risks"), numbers(own, "errors"))));
  }
}
