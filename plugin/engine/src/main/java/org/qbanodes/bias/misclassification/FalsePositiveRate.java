package org.qbanodes.bias.misclassification;

import static org.qbanodes.bias.parameter.Range.NON_NEGATIVE;
import static org.qbanodes.bias.parameter.Range.POSITIVE_PROBABILITY;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.arithmetic.Bound;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** With x cases recorded in person-time T, true cases = (x − rate·T) / Se. Time is unchanged. */
record FalsePositiveRate() implements MisclassificationCorrection {
  @Override
  public String id() {
    return bias().name() + "_FALSE_POSITIVE_RATE";
  }

  @Override
  public String label() {
    return "Sensitivity and false-positive rate";
  }

  @Override
  public boolean fits(Design design) {
    return design == Design.PERSON_TIME;
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return bias()
        .withControlSampling(
            design,
            List.of(
                bias().accuracy("sensitivity", "sensitivity", POSITIVE_PROBABILITY),
                bias().accuracy("falsePositiveRate", "false-positive rate", NON_NEGATIVE)));
  }

  @Override
  public String formula(Measure measure) {
    return "With x cases recorded in person-time T, the true number is (x − false-positive rate × T) ÷ sensitivity.";
  }

  @Override
  public Misclassification bias() {
    return Misclassification.OUTCOME;
  }

  @Override
  public String inMethods(Step step, Design design) {
    return differential(step, design);
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    return new PairArithmetic(bias()) {
      @Override
      boolean derive(PairMap map) {
        double sensitivity = map.leading;
        double rate = map.trailing;
        map.keepX = 1 / sensitivity;
        map.takeY = rate / sensitivity;
        map.keepY = 1;
        map.takeX = 0;
        map.missed = 1 - sensitivity;
        return true;
      }

      @Override
      @Nullable Bound bound(int group, double x, double time, double positives, double negatives) {
        return positives < 0 ? new Bound(2 + group, false, x / time, fraction(x, time)) : null;
      }
    };
  }
}
