package org.qbanodes.correction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.Numbers;
import org.qbanodes.correction.arithmetic.Bound;
import org.qbanodes.correction.arithmetic.CellArithmetic;
import org.qbanodes.correction.arithmetic.Constraint;
import org.qbanodes.correction.arithmetic.RandomAllocation;
import org.qbanodes.table.Design;

/**
 * Misclassification within pairs of cells. With x classified positive and y negative, every form is
 * a linear map: true positives = keepX·x − takeY·y, true negatives = keepY·y − takeX·x. For
 * sensitivity and specificity that is (x − (1−Sp)(x+y)) / (Se + Sp − 1) and its complement.
 */
final class PairKernel extends CellArithmetic {
  private static final String CAUSE = "sensitivity + specificity at most 1";
  private static final String DEMAND =
      "sensitivity + specificity must exceed 1: a classification has to be better than chance";
  private static final List<Constraint> RULES =
      List.of(new Constraint(CAUSE, DEMAND, 0, 2), new Constraint(CAUSE, DEMAND, 1, 3));

  private final Form form;
  private final boolean acrossStrata;
  private final boolean outcome;
  private final boolean timeIsUnchanged;
  private final Coefficients first = new Coefficients();
  private final Coefficients second = new Coefficients();
  private double controlSampling = 1;

  /** One group's map, and the two values that it came from. */
  private static final class Coefficients {
    double leading;
    double trailing;
    double keepX;
    double takeY;
    double keepY;
    double takeX;

    void apply(double[] in, int positive, int negative, double[] out) {
      double x = in[positive];
      double y = in[negative];
      out[positive] = minus(keepX * x, takeY * y);
      out[negative] = minus(keepY * y, takeX * x);
    }
  }

  PairKernel(Bias bias, Form form, Design design) {
    this.form = form;
    acrossStrata = bias == Bias.CONFOUNDER_MISCLASSIFICATION;
    outcome = bias == Bias.OUTCOME_MISCLASSIFICATION;
    timeIsUnchanged = outcome && design == Design.PERSON_TIME;
  }

  @Override
  public List<Constraint> constraints() {
    return RULES;
  }

  @Override
  public int prepare(double[] values) {
    controlSampling = values.length > 4 ? values[4] : 1;
    boolean firstHolds = set(first, values[0], values[2]);
    boolean secondHolds = set(second, values[1], values[3]);
    return !firstHolds ? 0 : !secondHolds ? 1 : OK;
  }

  private boolean set(Coefficients map, double leading, double trailing) {
    map.leading = leading;
    map.trailing = trailing;
    if (form == Form.SENSITIVITY_SPECIFICITY) {
      double youden = leading + trailing - 1;
      if (youden <= 1e-12) {
        return false;
      }
      double scale = 1 / youden;
      map.keepX = trailing * scale;
      map.takeY = (1 - trailing) * scale;
      map.keepY = leading * scale;
      map.takeX = (1 - leading) * scale;
    } else if (form == Form.PREDICTIVE_VALUES) {
      map.keepX = leading;
      map.takeY = trailing - 1;
      map.keepY = trailing;
      map.takeX = leading - 1;
    } else {
      boolean fromPpv = form == Form.PPV_SENSITIVITY;
      map.keepX = fromPpv ? leading / trailing : 1 / leading;
      map.takeY = fromPpv ? 0 : trailing / leading;
      map.keepY = 1;
      map.takeX = timeIsUnchanged ? 0 : map.keepX - 1;
    }
    if (controlSampling != 1) {
      map.takeY /= controlSampling;
      map.keepY /= controlSampling;
    }
    return true;
  }

  @Override
  public int apply(double[] in, int at, int partner, double[] out) {
    for (int pair = 0; pair < pairs(); pair++) {
      (group(pair) == 0 ? first : second)
          .apply(in, positive(at, pair), negative(at, partner, pair), out);
    }
    return OK;
  }

  private int pairs() {
    return acrossStrata ? 4 : 2;
  }

  private int group(int pair) {
    return acrossStrata ? pair / 2 : pair;
  }

  private int positive(int at, int pair) {
    return at + (acrossStrata || outcome ? pair : 2 * pair);
  }

  private int negative(int at, int partner, int pair) {
    return acrossStrata ? partner + pair : positive(at, pair) + (outcome ? 2 : 1);
  }

  @Override
  public @Nullable Bound bound(double[] in, int at, int partner, double[] out) {
    Bound tightest = null;
    for (int pair = 0; pair < pairs(); pair++) {
      int positive = positive(at, pair);
      int negative = negative(at, partner, pair);
      double x = in[positive];
      double y = in[negative] / controlSampling;
      double total = timeIsUnchanged ? y : x + y;
      Bound bound = null;
      if (form == Form.SENSITIVITY_SPECIFICITY && out[positive] < 0) {
        bound = new Bound(2 + group(pair), true, 1 - x / total, "1 − " + fraction(x, total));
      } else if (form == Form.SENSITIVITY_SPECIFICITY && out[negative] < 0) {
        bound = new Bound(group(pair), true, x / total, fraction(x, total));
      } else if (form == Form.FALSE_POSITIVE_RATE && out[positive] < 0) {
        bound = new Bound(2 + group(pair), false, x / total, fraction(x, total));
      }
      if (bound != null && (tightest == null || isTighter(bound, tightest))) {
        tightest = bound;
      }
    }
    return tightest;
  }

  /** Among the two groups' bounds on the same kind of value, the one that asks for more. */
  private static boolean isTighter(Bound bound, Bound other) {
    return bound.slot() / 2 == other.slot() / 2 && bound.isTighterThan(other);
  }

  private static String fraction(double part, double total) {
    return Numbers.rounded(part, 6) + "/" + Numbers.rounded(total, 6);
  }

  @Override
  public void reclassify(double[] in, int at, int partner, double[] out, RandomAllocation random) {
    for (int pair = 0; pair < pairs(); pair++) {
      Coefficients map = group(pair) == 0 ? first : second;
      int positive = positive(at, pair);
      int negative = negative(at, partner, pair);
      double total = in[positive] + in[negative];
      if (total == 0) {
        continue;
      }
      double ppv = map.leading;
      double missed = 1 - map.trailing;
      if (form == Form.SENSITIVITY_SPECIFICITY) {
        double prevalence = random.beta(out[positive], out[negative]);
        double found = map.leading * prevalence;
        double overlooked = prevalence - found;
        ppv = found / (found + (1 - map.trailing) * (1 - prevalence));
        missed = overlooked / (overlooked + map.trailing * (1 - prevalence));
      }
      out[positive] = random.binomial(in[positive], ppv) + random.binomial(in[negative], missed);
      out[negative] = total - out[positive];
    }
  }
}
