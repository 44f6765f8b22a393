package org.qbanodes.analysis.eventtimes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.FitSimulation;

/**
 * The result at one combination of the listed values.
 *
 * @param number counting from 1
 * @param values of the parameters, with each distribution at its median
 * @param coefficients of the terms; NaN if the values are impossible
 * @param fit null if the values are impossible
 * @param problem why they are; otherwise empty
 * @param simulation null unless they are possible and a parameter is drawn
 */
public record Scenario<D>(
    int number,
    double[] values,
    List<Coefficient> coefficients,
    @Nullable CorrectedFit<D> fit,
    String problem,
    @Nullable FitSimulation simulation) {

  public boolean isPossible() {
    return fit != null;
  }

  /** A term's simulated median and interval; missing if there is no simulation. */
  public Estimate simulated(ErrorStage stage, int term) {
    Measure measure = coefficients.get(term).ratio().measure();
    return simulation == null
        ? Estimate.missing(measure, problem)
        : simulation.spread(stage, term).ratio(measure);
  }

  Scenario<D> with(FitSimulation simulated) {
    return new Scenario<>(number, values, coefficients, fit, problem, simulated);
  }
}
