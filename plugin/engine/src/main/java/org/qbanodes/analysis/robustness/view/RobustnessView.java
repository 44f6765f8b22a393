package org.qbanodes.analysis.robustness.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qbanodes.analysis.robustness.LinearCoefficient;
import org.qbanodes.analysis.robustness.Robustness;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;

/** The page of robustness values, with Cinelli and Hazlett's contour plot. */
public final class RobustnessView {
  private static final int MAX_PLOTS = 20;
  private static final int MAX_MARKED = 25;
  private static final int POINTS = 200;

  /** The axes end at this multiple of the robustness value, if they can. */
  private static final double REACH = 2.5;

  private static final double NEARLY_ALL = 0.999;

  private RobustnessView() {}

  public static Page of(Robustness result) {
    Html page = new Html("Robustness value", "");
    List<LinearCoefficient> drawn =
        result.coefficients().stream()
            .filter(own -> result.ofEstimate(own) > 1e-12)
            .limit(MAX_PLOTS)
            .toList();
    if (drawn.size() > 1) {
      page.choices(
          "Term",
          drawn.stream().map(LinearCoefficient::term).toList(),
          0,
          i -> contours(page, result, drawn.get(i)));
    } else {
      drawn.forEach(own -> contours(page, result, own));
    }
    RobustnessText.write(page, result);
    return page.page(headline(result), result.warnings());
  }

  private static Headline headline(Robustness result) {
    String subject =
        "Robustness value, for a true value of "
            + CommonText.parameter(result.options().trueValue());
    List<Line> lines = new ArrayList<>();
    for (LinearCoefficient own : result.coefficients()) {
      String name = own.term().isEmpty() ? "Coefficient" : own.term();
      lines.add(
          new Line(
              name,
              Digits.percent(result.ofEstimate(own)),
              Digits.percent(result.ofInterval(own)) + " for the interval",
              false));
    }
    if (lines.size() > 1) {
      return Headline.ofPeers(subject, lines, "terms", "");
    }
    String ofInterval = Digits.percent(result.ofInterval(result.coefficients().get(0)));
    return Headline.of(
        subject,
        List.of(
            new Line(lines.get(0).label(), lines.get(0).value(), "", false),
            new Line("Its interval", ofInterval, "", false)));
  }

  private static void contours(Html page, Robustness result, LinearCoefficient own) {
    Robustness.Options options = result.options();
    List<Robustness.Confounder> marked = options.confounders().stream().limit(MAX_MARKED).toList();
    double value = result.ofEstimate(own);
    double furthest =
        marked.stream()
            .mapToDouble(at -> Math.max(at.r2Exposure(), at.r2Outcome()))
            .max()
            .orElse(0);
    double end = Math.min(1, Math.max(REACH * value, 1.1 * furthest));
    double gap = own.estimate() - options.trueValue();
    String truth = CommonText.parameter(options.trueValue());
    List<Layer> layers = new ArrayList<>();
    for (double share : new double[] {0.5, 1, 1.5}) {
      String label =
          "Coefficient "
              + (share == 1 ? truth : Digits.significant(own.estimate() - share * gap, 3));
      Colour colour = share == 1 ? Colour.VERMILION : share < 1 ? Colour.BLACK : Colour.GREEN;
      layers.add(contour(label, colour, own, Math.abs(share * gap), end));
    }
    if (result.ofInterval(own) > 0) {
      layers.add(intervalContour("The interval reaches " + truth, own, options, end).lighter());
    }
    String label = "Robustness value " + Digits.percent(value);
    layers.add(Layer.points(label, Colour.VERMILION, List.of(Layer.Point.at(value, value, label))));
    if (!marked.isEmpty()) {
      layers.add(
          Layer.points(
              "Stated confounder",
              Colour.BLUE,
              marked.stream()
                  .map(
                      at ->
                          Layer.Point.at(
                              at.r2Exposure(),
                              at.r2Outcome(),
                              Digits.withInterval(result.corrected(own, at))))
                  .toList()));
    }
    page.figure(
        Plot.of(
            Scale.linear("Confounder's partial R² with the exposure").from(0).to(end),
            Scale.linear("Partial R² with the outcome").from(0).to(end),
            layers),
        "What the coefficient%s would be, %s as observed, with an unmeasured confounder of each strength. One on or beyond the curve for %s could explain it away."
            .formatted(
                own.term().isEmpty() ? "" : " of " + own.term(),
                Digits.significant(own.estimate(), 3),
                truth));
  }

  /** Where the bias is this large: Ry·Rd/(1 − Rd) is constant. */
  private static Layer contour(
      String label, Colour colour, LinearCoefficient own, double bias, double end) {
    double product = Math.pow(bias / own.error(), 2) / own.df();
    double start = Math.min(end, product / (end + product));
    double[] x = new double[POINTS + 1];
    Arrays.setAll(x, i -> start * Math.pow(end / start, (double) i / POINTS));
    return Layer.line(
        label, colour, x, Arrays.stream(x).map(at -> product * (1 - at) / at).toArray());
  }

  /**
   * Where the nearer limit is the true value: f·√(1 − Rd) = √(Ry·Rd) + c·√(1 − Ry), with c the
   * critical f. With Rd = sin²θ, that is √(f² + Ry)·cos(θ + φ) = c·√(1 − Ry), where tan φ = √Ry/f.
   */
  private static Layer intervalContour(
      String label, LinearCoefficient own, Robustness.Options options, double end) {
    double f = Math.abs(own.t(options.trueValue())) / Math.sqrt(own.df());
    double critical =
        LinearCoefficient.critical(own.df() - 1, options.level()) / Math.sqrt(own.df() - 1);
    double[] y = new double[POINTS + 1];
    Arrays.setAll(y, i -> NEARLY_ALL * end * Math.pow((double) i / POINTS, 2));
    double[] x = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      double angle =
          Math.acos(critical * Math.sqrt((1 - y[i]) / (f * f + y[i])))
              - Math.atan(Math.sqrt(y[i]) / f);
      double share = Math.pow(Math.sin(angle), 2);
      x[i] = share <= end ? share : Double.NaN;
      y[i] = share <= end ? y[i] : Double.NaN;
    }
    return Layer.line(label, Colour.BLUE, x, y);
  }
}
