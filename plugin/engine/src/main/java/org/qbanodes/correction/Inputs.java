package org.qbanodes.correction;

import static org.qbanodes.parameter.Range.NON_NEGATIVE;
import static org.qbanodes.parameter.Range.POSITIVE;
import static org.qbanodes.parameter.Range.POSITIVE_PROBABILITY;
import static org.qbanodes.parameter.Range.PROBABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qbanodes.parameter.Range;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/**
 * The keys of every form. Their order here is the order in which the arithmetics read the values.
 */
public final class Inputs {
  public static final String CONTROL_SAMPLING = "controlSampling";
  public static final String POPULATION = "population";

  private static final List<String> ARMS = List.of("Exposed", "Unexposed");
  private static final List<String> OUTCOMES = List.of("Cases", "Noncases");

  private Inputs() {}

  static List<Input> of(Form form, Bias bias, Design design, Measure measure, int levels) {
    return switch (bias) {
      case SELECTION -> selection(form, design);
      case CONFOUNDING -> confounding(form, measure, levels);
      default -> misclassification(form, bias, design);
    };
  }

  /** Whether the step moves people between cases and controls, who were sampled differently. */
  static boolean needsControlSampling(Bias bias, Design design) {
    return design == Design.CASE_CONTROL
        && (bias == Bias.OUTCOME_MISCLASSIFICATION || bias == Bias.DEPENDENT_MISCLASSIFICATION);
  }

  /** The key for the share of one true cell that is observed in another. */
  static String errorKey(int truth, int observed) {
    List<String> cells = Design.COHORT.cellNames();
    return cells.get(truth) + "As" + capital(cells.get(observed));
  }

  private static List<Input> misclassification(Form form, Bias bias, Design design) {
    List<String> groups = bias == Bias.OUTCOME_MISCLASSIFICATION ? ARMS : OUTCOMES;
    Input sensitivity = Input.of("sensitivity", POSITIVE_PROBABILITY, groups);
    Input ppv = Input.of("ppv", PROBABILITY, groups);
    List<Input> inputs =
        new ArrayList<>(
            switch (form) {
              case SENSITIVITY_SPECIFICITY ->
                  List.of(sensitivity, Input.of("specificity", POSITIVE_PROBABILITY, groups));
              case PREDICTIVE_VALUES -> List.of(ppv, Input.of("npv", PROBABILITY, groups));
              case PPV_SENSITIVITY -> List.of(ppv, sensitivity);
              case FALSE_POSITIVE_RATE ->
                  List.of(sensitivity, Input.of("falsePositiveRate", NON_NEGATIVE, groups));
              default -> errors();
            });
    if (needsControlSampling(bias, design)) {
      inputs.add(Input.of(CONTROL_SAMPLING, POSITIVE_PROBABILITY));
    }
    return inputs;
  }

  private static List<Input> errors() {
    List<Input> inputs = new ArrayList<>();
    for (int truth = 0; truth < 4; truth++) {
      for (int observed = 0; observed < 4; observed++) {
        if (observed != truth) {
          inputs.add(new Input(errorKey(truth, observed), PROBABILITY, List.of(), true));
        }
      }
    }
    return inputs;
  }

  private static List<Input> selection(Form form, Design design) {
    Input population = Input.of(POPULATION, POSITIVE);
    Input risk = Input.of("unselectedUnexposedRisk", PROBABILITY);
    Input exposedCases = Input.of("exposedCases", POSITIVE_PROBABILITY);
    Input unexposedCases = Input.of("unexposedCases", POSITIVE_PROBABILITY);
    Input exposed = Input.of("exposed", POSITIVE_PROBABILITY);
    Input unexposed = Input.of("unexposed", POSITIVE_PROBABILITY);
    return switch (form) {
      case SELECTION_PROBABILITIES ->
          design.cellNames().stream().map(cell -> Input.of(cell, POSITIVE_PROBABILITY)).toList();
      case SELECTION_TOTALS -> List.of(exposedCases, unexposedCases, exposed, unexposed);
      case SELECTION_EXPOSED_TOTAL -> List.of(exposedCases, unexposedCases, exposed, population);
      case SELECTION_UNEXPOSED_TOTAL ->
          List.of(exposedCases, unexposedCases, unexposed, population);
      case SELECTION_FACTOR -> List.of(Input.of("factor", POSITIVE));
      case UNSELECTED_COUNTS ->
          design.cellNames().stream()
              .map(cell -> Input.of("unselected" + capital(cell), NON_NEGATIVE))
              .toList();
      case UNSELECTED_RISKS ->
          List.of(
              population,
              Input.of("unselectedExposureOdds", NON_NEGATIVE),
              risk,
              Input.of("unselectedRiskRatio", NON_NEGATIVE));
      case UNSELECTED_ODDS ->
          List.of(
              population,
              Input.of("unselectedExposureOddsCases", NON_NEGATIVE),
              Input.of("unselectedExposureOddsNoncases", NON_NEGATIVE),
              risk);
      default -> List.of(population, unexposed, Input.of("selectedRiskRatio", POSITIVE, ARMS));
    };
  }

  private static List<Input> confounding(Form form, Measure measure, int levels) {
    Range range =
        measure.isRatio() ? POSITIVE : measure == Measure.RD ? Range.RISK_DIFFERENCE : Range.ANY;
    Input effect = Input.of("effect", range, ARMS);
    Input unexposed = Input.of("prevalenceUnexposed", PROBABILITY);
    return switch (form) {
      case PREVALENCES -> List.of(effect, Input.of("prevalence", PROBABILITY, ARMS));
      case PREVALENCE_ODDS -> List.of(effect, Input.of("prevalenceOdds", NON_NEGATIVE, ARMS));
      case PREVALENCE_RATIO ->
          List.of(effect, Input.of("prevalenceRatio", NON_NEGATIVE), unexposed);
      case PREVALENCE_ODDS_RATIO ->
          List.of(effect, Input.of("prevalenceOddsRatio", POSITIVE), unexposed);
      default -> {
        Input[] inputs = new Input[2 * levels];
        for (int level = 1; level <= levels; level++) {
          inputs[2 * level - 2] = Input.of("level" + level + "Effect", range, ARMS);
          inputs[2 * level - 1] = Input.of("level" + level + "Prevalence", PROBABILITY, ARMS);
        }
        yield Arrays.asList(inputs);
      }
    };
  }

  private static String capital(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
