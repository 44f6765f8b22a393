package org.qbanodes.analysis.section;

import java.util.List;
import java.util.function.UnaryOperator;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;
import org.qbanodes.presentation.text.StepText;
import org.qbanodes.simulation.Simulation;

/** What the text of any plan says of its corrections and its simulation, in the plan's own keys. */
public final class RunText {
  private RunText() {}

  /**
   * Each step, and how it moved the estimate. Writes nothing if there is none.
   *
   * @param path the headline estimate before the first step, and after each as far as it is known
   * @param modelled the measures of the model; none for a table
   */
  public static void corrections(
      Sheet page, Chain chain, List<Estimate> path, List<Measure> modelled, UnitOfTime unit) {
    List<Step> steps = chain.steps();
    if (!steps.isEmpty()) {
      page.heading("Corrections, in the order applied");
    }
    for (int number = 1; number <= steps.size(); number++) {
      StepText.write(page, number, steps.get(number - 1), chain.design(), modelled);
      if (number < path.size()) {
        Measure measure = path.get(number).measure();
        page.note(
            "%s before %s, after %s"
                .formatted(
                    measure + unit.per(measure),
                    Digits.estimate(unit.shown(path.get(number - 1)).value(), measure.isRatio()),
                    Digits.withInterval(unit.shown(path.get(number)))));
      }
    }
  }

  public static void simulation(Sheet page, Simulation simulation, UnitOfTime unit) {
    SimulationText text = new SimulationText(page, simulation, unit);
    page.heading("Simulation");
    text.settings();
    if (simulation.scenarios().size() > 1) {
      text.scenarios();
      page.note(
          "Each scenario's details are in the output tables simulation, discards and drivers.");
      text.discards();
    } else {
      text.stages(simulation.scenarios().get(0));
      text.discards();
      text.drivers(simulation.scenarios().get(0).drivers(), UnaryOperator.identity());
    }
  }
}
