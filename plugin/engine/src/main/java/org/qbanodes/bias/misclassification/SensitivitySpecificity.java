package org.qbanodes.bias.misclassification;

import static org.qbanodes.bias.parameter.Range.POSITIVE_PROBABILITY;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.arithmetic.Bound;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;
import org.qbanodes.bias.arithmetic.RandomAllocation;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** With x of t classified positive, true positives = (x − (1 − Sp)·t) / (Se + Sp − 1). */
record SensitivitySpecificity(Misclassification bias) implements MisclassificationCorrection {
  @Override
  public String id() {
    return bias().name() + "_SENSITIVITY_SPECIFICITY";
  }

  @Override
  public String label() {
    return "Sensitivity and specificity";
  }

  @Override
  public boolean fits(Design design) {
    return !bias.leavesTime(design);
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return bias()
        .withControlSampling(
            design,
            List.of(
                bias().accuracy("sensitivity", "sensitivity", POSITIVE_PROBABILITY),
                bias.accuracy("specificity", "specificity", POSITIVE_PROBABILITY)));
  }

  @Override
  public String formula(Measure measure) {
    return "With x of t classified as positive, the true number is (x − (1 − specificity) t) ÷ (sensitivity + specificity − 1).";
  }

  @Override
  public boolean canDrawPeople() {
    return true;
  }

  @Override
  public String inMethods(Step step, Design design) {
    return differential(step, design);
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    return new Arithmetic(bias);
  }

  private static final class Arithmetic extends PairArithmetic {
    private static final String CAUSE = "sensitivity + specificity at most 1";
    private static final String DEMAND =
        "sensitivity + specificity must exceed 1: a classification has to be better than chance";
    private static final List<Constraint> CONSTRAINTS =
        List.of(new Constraint(CAUSE, DEMAND, 0, 2), new Constraint(CAUSE, DEMAND, 1, 3));

    Arithmetic(Misclassification what) {
      super(what);
    }

    @Override
    public List<Constraint> constraints() {
      return CONSTRAINTS;
    }

    @Override
    boolean derive(PairMap map) {
      double sensitivity = map.leading;
      double specificity = map.trailing;
      double youden = sensitivity + specificity - 1;
      if (youden <= 1e-12) {
        return false;
      }
      double scale = 1 / youden;
      map.keepX = specificity * scale;
      map.takeY = (1 - specificity) * scale;
      map.keepY = sensitivity * scale;
      map.takeX = (1 - sensitivity) * scale;
      return true;
    }

    @Override
    @Nullable Bound bound(int group, double x, double y, double positives, double negatives) {
      double total = x + y;
      if (positives < 0) {
        return new Bound(2 + group, true, 1 - x / total, "1 − " + fraction(x, total));
      }
      return negatives < 0 ? new Bound(group, true, x / total, fraction(x, total)) : null;
    }

    @Override
    double drawPositives(
        PairMap map,
        double x,
        double y,
        double positives,
        double negatives,
        RandomAllocation random) {
      double prevalence = random.beta(positives, negatives);
      double found = map.leading * prevalence;
      double overlooked = prevalence - found;
      double ppv = found / (found + (1 - map.trailing) * (1 - prevalence));
      double missed = overlooked / (overlooked + map.trailing * (1 - prevalence));
      return random.binomial(x, ppv) + random.binomial(y, missed);
    }
  }
}
