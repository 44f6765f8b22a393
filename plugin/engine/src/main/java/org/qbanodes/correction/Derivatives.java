package org.qbanodes.correction;

import java.util.Arrays;
import org.qbanodes.table.Design;

/**
 * Carries the sampling variance of the observed cells through a chain: the delta method.
 *
 * <p>Each unit of each step is differentiated by central differences, which are exact for the
 * linear corrections, and a gradient is pulled back through those small Jacobians. The cost is
 * linear in the strata. Counts vary as independent Poisson counts, and person-time not at all. For
 * an estimate that does not change when a row or column is scaled, that is the binomial variance
 * with the total of that row or column fixed.
 */
public final class Derivatives {
  private final StepRun[] steps;
  private final boolean holdsTotals;
  private final int counts;

  /** For each step: unit, then input cell, then output cell. */
  private final double[][] jacobians;

  /** For each stage; all zero between calls. */
  private final double[][] gradients;

  private final int[][] unitOf;
  private final boolean[] seen;
  private final int[] strata;
  private final int[] units;

  Derivatives(BiasModel model, StepRun[] steps) {
    this.steps = steps;
    holdsTotals = model.holdsTotals();
    counts = model.table().design() == Design.PERSON_TIME ? 2 : 4;
    jacobians = new double[steps.length][];
    unitOf = new int[steps.length][];
    gradients = new double[steps.length + 1][];
    Arrays.setAll(gradients, stage -> new double[4 * model.size(stage)]);
    for (int i = 0; i < steps.length; i++) {
      Wiring wiring = steps[i].wiring;
      jacobians[i] = new double[wiring.at.length * inputs(wiring) * inputs(wiring) * wiring.parts];
      unitOf[i] = new int[wiring.before.size()];
      for (int unit = 0; unit < wiring.at.length; unit++) {
        unitOf[i][wiring.at[unit] / 4] = unit;
        unitOf[i][wiring.partner[unit] / 4] = unit;
      }
    }
    seen = new boolean[model.size(steps.length)];
    strata = new int[seen.length];
    units = new int[seen.length];
  }

  private static int inputs(Wiring wiring) {
    return wiring.at[0] == wiring.partner[0] ? 4 : 8;
  }

  private static int input(Wiring wiring, int unit, int index) {
    return index < 4 ? wiring.at[unit] + index : wiring.partner[unit] + index - 4;
  }

  private static int output(Wiring wiring, int unit, int index) {
    return wiring.parts == 1 ? input(wiring, unit, index) : wiring.at[unit] * wiring.parts + index;
  }

  /** Differentiates at the values and cells of the run that has just succeeded. */
  public void update(double[] values, double[] observed) {
    for (int i = 0; i < steps.length; i++) {
      StepRun step = steps[i];
      Wiring wiring = step.wiring;
      double[] in = i == 0 ? observed : steps[i - 1].out;
      int outputs = inputs(wiring) * wiring.parts;
      int entry = 0;
      for (int unit = 0; unit < wiring.at.length; unit++) {
        step.prepare(values, unit);
        for (int index = 0; index < inputs(wiring); index++, entry += outputs) {
          int cell = input(wiring, unit, index);
          double centre = in[cell];
          double shift = 1e-5 * Math.max(Math.abs(centre), 1);
          Arrays.fill(jacobians[i], entry, entry + outputs, 0);
          for (int sign = -1; sign <= 1; sign += 2) {
            in[cell] = centre + sign * shift;
            step.kernel.apply(in, wiring.at[unit], wiring.partner[unit], step.out);
            for (int k = 0; k < outputs; k++) {
              jacobians[i][entry + k] += sign * step.out[output(wiring, unit, k)];
            }
          }
          for (int k = 0; k < outputs; k++) {
            jacobians[i][entry + k] /= 2 * shift;
          }
          in[cell] = centre;
        }
        step.kernel.apply(in, wiring.at[unit], wiring.partner[unit], step.out);
      }
    }
  }

  /**
   * The variance of a quantity that depends on consecutive strata after some steps.
   *
   * @param firstStratum where those strata begin
   * @param gradient its derivatives by their cells
   */
  public double variance(int stage, int firstStratum, double[] gradient, double[] observed) {
    System.arraycopy(gradient, 0, gradients[stage], 4 * firstStratum, gradient.length);
    int size = gradient.length / 4;
    for (int i = 0; i < size; i++) {
      strata[i] = firstStratum + i;
    }
    for (int step = stage - 1; step >= 0; step--) {
      size = pullBack(step, size);
    }
    double variance = 0;
    for (int i = 0; i < size; i++) {
      int at = 4 * strata[i];
      double total = 0;
      double mean = 0;
      for (int cell = at; holdsTotals && cell < at + 4; cell++) {
        total += observed[cell];
        mean += observed[cell] * gradients[0][cell];
      }
      for (int cell = at; cell < at + counts; cell++) {
        double slope = gradients[0][cell] - (total > 0 ? mean / total : 0);
        variance += observed[cell] == 0 ? 0 : observed[cell] * slope * slope;
      }
      Arrays.fill(gradients[0], at, at + 4, 0);
    }
    return variance;
  }

  /** Moves the gradient of the first {@code size} {@link #strata} to before the step. */
  private int pullBack(int step, int size) {
    Wiring wiring = steps[step].wiring;
    int unitCount = 0;
    for (int i = 0; i < size; i++) {
      int unit = unitOf[step][strata[i] / wiring.parts];
      if (!seen[unit]) {
        seen[unit] = true;
        units[unitCount++] = unit;
      }
    }
    int inputs = inputs(wiring);
    int outputs = inputs * wiring.parts;
    int reached = 0;
    for (int i = 0; i < unitCount; i++) {
      int unit = units[i];
      seen[unit] = false;
      for (int k = 0; k < outputs; k++) {
        int cell = output(wiring, unit, k);
        for (int index = 0; index < inputs; index++) {
          gradients[step][input(wiring, unit, index)] +=
              jacobians[step][(unit * inputs + index) * outputs + k] * gradients[step + 1][cell];
        }
        gradients[step + 1][cell] = 0;
      }
      for (int index = 0; index < inputs; index += 4) {
        strata[reached++] = input(wiring, unit, index) / 4;
      }
    }
    return reached;
  }
}
