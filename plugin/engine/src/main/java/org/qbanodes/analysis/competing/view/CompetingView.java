package org.qbanodes.analysis.competing.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.qbanodes.analysis.competing.Cause;
import org.qbanodes.analysis.competing.CompetingResult;
import org.qbanodes.analysis.competing.Curves;
import org.qbanodes.analysis.competing.Incidences;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.analysis.eventtimes.view.CorrectedTermsSection;
import org.qbanodes.analysis.eventtimes.view.CorrectedTermsText;
import org.qbanodes.analysis.eventtimes.view.RiskSection;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.LeftOutText;

/** The view of competing events: the curves before and after, and the hazard ratios. */
public final class CompetingView {
  /** One curve of a plot. */
  private record Series(String label, Curves curves, Cause cause) {}

  private CompetingView() {}

  public static Page page(CompetingResult result) {
    Html page = new Html(CompetingText.TITLE, "");
    if (result.hasEstimates()) {
      page.heading(CompetingText.INCIDENCE);
      RiskSection.byScenario(
          page, result.incidences().corrected(), each -> figures(page, result, each));
      CompetingText.incidence(page, result);
    }
    if (CompetingText.hasRatios(result)) {
      for (Cause cause : Cause.values()) {
        page.heading(CompetingText.ratiosTitle(result, cause));
        CorrectedTermsSection.charts(page, CompetingText.terms(result, cause));
        CompetingText.ratios(page, result, cause);
      }
    }
    page.heading("Data and parameters");
    CompetingText.data(page, result);
    LeftOutText.write(page, result.leftOut());
    page.caveat(CorrectedTermsText.ASSUMPTIONS);
    return page.page(headline(result), result.warnings());
  }

  private static Headline headline(CompetingResult result) {
    String cause = CompetingText.name(result, Cause.OF_INTEREST);
    if (!result.ofInterest().uncorrected().isEmpty()) {
      Headline first = CorrectedTermsSection.headline(result.ofInterest(), 0);
      return new Headline(first.subject() + ", for " + cause, first.lines(), first.remark());
    }
    List<Line> lines = new ArrayList<>();
    for (Curves group : result.incidences().groups()) {
      result.incidences().landmarks().stream()
          .filter(at -> at.cause() == Cause.OF_INTEREST && at.curves().equals(group))
          .reduce((earlier, later) -> later.atRisk() > 0 ? later : earlier)
          .ifPresent(
              at ->
                  lines.add(
                      RiskSection.line(CompetingText.label(result, at), result.incidences(), at)));
    }
    if (lines.isEmpty()) {
      lines.add(new Line("Corrected", "no estimate", "", false));
    }
    return Headline.ofPeers(
        "Corrected cumulative incidence of " + cause + ", in %", lines, "groups", "");
  }

  /** Both causes together; or with groups each cause on its own, a few groups at a time. */
  private static void figures(Html page, CompetingResult result, Scenario<?> scenario) {
    List<Curves> groups = result.incidences().groups();
    String column = result.settings().group();
    List<Series> causes = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      String name = CompetingText.name(result, cause);
      causes.add(new Series(name, groups.get(0), cause));
      for (int from = 0;
          column != null && from < groups.size();
          from += RiskSection.COLOURS.size()) {
        List<Series> some =
            groups.stream()
                .skip(from)
                .limit(RiskSection.COLOURS.size())
                .map(curves -> new Series(column + " = " + curves.group(), curves, cause))
                .toList();
        figure(page, result, scenario, some, name);
      }
    }
    if (column == null) {
      figure(page, result, scenario, causes, "each cause");
    }
  }

  private static void figure(
      Html page, CompetingResult result, Scenario<?> scenario, List<Series> all, String of) {
    Incidences incidences = result.incidences();
    boolean banded = all.size() <= RiskSection.MAX_BANDS;
    List<Layer> layers = new ArrayList<>();
    for (Series series : all) {
      Colour colour = RiskSection.COLOURS.get(all.indexOf(series));
      Curves curves = series.curves();
      IntFunction<Risk> after =
          step -> incidences.corrected(curves, series.cause(), step, scenario);
      IntFunction<Risk> before = step -> incidences.uncorrected(curves, series.cause(), step);
      double[] x = times(curves);
      if (banded) {
        layers.add(
            Layer.stepBand(
                "", colour, x, heights(x, after, Risk::lower), heights(x, after, Risk::upper)));
      }
      layers.add(
          Layer.steps(series.label() + ", corrected", colour, x, heights(x, after, Risk::value)));
      layers.add(
          Layer.steps(series.label() + ", uncorrected", colour, x, heights(x, before, Risk::value))
              .lighter());
    }
    page.figure(
        Plot.of(
            Scale.linear(
                RiskSection.timeTitle(
                    result.settings().followUp().exit(), result.settings().followUp().origin())),
            Scale.linear("Cumulative incidence, %"),
            layers),
        RiskSection.caption(" of " + of, incidences.corrected(), banded)
            + (all.stream().allMatch(each -> each.curves().steadySteps() == each.curves().size())
                ? ""
                : " Curves stop once very few are at risk."));
  }

  /** The start of follow-up, the event times, and its end or that of the steady steps. */
  private static double[] times(Curves curves) {
    int steps = curves.steadySteps();
    double[] times = new double[steps + 2];
    times[0] = curves.start();
    for (int step = 0; step < steps; step++) {
      times[step + 1] = curves.time(step);
    }
    times[times.length - 1] = steps < curves.size() ? curves.time(steps) : curves.end();
    return times;
  }

  private static double[] heights(
      double[] times, IntFunction<Risk> risks, ToDoubleFunction<Risk> part) {
    double[] heights = new double[times.length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = 100 * part.applyAsDouble(risks.apply(Math.min(i, times.length - 2) - 1));
    }
    return heights;
  }
}
