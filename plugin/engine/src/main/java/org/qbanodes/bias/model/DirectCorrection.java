package org.qbanodes.bias.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/**
 * Corrects an estimate that has no table (Lin, Psaty and Kronmal 1998): a ratio is divided by (k·p1
 * + 1 − p1) / (k·p0 + 1 − p0) or by a selection factor, and a difference loses (p1 − p0)·k. An
 * instance belongs to one thread.
 */
public final class DirectCorrection {
  private final List<Step> steps;
  private final CellArithmetic[] arithmetics;
  private final int[][] slots;
  private final double[][] given;
  private final List<List<String>> keys = new ArrayList<>();
  private final boolean ratio;
  private final int skipped;

  /** For a space made from {@link #chain}. */
  public DirectCorrection(ParameterSpace space) {
    this(space, 0);
  }

  /**
   * For the steps that end a chain. They are counted and numbered as in the whole chain.
   *
   * @param skipped how many steps the estimate has been corrected for already
   */
  public DirectCorrection(ParameterSpace space, int skipped) {
    this.skipped = skipped;
    steps = space.chain().steps();
    Design design = space.chain().design();
    ratio = skipped == steps.size() || steps.get(skipped).measureIn(design).isRatio();
    arithmetics = new CellArithmetic[steps.size()];
    slots = new int[arithmetics.length][];
    given = new double[arithmetics.length][];
    for (int i = 0; i < arithmetics.length; i++) {
      arithmetics[i] = steps.get(i).arithmetic(design, false);
      keys.add(ParameterSpace.slotKeys(steps.get(i), design));
      slots[i] = space.slots(i, keys.get(i), "");
      given[i] = new double[slots[i].length];
    }
  }

  /**
   * Checks steps for use without a table. The formulas are the same for every ratio. Steps that can
   * correct only an odds ratio make it a case-control study's chain, as that has no other measure.
   */
  public static Chain chain(List<Step> steps) {
    if (steps.isEmpty()) {
      throw new InputException("There is nothing to correct. Add a confounding or selection step.");
    }
    Measure first = steps.get(0).measureIn(Design.COHORT);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      String title = step.title(i + 1);
      Optional<String> obstacle = step.correction().obstacleWithoutTable(step);
      Measure measure = step.measureIn(Design.COHORT);
      if (obstacle.isPresent() && !step.correction().correctsBareOddsRatio()) {
        throw new InputException(title + ": " + obstacle.get());
      } else if (step.isByStratum() || step.isPerPerson()) {
        throw new InputException(
            title
                + ": a parameter cannot differ by stratum or by person when only an estimate is corrected. Give one value.");
      } else if (!measure.isRatio() && !step.correction().isUnmeasuredConfounder()) {
        throw new InputException(
            title + ": without a table, selection can be corrected in ratios only.");
      } else if (first.isRatio() ? !measure.isRatio() : measure != first) {
        throw new InputException(
            title
                + ": the steps must all correct ratios, or all the same difference. Selection can be corrected in ratios only.");
      }
    }
    Design design;
    if (steps.stream().anyMatch(step -> step.correction().correctsBareOddsRatio())) {
      design = Design.CASE_CONTROL;
    } else {
      design = first.isRatio() || first == Measure.RD ? Design.COHORT : Design.PERSON_TIME;
    }
    return new Chain(design, steps, true);
  }

  /**
   * What the first so many steps subtract from the estimate, or from its logarithm; NaN if the
   * values are impossible.
   */
  public double shift(double[] values, int count) {
    double shift = 0;
    for (int i = skipped; i < count; i++) {
      if (prepare(i, values) != CellArithmetic.OK) {
        return Double.NaN;
      }
      double bias = arithmetics[i].biasOfEstimate();
      shift += ratio ? Math.log(bias) : bias;
    }
    return shift;
  }

  /**
   * As {@link CellArithmetic#cumulativeHazard}, after the first so many steps, which state possible
   * ratios.
   */
  public double cumulativeHazard(
      double[] values, int count, int arm, double biased, double exposedShare) {
    double hazard = biased;
    for (int i = skipped; i < count; i++) {
      prepare(i, values);
      hazard = arithmetics[i].cumulativeHazard(arm, hazard, exposedShare);
    }
    return hazard;
  }

  /** The first step whose values are impossible, counting from 1; 0 if there is none. */
  public int faultyStep(double[] values) {
    for (int i = skipped; i < arithmetics.length; i++) {
      if (prepare(i, values) != CellArithmetic.OK) {
        return i + 1;
      }
    }
    return 0;
  }

  /** In a few words, why this step's values can be impossible. */
  public String cause(int step) {
    return arithmetics[step - 1].constraints().get(0).cause();
  }

  /** Why the values are impossible; empty if they are not. */
  public String explain(double[] values) {
    int i = faultyStep(values) - 1;
    return i < 0
        ? ""
        : steps.get(i).title(i + 1)
            + ": "
            + arithmetics[i].constraints().get(prepare(i, values)).message(keys.get(i), given[i]);
  }

  private int prepare(int step, double[] values) {
    for (int slot = 0; slot < slots[step].length; slot++) {
      given[step][slot] = values[slots[step][slot]];
    }
    return arithmetics[step].prepare(given[step]);
  }
}
