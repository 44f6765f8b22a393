package org.qbanodes.bias.confounding;

import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;
import org.qbanodes.bias.arithmetic.RandomAllocation;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/**
 * Splits each stratum by an unmeasured confounder. Level j has prevalence p and effect k against
 * the reference level, which comes last. In an arm with x cases and denominator n, level j gets p·n
 * of the denominator, and x·p·k / Σ(p·k) cases for a ratio, or p·(x + n·(k − Σ(p·k))) for a
 * difference. The denominator is everyone for RR and RD, the non-cases for OR, and else time.
 */
final class ConfounderSplit extends CellArithmetic {
  private final List<String> parts;
  private final Prevalence stated;
  private final List<Constraint> constraints;
  private final boolean ratio;
  private final boolean ofEveryone;
  private final boolean personTime;
  private final int levels;
  private final double[][] effect;
  private final double[][] prevalence;

  /** Σ(p·k) in each arm. */
  private final double[] mean = new double[2];

  /** Turns a level's two stated values, which begin at this position, into an arm's prevalence. */
  interface Prevalence {
    double of(double[] values, int at, int arm);
  }

  /**
   * The values are four to a level: its effect in each arm, and two that state its prevalence.
   *
   * @param parts the levels' names
   * @param constraints what each arm breaks if its prevalences exceed 1
   */
  ConfounderSplit(
      Measure measure,
      Design design,
      List<String> parts,
      Prevalence stated,
      List<Constraint> constraints) {
    this.parts = parts;
    this.stated = stated;
    this.constraints = constraints;
    ratio = measure.isRatio();
    ofEveryone = measure == Measure.RR || measure == Measure.RD;
    personTime = design == Design.PERSON_TIME;
    levels = parts.size() - 1;
    effect = new double[2][levels + 1];
    prevalence = new double[2][levels + 1];
    effect[0][levels] = measure.nullValue();
    effect[1][levels] = measure.nullValue();
  }

  /** For each arm, that the prevalences of so many levels add up to no more than 1. */
  static List<Constraint> sums(int levels) {
    return IntStream.range(0, 2)
        .mapToObj(
            arm ->
                new Constraint(
                    "prevalences add up to more than 1",
                    "one arm's prevalences cannot add up to more than 1",
                    IntStream.range(0, levels).mapToObj(level -> 4 * level + 2 + arm).toList()))
        .toList();
  }

  @Override
  public List<String> parts() {
    return parts;
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public int prepare(double[] values) {
    for (int arm = 0; arm < 2; arm++) {
      double sum = 0;
      mean[arm] = 0;
      for (int level = 0; level < levels; level++) {
        effect[arm][level] = values[4 * level + arm];
        prevalence[arm][level] = stated.of(values, 4 * level + 2, arm);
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

  @Override
  public double biasOfEstimate() {
    return ratio ? mean[0] / mean[1] : mean[0] - mean[1];
  }

  /**
   * An arm's survival is Σ p·sᵏ. It is solved for the reference level's s, and mixed again with the
   * population's prevalences. The arm's hazard is concave in that level's, so Newton's steps rise
   * to the root.
   */
  @Override
  public double cumulativeHazard(int arm, double biased, double exposedShare) {
    double reference = biased / mean[arm];
    double step = reference;
    for (int steps = 0; steps < 100 && Math.abs(step) > 1e-9 * reference; steps++) {
      double risk = 0;
      double slope = 0;
      for (int level = 0; level <= levels; level++) {
        double own = -Math.expm1(-effect[arm][level] * reference);
        risk += prevalence[arm][level] * own;
        slope += prevalence[arm][level] * effect[arm][level] * (1 - own);
      }
      step = (biased + Math.log1p(-risk)) * (1 - risk) / slope;
      reference += step;
    }
    double risk = 0;
    for (int level = 0; level <= levels; level++) {
      risk -=
          (exposedShare * prevalence[0][level] + (1 - exposedShare) * prevalence[1][level])
              * Math.expm1(-effect[arm][level] * reference);
    }
    return -Math.log1p(-risk);
  }

  /** A confounder that has no effect, or is the same in both arms, confounds nothing. */
  @Override
  public boolean changesNothing() {
    boolean inert = true;
    boolean balanced = true;
    for (int level = 0; level < levels; level++) {
      for (int arm = 0; arm < 2; arm++) {
        inert &= effect[arm][level] == effect[arm][levels] || prevalence[arm][level] == 0;
      }
      balanced &=
          effect[0][level] == effect[1][level]
              && minus(prevalence[0][level], prevalence[1][level]) == 0;
    }
    return inert || balanced;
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
