package org.qbanodes.analysis.adjusted.risks;

import static org.qbanodes.common.document.Trees.list;
import static org.qbanodes.common.document.Trees.map;
import static org.qbanodes.common.document.Trees.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.Fitted;
import org.qbanodes.analysis.adjusted.Part;
import org.qbanodes.analysis.adjusted.PartKind;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.data.cohort.Times;
import org.qbanodes.model.equation.FollowedPeople;
import org.qbanodes.model.people.People;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/**
 * How follow-up ended in each recorded arm, where the chain corrects for informative censoring.
 *
 * @param times the last of which is the end of all follow-up
 * @param arms the exposed, and then the unexposed
 */
public record Losses(double[] times, List<Exits> arms) implements Part {
  public static final PartKind KIND =
      new PartKind("losses", (fitted, progress) -> of(fitted), Losses::read);

  /** The counts are of those who have left by the time, itself included. */
  public static final List<Column> COLUMNS =
      List.of(
          Column.text("arm"),
          Column.number("time"),
          Column.integer("people"),
          Column.integer("cases"),
          Column.integer("lost"),
          Column.integer("censored"));

  /**
   * For each time, the people who have left by then: as cases, as lost, and for any other reason.
   */
  public record Exits(double[] cases, double[] lost, double[] censored) {
    double people() {
      int last = cases.length - 1;
      return cases[last] + lost[last] + censored[last];
    }
  }

  public Losses {
    arms = List.copyOf(arms);
  }

  private static Optional<Part> of(Fitted fitted) {
    if (fitted.study().chain().lost().isEmpty()) {
      return Optional.empty();
    }
    People people = fitted.people().everyone();
    double[] lost = people.column(FollowedPeople.LOST);
    double[] times =
        TimeGrid.past(
            IntStream.range(0, people.size()).mapToDouble(people::exit).max().orElseThrow());
    List<Exits> arms = new ArrayList<>();
    for (int arm = 0; arm < 2; arm++) {
      arms.add(
          new Exits(
              left(people, arm, times, row -> people.cell(row) < 2),
              left(people, arm, times, row -> lost[row] == 1),
              left(people, arm, times, row -> people.cell(row) >= 2 && lost[row] == 0)));
    }
    return Optional.of(new Losses(times, arms));
  }

  private static double[] left(People people, int arm, double[] times, IntPredicate reason) {
    return TimeGrid.count(
        people,
        arm,
        times,
        (row, time) -> people.exit(row) <= Times.upTo(time) && reason.test(row));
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
    List<Row> rows = new ArrayList<>();
    for (int arm = 0; arm < 2; arm++) {
      Exits own = arms.get(arm);
      for (int i = 0; i < times.length; i++) {
        rows.add(
            new Row()
                .text(TimeGrid.ARMS.get(arm))
                .number(times[i])
                .integer(Math.round(own.people()))
                .integer(Math.round(own.cases()[i]))
                .integer(Math.round(own.lost()[i]))
                .integer(Math.round(own.censored()[i])));
      }
    }
    return List.of(new ResultTable("losses", COLUMNS, rows));
  }

  @Override
  public void write(Sheet page, Study study, AdjustedResult result) {
    int last = times.length - 1;
    List<List<String>> rows = new ArrayList<>();
    for (int arm = 0; arm < 2; arm++) {
      Exits own = arms.get(arm);
      rows.add(
          List.of(
              CommonText.capital(TimeGrid.ARMS.get(arm)),
              Digits.count(own.people()),
              share(own.cases()[last], own),
              share(own.lost()[last], own),
              share(own.censored()[last], own)));
    }
    page.heading("Losses to follow-up")
        .caption("How follow-up ended, by recorded arm")
        .grid("lr", List.of("Arm", "People", "Cases", "Lost", "Censored otherwise"), rows);
    page.caption("People lost by each time")
        .grid(
            "r",
            List.of(TimeGrid.title(study), "Lost, exposed", "Lost, unexposed"),
            Arrays.stream(TimeGrid.listed(times.length))
                .skip(1)
                .mapToObj(
                    i ->
                        List.of(
                            Digits.plain(times[i]),
                            share(arms.get(0).lost()[i], arms.get(0)),
                            share(arms.get(1).lost()[i], arms.get(1))))
                .toList());
  }

  private static String share(double count, Exits arm) {
    return "%s (%s)".formatted(Digits.count(count), Digits.percent(count / arm.people()));
  }

  @Override
  public void show(Html page, Study study, AdjustedResult result) {
    write(page, study, result);
    List<Layer> lines = new ArrayList<>();
    for (int arm = 0; arm < 2; arm++) {
      Exits own = arms.get(arm);
      lines.add(
          Layer.line(
              CommonText.capital(TimeGrid.ARMS.get(arm)),
              TimeGrid.COLOURS.get(arm),
              times,
              Arrays.stream(own.lost()).map(count -> 100 * count / own.people()).toArray()));
    }
    page.figure(
        Plot.of(
            Scale.linear(TimeGrid.title(study)).from(0).to(times[times.length - 1]),
            Scale.linear("Lost, per cent of the arm").from(0),
            lines),
        "People lost to follow-up by each time. The earlier and the more often people are lost, the more the result depends on their hazard afterwards.");
  }

  @Override
  public void methods(Paragraphs prose, Study study, AdjustedResult result) {
    int last = times.length - 1;
    prose.say(
        "Of the exposed, %s were lost to follow-up, and of the unexposed %s. Their hazard after the loss was taken as a stated multiple of %s, and their expected events and time at risk were added (Jackson et al. 2014, without random draws).",
        share(arms.get(0).lost()[last], arms.get(0)),
        share(arms.get(1).lost()[last], arms.get(1)),
        result.adjustment().model().hasRiskSets()
            ? "their fitted hazard"
            : "the weighted hazard of those who were still followed in their arm");
  }

  @Override
  public Map<String, Object> saved() {
    return map(
        "times",
        numbers(times),
        "arms",
        arms.stream()
            .map(
                own ->
                    map(
                        "cases",
                        numbers(own.cases()),
                        "lost",
                        numbers(own.lost()),
                        "censored",
                        numbers(own.censored())))
            .toList());
  }

  private static Part read(Section saved) {
    return new Losses(
        numbers(saved, "times"),
        list(
            saved,
            "arms",
            own ->
                new Exits(numbers(own, "cases"), numbers(own, "lost"), numbers(own, "censored"))));
  }
}
