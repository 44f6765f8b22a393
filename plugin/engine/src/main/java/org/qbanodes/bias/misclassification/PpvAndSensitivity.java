package org.qbanodes.bias.misclassification;

import java.util.List;
import java.util.Set;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/**
 * With x classified positive, true positives = x·PPV / Se. Database validation studies report
 * these.
 */
record PpvAndSensitivity(Misclassification bias) implements MisclassificationCorrection {
  @Override
  public String id() {
    return bias().name() + "_PPV_SENSITIVITY";
  }

  @Override
  public String label() {
    return "Positive predictive value and sensitivity";
  }

  @Override
  public boolean fits(Design design) {
    return true;
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return bias().withControlSampling(design, List.of(bias.ppv(), bias.sensitivity()));
  }

  @Override
  public String formula(Measure measure) {
    return "With x classified as positive, the true number is x PPV ÷ sensitivity.";
  }

  @Override
  public boolean dependsOnPrevalence() {
    return true;
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    if (step.assumptions().hasConstantErrorRates()) {
      return new ErrorRates(step, bias, design);
    }
    boolean leavesTime = bias.leavesTime(design);
    return new PairArithmetic(bias()) {
      @Override
      boolean derive(PairMap map) {
        double ppv = map.leading;
        double sensitivity = map.trailing;
        map.keepX = ppv / sensitivity;
        map.takeY = 0;
        map.missed = 1 - sensitivity;
        map.keepY = 1;
        map.takeX = leavesTime ? 0 : map.keepX - 1;
        return true;
      }
    };
  }
}
