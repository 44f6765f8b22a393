package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qbanodes.correction.Bias;
import org.qbanodes.correction.Step;
import org.qbanodes.parameter.Correlation;
import org.qbanodes.parameter.Distribution;
import org.qbanodes.parameter.Family;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Digits;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** The bias model: each step with its model, its parameters and the user's justification. */
final class StepSection {
  private final Html page;
  private final List<Step> steps;
  private final Design design;
  private final ParameterNames names;

  StepSection(Html page, List<Step> steps, Design design) {
    this.page = page;
    this.steps = steps;
    this.design = design;
    names = new ParameterNames(steps, design);
  }

  /** Every step, under a heading; nothing if there is none. */
  void all() {
    if (!steps.isEmpty()) {
      page.heading(steps.size() > 1 ? "Bias model, in the order applied" : "Bias model");
      IntStream.rangeClosed(1, steps.size()).forEach(this::step);
    }
  }

  private void step(int number) {
    Step step = steps.get(number - 1);
    page.subheading(CommonText.title(number, step, design));
    page.paragraph(model(step));
    List<List<String>> rows = new ArrayList<>();
    step.parameters().forEach((key, value) -> rows.addAll(rows(names.of(step, key), key, value)));
    for (Correlation pair : step.correlations()) {
      rows.add(
          List.of(
              "Correlation (Gaussian copula)",
              pair.first() + ", " + pair.second(),
              CommonText.parameter(pair.rho())));
    }
    page.grid("l", List.of("Parameter", "Name in the plan", "Value"), rows);
    page.notes(
        step.parameters().values().stream()
            .flatMap(
                value ->
                    value instanceof Parameter.ByStratum each
                        ? each.strata().values().stream()
                        : Stream.of(value))
            .map(value -> value instanceof Distribution distribution ? legend(distribution) : "")
            .toList());
    page.quotation("Justification:", step.note().isBlank() ? "none was given." : step.note());
  }

  /** A parameter's row, or a row for each of its strata. */
  private static List<List<String>> rows(String name, String key, Parameter value) {
    if (value instanceof Parameter.ByStratum each && each.strata().size() <= Html.MAX_STRATA) {
      return each.strata().entrySet().stream()
          .flatMap(
              stratum -> rows(name + ", " + stratum.getKey(), key, stratum.getValue()).stream())
          .toList();
    }
    String text = value.describe();
    if (value instanceof Parameter.Draws draws) {
      double[] sorted = draws.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
      int last = sorted.length - 1;
      text +=
          ": median %s, from %s to %s"
              .formatted(
                  Digits.plain((sorted[last / 2] + sorted[(last + 1) / 2]) / 2),
                  Digits.plain(sorted[0]),
                  Digits.plain(sorted[last]));
    }
    return List.of(List.of(name, key, text));
  }

  /** What a distribution's arguments are, unless every reader knows. */
  private static String legend(Distribution distribution) {
    Family family = distribution.family();
    boolean bounded = distribution.arguments().size() > family.arguments().size();
    String call =
        family.key()
            + "("
            + String.join(", ", family.arguments())
            + (bounded ? ", min, max)" : ")");
    return switch (family) {
      case UNIFORM, TRIANGULAR, TRAPEZOIDAL, BETA -> "";
      case VALIDATION -> call + " is beta(correct + 1, total − correct + 1).";
      case LIMITS -> call + " has this median and these 95% limits.";
      case NORMAL, LOG_NORMAL ->
          call + (bounded ? " is cut off at min and max." : " is not bounded.");
      case LOGIT_NORMAL, LOGIT_LOGISTIC ->
          call
              + " is stated on the logit scale"
              + (bounded ? ", and stretched from min to max." : ".");
    };
  }

  private String model(Step step) {
    String form = "Stated by: " + CommonText.inSentence(step.form().label()) + ". ";
    return form
        + formula(step)
        + (step.bias() == Bias.CONFOUNDING && step.measureIn(design) == Measure.OR
            ? " For an odds ratio, prevalences are those among non-cases."
            : "");
  }

  private String formula(Step step) {
    return switch (step.form()) {
      case SENSITIVITY_SPECIFICITY ->
          "With x of t classified as positive, the true number is (x − (1 − specificity) t) ÷ (sensitivity + specificity − 1).";
      case PREDICTIVE_VALUES ->
          "With x of t classified as positive, the true number is PPV x + (1 − NPV) (t − x).";
      case PPV_SENSITIVITY ->
          "With x classified as positive, the true number is x PPV ÷ sensitivity.";
      case FALSE_POSITIVE_RATE ->
          "With x cases observed in person-time T, the true number is (x − false-positive rate × T) ÷ sensitivity.";
      case ERROR_MATRIX ->
          "The true counts are those that the matrix turns into the observed ones. An error that is not listed has probability 0.";
      case SELECTION_PROBABILITIES,
          SELECTION_TOTALS,
          SELECTION_EXPOSED_TOTAL,
          SELECTION_UNEXPOSED_TOTAL ->
          "Each count is divided by its probability of selection.";
      case SELECTION_FACTOR ->
          "The " + step.measureIn(design).label() + " is divided by the factor.";
      case UNSELECTED_COUNTS, UNSELECTED_RISKS, UNSELECTED_ODDS, UNSELECTED_RISK_RATIOS ->
          "The group that was not selected is added back.";
      case PREVALENCES, PREVALENCE_ODDS, PREVALENCE_RATIO, PREVALENCE_ODDS_RATIO, LEVELS ->
          "The estimate is adjusted for a confounder that was not measured, from its distribution in each arm and its effect on the outcome.";
    };
  }
}
