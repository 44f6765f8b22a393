package org.qbanodes.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.correction.arithmetic.CellArithmetic;
import org.qbanodes.correction.arithmetic.Constraint;
import org.qbanodes.correction.arithmetic.RandomAllocation;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/**
 * Splits each stratum by an unmeasured confounder. Level j has prevalence p and effect k against
 * the reference level, which comes last. In an arm with x cases and denominator n, level j gets p·n
 * of the denominator, and x·p·k / Σ(p·k) cases for a ratio, or p·(x + n·(k − Σ(p·k))) for a
 * difference. The denominator is everyone for RR and RD, the non-cases for OR, and else time.
 */
public final class ConfoundingKernel extends CellArithmetic {
  private final Form form;
  private final boolean ratio;
  private final boolean ofEveryone;
  private final boolean personTime;
  private final int levels;
  private final double[][] effect;
  private final double[][] prevalence;

  /** Σ(p·k) in each arm. */
  private final double[] mean = new double[2];

  ConfoundingKernel(Step step, Design design) {
    Measure measure = step.measureIn(design);
    form = step.form();
    ratio = measure.isRatio();
    ofEveryone = measure == Measure.RR || measure == Measure.RD;
    personTime = design == Design.PERSON_TIME;
    levels = Step.levels(step.parameters().keySet());
    effect = new double[2][levels + 1];
    prevalence = new double[2][levels + 1];
    effect[0][levels] = measure.nullValue();
    effect[1][levels] = measure.nullValue();
  }

  @Override
  public List<String> parts() {
    if (form != Form.LEVELS) {
      return List.of("confounder present", "confounder absent");
    }
    List<String> parts = new ArrayList<>();
    for (int level = 1; level <= levels; level++) {
      parts.add("confounder level " + level);
    }
    parts.add("confounder reference level");
    return parts;
  }

  @Override
  public List<Constraint> constraints() {
    if (form == Form.PREVALENCE_RATIO) {
      return List.of(
          new Constraint(
              "prevalence above 1",
              "their product, the prevalence among the exposed, cannot exceed 1",
              2,
              3));
    }
    return List.of(sumRule(0), sumRule(1));
  }

  private Constraint sumRule(int arm) {
    return new Constraint(
        "prevalences add up to more than 1",
        "one arm's prevalences cannot add up to more than 1",
        IntStream.range(0, levels).mapToObj(level -> 4 * level + 2 + arm).toList());
  }

  @Override
  public int prepare(double[] values) {
    for (int arm = 0; arm < 2; arm++) {
      double sum = 0;
      mean[arm] = 0;
      for (int level = 0; level < levels; level++) {
        effect[arm][level] = values[4 * level + arm];
        prevalence[arm][level] = prevalenceOf(values, 4 * level + 2, arm);
        sum += prevalence[arm][level];
        mean[arm] += prevalence[arm][level] * effect[arm][level];
      }
      prevalence[arm][levels] = minus(1, sum);
      if (prevalence[arm][levels] < 0) {
        return arm;
      }
      mean[arm] += prevalence[arm][levels] * effect[arm][levels];
    }
    return OK;
  }

  private double prevalenceOf(double[] values, int at, int arm) {
    double given = values[at + arm];
    double unexposed = values[at + 1];
    if (form == Form.PREVALENCE_ODDS) {
      return given / (1 + given);
    } else if (arm == 0 && form == Form.PREVALENCE_RATIO) {
      return given * unexposed;
    } else if (arm == 0 && form == Form.PREVALENCE_ODDS_RATIO) {
      return given * unexposed / (given * unexposed + 1 - unexposed);
    }
    return given;
  }

  /** Crude ÷ adjusted for a ratio, and crude − adjusted for a difference. */
  public double bias() {
    return ratio ? mean[0] / mean[1] : mean[0] - mean[1];
  }

  @Override
  public int apply(double[] in, int at, int partner, double[] out) {
    for (int arm = 0; arm < 2; arm++) {
      double cases = in[at + arm];
      double denominator = in[at + arm + 2] + (ofEveryone ? cases : 0);
      for (int level = 0; level <= levels; level++) {
        double share = prevalence[arm][level];
        double k = effect[arm][level];
        double own =
            share * (ratio ? cases * k / mean[arm] : minus(cases, denominator * (mean[arm] - k)));
        int to = at * (levels + 1) + 4 * level + arm;
        out[to] = own;
        out[to + 2] = ofEveryone ? minus(share * denominator, own) : share * denominator;
      }
    }
    return OK;
  }

  /** Allocates each cell's people to the levels by one multinomial draw. */
  @Override
  public void reclassify(double[] in, int at, int partner, double[] out, RandomAllocation random) {
    for (int cell = 0; cell < (personTime ? 2 : 4); cell++) {
      double people = in[at + cell];
      double expected = people;
      for (int level = 0; level <= levels; level++) {
        int to = at * (levels + 1) + 4 * level + cell;
        double drawn = level == levels ? people : random.binomial(people, out[to] / expected);
        expected -= out[to];
        people -= drawn;
        out[to] = drawn;
      }
    }
  }
}
