package org.qbanodes.analysis.eventtimes.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.bias.parameter.Correlation;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.DriverText;
import org.qbanodes.presentation.text.Sheet;
import org.qbanodes.simulation.Discard;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;

/** The terms of a corrected model of event times, for a reader. */
public final class CorrectedTermsText {
  public static final String ASSUMPTIONS =
      "The corrected results hold only under the stated assumptions: the model of the errors and its parameters.";

  private CorrectedTermsText() {}

  /** The parameters, the terms or their scenarios, and the simulation. */
  public static void write(Sheet page, CorrectedTerms<?> result) {
    parameters(page, result);
    results(page, result, "terms", "simulation");
  }

  /** Each parameter as it was stated. */
  public static void parameters(Sheet page, CorrectedTerms<?> result) {
    page.caption("Bias parameters")
        .grid(
            "l",
            List.of("Parameter", "Stated as"),
            result.parameters().variables().stream()
                .map(each -> List.of(CommonText.capital(each.label()), each.parameter().describe()))
                .toList());
    for (Correlation pair : result.monteCarlo().correlations()) {
      page.note(
          "The %s and the %s are drawn with a correlation of %s (Gaussian copula)."
              .formatted(
                  label(result, pair.first()),
                  label(result, pair.second()),
                  CommonText.parameter(pair.rho())));
    }
  }

  /**
   * The terms or their scenarios, and the simulation. The output tables that hold them are named.
   */
  public static void results(
      Sheet page, CorrectedTerms<?> result, String termsTable, String simulationTable) {
    if (result.uncorrected().isEmpty()) {
      return;
    }
    if (result.scenarios().size() == 1) {
      terms(page, result);
    } else {
      scenarios(page, result, termsTable);
    }
    if (result.isSimulated()) {
      simulation(page, result, simulationTable);
      drivers(result)
          .ifPresent(
              ranking ->
                  ranking.write(
                      page.paragraph(
                          "What drives the %s of %s:"
                              .formatted(
                                  result.uncorrected().get(0).ratio().measure().label(),
                                  result.uncorrected().get(0).term().label()))));
    }
  }

  private static String label(CorrectedTerms<?> result, String parameter) {
    return result.parameters().variables().get(result.parameters().position(parameter)).label();
  }

  /**
   * The ranking of the parameters for the first term, if there is one scenario and it has a result.
   */
  static Optional<DriverText> drivers(CorrectedTerms<?> result) {
    Estimate headline = result.headline();
    return Optional.ofNullable(result.scenarios().get(0).simulation())
        .filter(simulation -> headline.hasInterval())
        .map(
            simulation ->
                new DriverText(
                    headline.measure(),
                    simulation.drivers(),
                    name -> CommonText.capital(label(result, name))));
  }

  /** "Corrected", or what says that the distributions' spread is not allowed for. */
  public static String correctedName(CorrectedTerms<?> result) {
    return result.parameters().isRandom() ? "Corrected, at the medians" : "Corrected";
  }

  /** Such as "sensitivity 0.8", for each parameter that is listed. */
  public static String listed(CorrectedTerms<?> result, Scenario<?> scenario) {
    List<Variable> all = result.parameters().variables();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).isListed())
        .mapToObj(i -> all.get(i).label() + " " + CommonText.parameter(scenario.values()[i]))
        .collect(Collectors.joining(", "));
  }

  private static String ratio(CorrectedTerms<?> result, String interval) {
    return "%s (%s %s)"
        .formatted(
            result.uncorrected().get(0).ratio().measure().key(),
            Digits.level(result.confidence()),
            interval);
  }

  private static void terms(Sheet page, CorrectedTerms<?> result) {
    Scenario<?> only = result.scenarios().get(0);
    List<List<String>> rows = new ArrayList<>();
    for (Coefficient after : only.coefficients()) {
      rows.add(
          List.of(
              after.term().label(),
              Digits.withInterval(result.uncorrected().get(rows.size()).ratio()),
              Digits.withInterval(after.ratio()),
              Digits.significant(after.value(), 4),
              Digits.significant(after.standardError(), 4),
              Digits.p(after.p())));
    }
    String ratio = "\n" + ratio(result, "CI");
    page.caption("Terms of the model, with the corrected coefficients and their Wald tests")
        .grid(
            "lllr",
            List.of(
                "Term",
                "Uncorrected" + ratio,
                correctedName(result) + ratio,
                "Coefficient",
                "SE",
                "p"),
            rows);
    if (result.parameters().isRandom()) {
      page.note(
          "At the medians (%s) the intervals hold random error only."
              .formatted(result.parameters().describe(only.values())));
    }
  }

  /** Term after term, so that the first term's scenarios are not cut off. */
  private static void scenarios(Sheet page, CorrectedTerms<?> result, String table) {
    List<List<String>> rows = new ArrayList<>();
    int terms = result.uncorrected().size();
    int shown = 0;
    for (int term = 0; term < terms && shown < page.maxRows(); term++) {
      Coefficient before = result.uncorrected().get(term);
      rows.add(List.of(before.term().label(), "uncorrected", Digits.withInterval(before.ratio())));
      for (int i = 0; i < result.scenarios().size() && shown < page.maxRows(); i++, shown++) {
        Scenario<?> scenario = result.scenarios().get(i);
        Estimate after = scenario.coefficients().get(term).ratio();
        rows.add(
            List.of(
                "",
                listed(result, scenario),
                scenario.isPossible() ? Digits.withInterval(after) : "impossible"));
      }
    }
    page.caption("Terms of the model in each scenario")
        .grid("l", List.of("Term", "Scenario", ratio(result, "CI")), rows)
        .more(shown, terms * result.scenarios().size(), "corrected estimates", table);
    if (result.parameters().isRandom()) {
      page.note("Each distribution is at its median, so these intervals hold random error only.");
    }
  }

  private static void simulation(Sheet page, CorrectedTerms<?> result, String table) {
    boolean several = result.scenarios().size() > 1;
    int terms = result.uncorrected().size();
    List<List<String>> rows = new ArrayList<>();
    for (int term = 0; term < terms; term++) {
      String name = result.uncorrected().get(term).term().label();
      for (int i = 0; i < result.scenarios().size() && rows.size() < page.maxRows(); i++) {
        Scenario<?> scenario = result.scenarios().get(i);
        rows.add(
            List.of(
                several ? name + "; " + listed(result, scenario) : name,
                Digits.withInterval(scenario.simulated(ErrorStage.SYSTEMATIC, term)),
                Digits.withInterval(scenario.simulated(ErrorStage.TOTAL, term))));
      }
    }
    String ratio = "\n" + ratio(result, "simulation interval");
    page.caption("Medians of the simulation")
        .grid(
            "l",
            List.of(
                "Term", ErrorStage.SYSTEMATIC.label() + ratio, ErrorStage.TOTAL.label() + ratio),
            rows)
        .more(rows.size(), terms * result.scenarios().size(), "results", table)
        .note(settings(result));
  }

  /** The iterations, the seed, the discards and the fits of a result that was simulated. */
  public static String settings(CorrectedTerms<?> result) {
    List<ScenarioResult> all =
        result.scenarios().stream()
            .flatMap(scenario -> Stream.ofNullable(scenario.simulation()))
            .toList();
    long iterations = (long) all.size() * result.monteCarlo().iterationsOrDefault();
    long fits = all.stream().mapToLong(each -> each.exactFits().orElseThrow().count()).sum();
    return "Iterations: %s%s. Seed: %s. Discarded as impossible: %s.%s"
        .formatted(
            Digits.count(result.monteCarlo().iterationsOrDefault()),
            result.scenarios().size() > 1 ? " in each scenario" : "",
            result.monteCarlo().seed(),
            Digits.count(
                result.scenarios().stream()
                    .flatMap(each -> each.impossibleDraws().stream())
                    .mapToLong(Discard::count)
                    .sum()),
            fits < iterations
                ? " The estimates come from %s exact fits, and interpolation that is checked against them."
                    .formatted(Digits.count(fits))
                : "");
  }
}
