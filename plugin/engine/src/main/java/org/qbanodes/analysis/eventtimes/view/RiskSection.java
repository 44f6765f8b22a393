package org.qbanodes.analysis.eventtimes.view;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.CumulativeIncidence;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.ErrorStage;

/** What the views of corrected cumulative incidences share. */
public final class RiskSection {
  /** Of the curves of one plot, which holds no more. */
  public static final List<Colour> COLOURS =
      List.of(Colour.BLUE, Colour.VERMILION, Colour.GREEN, Colour.BLACK);

  /** More bands than this hide the curves. */
  public static final int MAX_BANDS = 2;

  private static final int MAX_SCENARIOS = 9;

  private RiskSection() {}

  /**
   * A line of a headline: the risk, with total error if it was simulated, or its range over the
   * scenarios.
   */
  public static <L, D> Line line(String label, CumulativeIncidence<L, D> incidences, L at) {
    CorrectedTerms<D> result = incidences.corrected();
    List<Risk> risks =
        result.scenarios().stream()
            .filter(Scenario::isPossible)
            .map(
                each ->
                    each.simulation() == null
                        ? incidences.corrected(at, each)
                        : incidences.simulated(at, each, ErrorStage.TOTAL))
            .toList();
    if (result.scenarios().size() > 1) {
      var range = risks.stream().mapToDouble(risk -> 100 * risk.value()).summaryStatistics();
      return new Line(
          label,
          Digits.interval(range.getMin(), range.getMax(), false),
          "range of the scenarios",
          false);
    }
    double level = result.confidence();
    return new Line(
        label,
        RiskText.percent(risks.get(0)),
        result.isSimulated()
            ? Digits.level(level) + " simulation interval"
            : Headline.confidence(level),
        false);
  }

  /** The figures of the only scenario, or a choice among those that are possible. */
  public static <D> void byScenario(
      Html page, CorrectedTerms<D> result, Consumer<Scenario<D>> figures) {
    List<Scenario<D>> possible = result.scenarios().stream().filter(Scenario::isPossible).toList();
    if (result.scenarios().size() == 1) {
      figures.accept(possible.get(0));
      return;
    }
    page.choices(
        "Scenario",
        possible.stream()
            .limit(MAX_SCENARIOS)
            .map(each -> CommonText.capital(CorrectedTermsText.listed(result, each)))
            .toList(),
        0,
        option -> figures.accept(possible.get(option)));
    page.more(Math.min(MAX_SCENARIOS, possible.size()), possible.size(), "scenarios", "curves");
  }

  /**
   * @param of such as " of each cause"; may be empty
   */
  public static String caption(String of, CorrectedTerms<?> result, boolean banded) {
    return "Cumulative incidence%s, before and after the correction%s.%s"
        .formatted(
            of,
            result.parameters().isRandom() ? " at the medians" : "",
            banded
                ? " Bands are the corrected curves' pointwise %s confidence intervals."
                    .formatted(Digits.level(result.confidence()))
                : "");
  }

  /** The title of a curve's time axis, from the columns of the time and of its origin. */
  public static String timeTitle(String time, @Nullable String origin) {
    return origin == null ? "Time (" + time + ")" : "Time since " + origin;
  }
}
