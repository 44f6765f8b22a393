package org.qbanodes.analysis.section;

import org.qbanodes.bias.correction.Chain;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.Simulation;

/** What the methods say of any simulation, before and after its way of adding random error. */
public final class SimulationMethods {
  private final Paragraphs prose;
  private final Simulation simulation;
  private final boolean several;
  private final long iterations;

  public SimulationMethods(Paragraphs prose, Simulation simulation) {
    this.prose = prose;
    this.simulation = simulation;
    several = simulation.scenarios().size() > 1;
    iterations = simulation.settings().iterations();
  }

  public void draws() {
    Chain chain = simulation.space().chain();
    prose.say(
        "In a probabilistic bias analysis of %s iterations%s (seed %s), %s.",
        Digits.count(iterations),
        several ? " for each scenario" : "",
        simulation.seed(),
        chain.isRandom() && CaveatText.corrects(chain)
            ? "each iteration drew the bias parameters from their distributions and repeated the corrections"
            : "only random error was simulated");
  }

  public void summaries() {
    double run = (double) iterations * simulation.scenarios().size();
    double systematic = run - kept(ErrorStage.SYSTEMATIC);
    double total = run - kept(ErrorStage.TOTAL);
    if (systematic + total == 0) {
      prose.say("No iteration was discarded.");
    } else {
      prose.say(
          "Iterations that gave an impossible table or no estimate were discarded%s: %s (%s) for systematic error and %s (%s) for total error.",
          several ? ", in all scenarios together" : "",
          Digits.count(systematic),
          Digits.percent(systematic / run),
          Digits.count(total),
          Digits.percent(total / run));
    }
    prose.say(
        "We report the median and the %s simulation interval, from percentile %s to percentile %s of the kept draws.",
        Digits.level(simulation.level()),
        CommonText.parameter(50 * (1 - simulation.level())),
        CommonText.parameter(50 * (1 + simulation.level())));
  }

  private double kept(ErrorStage stage) {
    return simulation.scenarios().stream()
        .mapToLong(result -> result.summary(stage, simulation.measure()).kept())
        .sum();
  }
}
