package org.qbanodes.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Numbers;
import org.qbanodes.common.Spelling;
import org.qbanodes.correction.Bias;
import org.qbanodes.correction.Step;
import org.qbanodes.document.Section;
import org.qbanodes.parameter.Correlation;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** The items of {@code corrections}. */
final class StepFormat {
  private static final List<String> OPTIONS =
      List.of("bias", "measure", "covariate", "present", "correlations", "note");

  private StepFormat() {}

  static List<Step> read(List<Section> items, Design design, PlanSources sources) {
    List<Step> steps = new ArrayList<>();
    for (Section item : items) {
      Bias bias = item.get("bias").choice(Bias.class);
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
    boolean matrix = bias == Bias.DEPENDENT_MISCLASSIFICATION && item.has("matrix");
    if (matrix) {
      readMatrix(item.get("matrix"), parameters);
    }
    List<String> known = new ArrayList<>(Step.knownKeys(bias));
    known.addAll(OPTIONS);
    for (String key : item.keys()) {
      if (OPTIONS.contains(key) || (matrix && key.equals("matrix"))) {
        continue;
      }
      if (!known.contains(key)
          && !(Spelling.hint(key, known).isEmpty() && item.get(key).isNumber())) {
        // A plain number under a key like no other is left to the forms, which list their keys.
        throw new InputException("Unknown key '" + key + "'." + Spelling.hint(key, known));
      }
      if (parameters.put(key, ParameterFormat.read(item.get(key), sources)) != null) {
        throw new InputException(key + " is given by the matrix too. Remove one.");
      }
    }
    List<Correlation> correlations = new ArrayList<>();
    for (Section pair : item.find("correlations").map(Section::items).orElse(List.of())) {
      List<String> between = pair.allow("between", "rho").get("between").texts();
      if (between.size() != 2) {
        throw pair.get("between").mustBe("a list of two parameters");
      }
      correlations.add(new Correlation(between.get(0), between.get(1), pair.get("rho").number()));
    }
    return Step.infer(bias, design, parameters)
        .withMeasure(item.find("measure").map(key -> key.choice(Measure.class)).orElse(null))
        .withCovariate(text(item, "covariate"), text(item, "present"))
        .withCorrelations(correlations)
        .withNote(text(item, "note"));
  }

  private static String text(Section item, String key) {
    return item.find(key).map(Section::text).orElse("");
  }

  /** Rows are observed cells and columns are true cells, both in the order a, b, c, d. */
  private static void readMatrix(Section matrix, Map<String, Parameter> parameters) {
    List<List<Section>> rows = matrix.items().stream().map(Section::items).toList();
    if (rows.size() != 4 || rows.stream().anyMatch(row -> row.size() != 4)) {
      throw matrix.mustBe("four rows of four probabilities");
    }
    for (int truth = 0; truth < 4; truth++) {
      double sum = 0;
      for (int observed = 0; observed < 4; observed++) {
        double probability = rows.get(observed).get(truth).number();
        sum += probability;
        if (observed != truth) {
          parameters.put(Step.errorKey(truth, observed), new Parameter.Fixed(probability));
        }
      }
      if (Math.abs(sum - 1) > 1e-6) {
        throw new InputException(
            "Column "
                + (truth + 1)
                + " of the matrix sums to "
                + Numbers.rounded(sum, 8)
                + ", but must sum to 1. Columns are true cells, and rows are observed cells.");
      }
    }
  }

  static Map<String, Object> write(Step step) {
    Map<String, Object> item = PlanWriter.map("bias", step.bias().key());
    Measure measure = step.measure();
    if (measure != null) {
      item.put("measure", measure.key());
    }
    PlanWriter.putText(item, "covariate", step.covariate());
    PlanWriter.putText(item, "present", step.present());
    step.parameters().forEach((key, parameter) -> item.put(key, ParameterFormat.write(parameter)));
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
