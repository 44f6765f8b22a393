package org.qbanodes.correction;

import java.util.Arrays;
import java.util.List;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** A way to state a bias. In a plan it follows from the keys that are given. */
public enum Form {
  SENSITIVITY_SPECIFICITY("Sensitivity and specificity"),
  PREDICTIVE_VALUES("Positive and negative predictive values"),
  PPV_SENSITIVITY("Positive predictive value and sensitivity"),
  FALSE_POSITIVE_RATE("Sensitivity and false-positive rate"),
  ERROR_MATRIX("Probabilities of each error (4 × 4 matrix)"),

  SELECTION_PROBABILITIES("Selection probability of each cell"),
  SELECTION_TOTALS("Selection probabilities of the cases and of both arms"),
  SELECTION_EXPOSED_TOTAL("Selection probabilities of the cases and the exposed, and population"),
  SELECTION_UNEXPOSED_TOTAL(
      "Selection probabilities of the cases and the unexposed, and population"),
  SELECTION_FACTOR("Selection factor (observed ratio ÷ true ratio)"),
  UNSELECTED_COUNTS("Counts of the unselected group"),
  UNSELECTED_RISKS("Exposure odds, unexposed risk and risk ratio of the unselected group"),
  UNSELECTED_ODDS("Exposure odds by outcome, and unexposed risk, of the unselected group"),
  UNSELECTED_RISK_RATIOS("Selection probability of the unexposed, and selected ÷ unselected risks"),

  PREVALENCES("Prevalence of the confounder in each arm"),
  PREVALENCE_ODDS("Odds of the confounder in each arm"),
  PREVALENCE_RATIO("Prevalence among the unexposed, and prevalence ratio"),
  PREVALENCE_ODDS_RATIO("Prevalence among the unexposed, and exposure–confounder odds ratio"),
  LEVELS("Confounder with three or more levels");

  /** The most levels, besides its reference level, that a confounder may have. */
  public static final int MAX_LEVELS = 9;

  private final String label;

  Form(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The forms of this bias that the design can have, the usual one first. */
  public static List<Form> of(Bias bias, Design design) {
    return Arrays.stream(values()).filter(form -> form.fits(bias, design)).toList();
  }

  public boolean fits(Bias bias, Design design) {
    boolean outcome = bias == Bias.OUTCOME_MISCLASSIFICATION;
    boolean pairs =
        outcome
            || bias == Bias.EXPOSURE_MISCLASSIFICATION
            || bias == Bias.CONFOUNDER_MISCLASSIFICATION;
    boolean rates = design == Design.PERSON_TIME;
    return switch (this) {
      case SENSITIVITY_SPECIFICITY, PREDICTIVE_VALUES -> pairs && !(outcome && rates);
      case PPV_SENSITIVITY -> pairs;
      case FALSE_POSITIVE_RATE -> outcome && rates;
      case ERROR_MATRIX -> bias == Bias.DEPENDENT_MISCLASSIFICATION && !rates;
      case SELECTION_PROBABILITIES, SELECTION_FACTOR, UNSELECTED_COUNTS -> bias == Bias.SELECTION;
      case SELECTION_TOTALS,
          SELECTION_EXPOSED_TOTAL,
          SELECTION_UNEXPOSED_TOTAL,
          UNSELECTED_RISKS,
          UNSELECTED_ODDS,
          UNSELECTED_RISK_RATIOS ->
          bias == Bias.SELECTION && design == Design.COHORT;
      case PREVALENCES, PREVALENCE_ODDS, PREVALENCE_RATIO, PREVALENCE_ODDS_RATIO, LEVELS ->
          bias == Bias.CONFOUNDING;
    };
  }

  /** Whether a step of this form says which measure its effect or factor is. */
  public boolean takesMeasure() {
    return this == SELECTION_FACTOR || fits(Bias.CONFOUNDING, Design.COHORT);
  }

  /**
   * The parameters that it asks for.
   *
   * @param measure that of a confounder's effect, which sets the effect's range
   * @param levels for {@link #LEVELS}, the number of levels besides the reference level
   */
  public List<Input> inputs(Bias bias, Design design, Measure measure, int levels) {
    return Inputs.of(this, bias, design, measure, levels);
  }
}
