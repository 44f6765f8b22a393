package org.qbanodes.analysis.screening.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.analysis.eventtimes.view.CorrectedTermsSection;
import org.qbanodes.analysis.eventtimes.view.CorrectedTermsText;
import org.qbanodes.analysis.eventtimes.view.RiskSection;
import org.qbanodes.analysis.screening.Curve;
import org.qbanodes.analysis.screening.Group;
import org.qbanodes.analysis.screening.Incidences;
import org.qbanodes.analysis.screening.Landmark;
import org.qbanodes.analysis.screening.ScreeningResult;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.LeftOutText;

/** The view of imperfect tests: the curves before and after, and the hazard ratios. */
public final class ScreeningView {
  /** The headline's time is the last up to which this share of a group is followed. */
  private static final double WELL_FOLLOWED = 0.1;

  private ScreeningView() {}

  public static Page page(ScreeningResult result) {
    Html page = new Html(ScreeningText.TITLE, "");
    if (result.hasEstimates()) {
      page.heading(ScreeningText.INCIDENCE);
      RiskSection.byScenario(
          page, result.incidences().corrected(), scenario -> figures(page, result, scenario));
      ScreeningText.incidence(page, result);
    }
    if (ScreeningText.hasRatios(result)) {
      page.heading(ScreeningText.RATIOS);
      CorrectedTermsSection.charts(page, result.ratios());
      ScreeningText.ratios(page, result);
    }
    ScreeningText.data(page.heading("Data and parameters"), result);
    LeftOutText.write(page, result.leftOut());
    page.caveat(CorrectedTermsText.ASSUMPTIONS);
    return page.page(headline(result), result.warnings());
  }

  private static Headline headline(ScreeningResult result) {
    if (!result.ratios().uncorrected().isEmpty()) {
      return CorrectedTermsSection.headline(result.ratios(), 0);
    }
    Incidences incidences = result.incidences();
    List<Line> lines = new ArrayList<>();
    for (Group group : incidences.groups()) {
      double enough = WELL_FOLLOWED * group.followed(group.times().get(0));
      incidences.landmarks().stream()
          .filter(at -> at.group().equals(group))
          .reduce((earlier, later) -> later.followed() >= enough ? later : earlier)
          .ifPresent(
              at ->
                  lines.add(
                      RiskSection.line(ScreeningText.label(result, at), result.incidences(), at)));
    }
    if (lines.isEmpty()) {
      lines.add(new Line("Corrected", "no estimate", "", false));
    }
    return Headline.ofPeers("Corrected cumulative incidence, in %", lines, "groups", "");
  }

  private static String name(ScreeningResult result, Group group) {
    return result.settings().group() + " = " + group.name();
  }

  /** A few groups at a time. */
  private static void figures(
      Html page, ScreeningResult result, Scenario<Map<Group, Curve>> scenario) {
    Incidences incidences = result.incidences();
    List<Group> groups = incidences.groups();
    boolean whole = result.settings().group() == null;
    int room = RiskSection.COLOURS.size();
    for (int from = 0; from < groups.size(); from += room) {
      List<Group> some = groups.subList(from, Math.min(groups.size(), from + room));
      boolean banded = some.size() <= RiskSection.MAX_BANDS;
      List<Layer> layers = new ArrayList<>();
      for (Group group : some) {
        Colour colour = RiskSection.COLOURS.get(some.indexOf(group));
        Trace after = Trace.of(group, at -> incidences.corrected(at, scenario));
        if (banded) {
          layers.add(Layer.band("", colour, after.x(), after.y(Risk::lower), after.y(Risk::upper)));
        }
        layers.add(after.line(whole ? "Corrected" : name(result, group), colour));
        layers.add(
            Trace.of(group, incidences::uncorrected)
                .line(whole ? "Uncorrected" : name(result, group) + ", uncorrected", colour)
                .lighter());
      }
      page.figure(
          Plot.of(
              Scale.linear(
                  RiskSection.timeTitle(result.settings().time(), result.settings().origin())),
              Scale.linear("Cumulative incidence, %"),
              layers),
          RiskSection.caption("", incidences.corrected(), banded));
    }
  }

  /** A curve at those of its bends where it has a value. It begins at 0. */
  private record Trace(List<Landmark> points, List<Risk> risks) {
    static Trace of(Group group, Function<Landmark, Risk> curve) {
      List<Landmark> points =
          group.times().stream()
              .map(time -> new Landmark(group, time))
              .filter(at -> !Double.isNaN(curve.apply(at).value()))
              .toList();
      return new Trace(points, points.stream().map(curve).toList());
    }

    double[] x() {
      return fromZero(points.stream().mapToDouble(Landmark::time));
    }

    double[] y(ToDoubleFunction<Risk> part) {
      return fromZero(risks.stream().mapToDouble(part).map(share -> 100 * share));
    }

    Layer line(String label, Colour colour) {
      return Layer.line(label, colour, x(), y(Risk::value));
    }

    private static double[] fromZero(DoubleStream values) {
      return DoubleStream.concat(DoubleStream.of(0), values).toArray();
    }
  }
}
