package org.qbanodes.correction;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qbanodes.correction.arithmetic.CellArithmetic;
import org.qbanodes.parameter.Correlation;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/**
 * One correction as the user stated it. A {@link Chain} checks it.
 *
 * @param parameters by the keys of {@link Form#inputs}
 * @param measure what a confounder's effect or a selection factor is; null for the design's usual
 *     measure, and in forms that take none
 * @param covariate which measured covariate is misclassified; empty if there is only one
 * @param present the level of that covariate that counts as present; it may be empty for two strata
 *     that were typed in, and then means the first
 * @param note the user's justification, as free text
 */
public record Step(
    Bias bias,
    Form form,
    Map<String, Parameter> parameters,
    @Nullable Measure measure,
    String covariate,
    String present,
    List<Correlation> correlations,
    String note) {

  public Step {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    correlations = List.copyOf(correlations);
  }

  public static Step of(Bias bias, Form form, Map<String, Parameter> parameters) {
    return new Step(bias, form, parameters, null, "", "", List.of(), "");
  }

  /** A step of the form that the keys call for. */
  public static Step infer(Bias bias, Design design, Map<String, Parameter> parameters) {
    return of(bias, FormInference.infer(bias, design, parameters.keySet()), parameters);
  }

  /** Every key that a step of this bias can have in some design. */
  public static List<String> knownKeys(Bias bias) {
    return FormInference.knownKeys(bias);
  }

  /** The key for the share of one true cell that is observed in another; cells count from 0. */
  public static String errorKey(int truth, int observed) {
    return Inputs.errorKey(truth, observed);
  }

  public Step withMeasure(@Nullable Measure value) {
    return new Step(bias, form, parameters, value, covariate, present, correlations, note);
  }

  public Step withCovariate(String name, String presentLevel) {
    return new Step(bias, form, parameters, measure, name, presentLevel, correlations, note);
  }

  public Step withCorrelations(List<Correlation> value) {
    return new Step(bias, form, parameters, measure, covariate, present, value, note);
  }

  public Step withNote(String value) {
    return new Step(bias, form, parameters, measure, covariate, present, correlations, value);
  }

  /** The step with one parameter stated anew; that parameter's correlations go. */
  public Step with(String key, Parameter value) {
    Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
    changed.put(key, value);
    List<Correlation> kept =
        correlations.stream()
            .filter(pair -> !pair.first().equals(key) && !pair.second().equals(key))
            .toList();
    return new Step(bias, form, changed, measure, covariate, present, kept, note);
  }

  /** The stated measure, or else the design's usual one. */
  public Measure measureIn(Design design) {
    return measure == null ? design.measures().get(0) : measure;
  }

  /** The parameters that its form asks for in this design. */
  public List<Input> inputs(Design design) {
    return form.inputs(bias, design, measureIn(design), levels(parameters.keySet()));
  }

  /** {@code weighted} says that the strata will be weighted by their corrected sizes. */
  public CellArithmetic arithmetic(Design design, boolean weighted) {
    return switch (bias) {
      case SELECTION -> new SelectionKernel(form, measureIn(design), weighted);
      case CONFOUNDING -> new ConfoundingKernel(this, design);
      case DEPENDENT_MISCLASSIFICATION -> new MatrixKernel();
      default -> new PairKernel(bias, form, design);
    };
  }

  /** The highest level that the keys name, and at least 1. */
  static int levels(Collection<String> keys) {
    int levels = 1;
    for (String key : keys) {
      if (key.startsWith("level") && key.length() > 5 && Character.isDigit(key.charAt(5))) {
        levels = Math.max(levels, Character.digit(key.charAt(5), 10));
      }
    }
    return levels;
  }

  /** How messages name it, such as "Step 2 (selection)". */
  public String title(int number) {
    return "Step " + number + " (" + bias.key() + ")";
  }
}
