package org.qbanodes.architecture;

import java.util.List;
import java.util.Set;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.bias.correction.Correction;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/**
 * The toy correction of docs/architecture.md: each exposed case was recorded so many times. It is
 * its own bias, and lives outside the engine's packages.
 */
record Duplicates() implements Bias, Correction {
  @Override
  public String key() {
    return "duplicates";
  }

  @Override
  public String label() {
    return "Duplicate records";
  }

  @Override
  public List<Correction> corrections() {
    return List.of(this);
  }

  @Override
  public Bias bias() {
    return this;
  }

  @Override
  public String id() {
    return "DUPLICATES";
  }

  @Override
  public boolean fits(Design design) {
    return design != Design.PERSON_TIME;
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return List.of(Input.of("copies", "records of each exposed case", Range.POSITIVE));
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public boolean movesBetweenArms() {
    return false;
  }

  @Override
  public boolean holdsTotal() {
    return false;
  }

  @Override
  public String formula(Measure measure) {
    return "The exposed cases are divided by the number of copies.";
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    return new CellArithmetic() {
      private double copies;

      @Override
      public int prepare(double[] values) {
        copies = values[0];
        return copies < 1 ? 0 : OK;
      }

      @Override
      public List<Constraint> constraints() {
        return List.of(new Constraint("fewer than one copy", "a case has at least one record", 0));
      }

      @Override
      public int apply(double[] in, int at, int partner, double[] out) {
        System.arraycopy(in, at, out, at, 4);
        out[at] = in[at] / copies;
        return OK;
      }

      @Override
      public boolean changesNothing() {
        return copies == 1;
      }
    };
  }
}
