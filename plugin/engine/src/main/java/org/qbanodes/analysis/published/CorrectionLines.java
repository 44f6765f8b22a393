package org.qbanodes.analysis.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.published.CorrectionLine.Stage;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.model.DirectCorrection;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.Summary;

/** Works out the lines of an {@link EstimateCorrection}, an estimate at a time. */
final class CorrectionLines {

  private final List<CorrectionLine> lines = new ArrayList<>();
  private final ParameterSpace space;
  private final boolean simulated;
  private final DirectCorrection correction;
  private final int[] varied;

  CorrectionLines(ParameterSpace space, boolean simulated) {
    this.space = space;
    this.simulated = simulated;
    correction = new DirectCorrection(space);
    varied = space.chain().scenarioColumns().stream().mapToInt(space::position).toArray();
  }

  List<CorrectionLine> list() {
    return List.copyOf(lines);
  }

  /** Takes no simulation for an estimate that is not usable, whose simulated lines are missing. */
  void add(PublishedEstimate given, @Nullable Simulation simulation) {
    Measure measure = given.measure();
    String term = given.term();
    Estimate observed = given.estimate();
    lines.add(new CorrectionLine(term, 0, List.of(), Stage.OBSERVED, observed, Double.NaN, null));
    for (int scenario = 1; scenario <= space.scenarios(); scenario++) {
      double[] values = space.values(scenario - 1);
      List<Double> listed = Arrays.stream(varied).mapToObj(at -> values[at]).toList();
      double shift = correction.shift(values, space.chain().steps().size());
      Estimate corrected =
          given
              .less(shift)
              .noting(Double.isNaN(shift) ? correction.explain(values) : note(observed));
      lines.add(
          new CorrectionLine(
              term, scenario, listed, Stage.CORRECTED, corrected, measure.fromScale(shift), null));
      for (Stage stage : simulated ? List.of(Stage.SYSTEMATIC, Stage.TOTAL) : List.<Stage>of()) {
        ErrorStage errors = stage == Stage.TOTAL ? ErrorStage.TOTAL : ErrorStage.SYSTEMATIC;
        Summary summary =
            simulation == null
                ? null
                : simulation.scenarios().get(scenario - 1).summary(errors, measure);
        Estimate estimate =
            summary == null
                ? Estimate.missing(measure, "There is no usable estimate to simulate.")
                : summary.estimate();
        lines.add(new CorrectionLine(term, scenario, listed, stage, estimate, Double.NaN, summary));
      }
    }
  }

  /** The formula for a confounder is that of a risk ratio. A selection factor suits any ratio. */
  private String note(Estimate observed) {
    Measure measure = observed.measure();
    boolean confounder =
        space.chain().steps().stream().anyMatch(step -> step.correction().isUnmeasuredConfounder());
    if (Double.isNaN(observed.value())
        || !confounder
        || (measure != Measure.OR && measure != Measure.HR)) {
      return observed.note();
    }
    return "The %s is corrected for confounding as if it were a risk ratio, which assumes a rare outcome (under about 15%%)."
        .formatted(measure);
  }
}
