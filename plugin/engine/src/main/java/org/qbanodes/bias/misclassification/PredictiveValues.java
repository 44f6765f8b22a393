package org.qbanodes.bias.misclassification;

import java.util.List;
import java.util.Set;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.RandomAllocation;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** With x of t classified positive, true positives = PPV·x + (1 − NPV)·(t − x). */
record PredictiveValues(Misclassification bias) implements MisclassificationCorrection {
  @Override
  public String id() {
    return bias().name() + "_PREDICTIVE_VALUES";
  }

  @Override
  public String label() {
    return "Positive and negative predictive values";
  }

  @Override
  public boolean fits(Design design) {
    return !bias.leavesTime(design);
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return bias().withControlSampling(design, List.of(bias.ppv(), bias.npv()));
  }

  @Override
  public String formula(Measure measure) {
    return "With x of t classified as positive, the true number is PPV x + (1 − NPV) (t − x).";
  }

  @Override
  public boolean dependsOnPrevalence() {
    return true;
  }

  @Override
  public boolean canDrawPeople() {
    return true;
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    if (step.assumptions().hasConstantErrorRates()) {
      return new ErrorRates(step, bias, design);
    }
    return new PairArithmetic(bias()) {
      @Override
      boolean derive(PairMap map) {
        double ppv = map.leading;
        double npv = map.trailing;
        map.keepX = ppv;
        map.takeY = npv - 1;
        map.keepY = npv;
        map.takeX = ppv - 1;
        return true;
      }

      @Override
      double drawPositives(
          PairMap map,
          double x,
          double y,
          double positives,
          double negatives,
          RandomAllocation random) {
        return random.binomial(x, map.leading) + random.binomial(y, 1 - map.trailing);
      }
    };
  }
}
