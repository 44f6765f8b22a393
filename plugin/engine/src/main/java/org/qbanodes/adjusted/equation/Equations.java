package org.qbanodes.adjusted.equation;

import java.util.List;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** One model's equations for one set of people. It is immutable, and shared between threads. */
public final class Equations {
  private final List<Measure> measures;

  private Equations(List<Measure> measures) {
    this.measures = measures;
  }

  /**
   * @param target read for propensity weights only
   */
  public static Equations of(ModelKind kind, Design design, Target target, People people) {
    return new Equations(kind.measures(design));
  }

  public List<Measure> measures() {
    return measures;
  }

  public Solver newSolver() {
    throw new UnsupportedOperationException("No solver yet.");
  }
}
