package org.qbanodes.presentation.text;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** A correction, for a reader. */
public final class StepText {
  /** What stands for the value of a parameter that {@link #isValidated}. */
  public static final String VALIDATED = "from the validation study";

  private StepText() {}

  /** Whether a step's parameter is drawn from its evidence. */
  public static boolean isValidated(Step step, String key) {
    return step.evidence() != null && step.evidence().gives(key);
  }

  /**
   * The measure that a step corrects. It is the stated one, unless a model has another in its
   * place.
   *
   * @param modelled the measures of the model; none for a table
   */
  public static Measure corrected(Step step, Design design, List<Measure> modelled) {
    Measure stated = step.measureIn(design);
    boolean standsIn = step.correction().isUnmeasuredConfounder() || modelled.contains(Measure.HR);
    return standsIn && modelled.size() == 1 ? modelled.get(0) : stated;
  }

  /** Such as "3. Unmeasured confounding (measure RR)", under a model with these measures. */
  public static String title(int number, Step step, Design design, List<Measure> modelled) {
    List<String> about = new ArrayList<>();
    if (step.takesMeasure(design)) {
      Measure stated = step.measureIn(design);
      Measure corrected = corrected(step, design, modelled);
      about.add(corrected == stated ? "measure " + stated : "applied to the " + corrected.label());
    }
    if (!step.covariate().isEmpty()) {
      about.add("covariate " + step.covariate());
    }
    if (!step.present().isEmpty()) {
      about.add("present: " + step.present());
    }
    return number
        + ". "
        + step.bias().label()
        + (about.isEmpty() ? "" : " (" + String.join(", ", about) + ")");
  }

  /** A correction in the words of its plan, with the user's justification. */
  public static void write(Sheet page, int number, Step step, Design design) {
    write(page, number, step, design, List.of());
  }

  public static void write(
      Sheet page, int number, Step step, Design design, List<Measure> modelled) {
    page.paragraph(title(number, step, design, modelled));
    int width = step.parameters().keySet().stream().mapToInt(String::length).max().orElse(0);
    step.parameters()
        .forEach(
            (key, value) ->
                page.note(
                    key
                        + " ".repeat(width - key.length() + 3)
                        + (isValidated(step, key) ? VALIDATED : value.describe())));
    step.correlations()
        .forEach(
            pair ->
                page.note(
                    "correlation of "
                        + pair.first()
                        + " and "
                        + pair.second()
                        + ": "
                        + CommonText.parameter(pair.rho())));
    if (step.evidence() != null) {
      page.note(step.evidence().inMethods());
    }
    if (!step.note().isEmpty()) {
      page.note("Justification: " + step.note().strip());
    }
  }
}
