package org.qbanodes.analysis.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qbanodes.analysis.validation.ValidationEvidence;
import org.qbanodes.bias.correction.Assumptions;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.bias.parameter.Correlation;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.document.Trees;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.common.input.Spelling;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** The items of {@code corrections}. */
final class StepFormat {
  private static final List<String> OPTIONS =
      List.of(
          "bias",
          "measure",
          "covariate",
          "present",
          "validation",
          "correlations",
          "note",
          Assumptions.Constant.KEY,
          Assumptions.MissedCases.KEY,
          Assumptions.Lost.KEY);

  private StepFormat() {}

  static List<Step> read(List<Section> items, Design design, PlanSources sources) {
    List<Step> steps = new ArrayList<>();
    for (Section item : items) {
      Bias bias =
          Keyed.parse(sources.biases().list(), item.get("bias").path(), item.get("bias").text());
      try {
        steps.add(read(item, bias, design, sources));
      } catch (InputException e) {
        throw e.in("Step " + (steps.size() + 1) + " (" + bias.key() + ")");
      }
    }
    return steps;
  }

  private static Step read(Section item, Bias bias, Design design, PlanSources sources) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    Optional<Bias.Shorthand> shorthand = bias.shorthand().filter(given -> item.has(given.key()));
    shorthand.ifPresent(
        given -> parameters.putAll(given.parameters().apply(item.get(given.key()))));
    String shortKey = shorthand.map(Bias.Shorthand::key).orElse("");
    List<String> known = new ArrayList<>(Step.knownKeys(bias));
    known.addAll(OPTIONS);
    for (String key : item.keys()) {
      if (OPTIONS.contains(key) || (shorthand.isPresent() && key.equals(shortKey))) {
        continue;
      }
      if (!known.contains(key)
          && !(Spelling.hint(key, known).isEmpty() && item.get(key).isNumber())) {
        // A plain number under a key like no other is left to the corrections, which list their
        // keys.
        throw new InputException("Unknown key '" + key + "'." + Spelling.hint(key, known));
      }
      if (parameters.put(key, ParameterFormat.read(item.get(key), sources)) != null) {
        throw new InputException(key + " is given by the " + shortKey + " too. Remove one.");
      }
    }
    ValidationEvidence evidence =
        item.find("validation")
            .map(
                section ->
                    ValidationFormat.read(section, bias, design, parameters.keySet(), sources))
            .orElse(null);
    List<Correlation> correlations = new ArrayList<>();
    for (Section pair : item.find("correlations").map(Section::items).orElse(List.of())) {
      List<String> between = pair.allow("between", "rho").get("between").texts();
      if (between.size() != 2) {
        throw pair.get("between").mustBe("a list of two parameters");
      }
      correlations.add(new Correlation(between.get(0), between.get(1), pair.get("rho").number()));
    }
    return (evidence == null
            ? Step.infer(bias, design, parameters)
            : evidence.step(bias, design, parameters))
        .withMeasure(item.find("measure").map(key -> key.choice(Measure.class)).orElse(null))
        .withCovariate(Trees.text(item, "covariate"), Trees.text(item, "present"))
        .withCorrelations(correlations)
        .withAssumptions(
            new Assumptions(
                item.find(Assumptions.Constant.KEY)
                    .map(key -> key.choice(Assumptions.Constant.class))
                    .orElse(null),
                item.find(Assumptions.MissedCases.KEY)
                    .map(key -> key.choice(Assumptions.MissedCases.class))
                    .orElse(null),
                item.find(Assumptions.Lost.KEY).map(Assumptions.Lost::read).orElse(null)))
        .withNote(Trees.text(item, "note"));
  }

  static Map<String, Object> write(Step step) {
    Map<String, Object> item = PlanWriter.map("bias", step.bias().key());
    Measure measure = step.measure();
    if (measure != null) {
      item.put("measure", measure.key());
    }
    PlanWriter.putText(item, "covariate", step.covariate());
    PlanWriter.putText(item, "present", step.present());
    Optional.ofNullable(step.assumptions().lost())
        .ifPresent(lost -> item.put(Assumptions.Lost.KEY, lost.written()));
    Map<String, Parameter> stated = new LinkedHashMap<>(step.parameters());
    if (step.evidence() instanceof ValidationEvidence evidence) {
      item.put("validation", ValidationFormat.write(evidence));
      stated.keySet().removeIf(evidence::gives);
    }
    stated.forEach((key, parameter) -> item.put(key, ParameterFormat.write(parameter)));
    Optional.ofNullable(step.assumptions().constant())
        .ifPresent(choice -> item.put(Assumptions.Constant.KEY, choice.key()));
    Optional.ofNullable(step.assumptions().missedCases())
        .ifPresent(choice -> item.put(Assumptions.MissedCases.KEY, choice.key()));
    if (!step.correlations().isEmpty()) {
      item.put(
          "correlations",
          step.correlations().stream()
              .map(
                  pair ->
                      PlanWriter.map(
                          "between", List.of(pair.first(), pair.second()), "rho", pair.rho()))
              .toList());
    }
    PlanWriter.putText(item, "note", step.note());
    return item;
  }
}
