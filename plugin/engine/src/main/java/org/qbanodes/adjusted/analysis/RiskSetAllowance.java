package org.qbanodes.adjusted.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.qbanodes.adjusted.AdjustedNotice;
import org.qbanodes.adjusted.People;
import org.qbanodes.adjusted.chain.Corrected;
import org.qbanodes.adjusted.chain.CorrectedFit;
import org.qbanodes.adjusted.chain.CorrectedModel;
import org.qbanodes.adjusted.equation.PersonWeights;
import org.qbanodes.adjusted.equation.SmallRiskSets;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.Variable;
import org.qbanodes.input.InputException;
import org.qbanodes.result.Notice;
import org.qbanodes.result.Progress;

/**
 * Keeps a few small risk sets from costing a corrected Cox model its root. The whole score is used
 * unless it has none in some scenario or in about 5% of the draws, and has one without the cases
 * that occur while fewer than 10, 20, 50, 100 or 200 people are at risk. It never gives up more
 * than half of the cases. One choice serves all scenarios and draws.
 */
final class RiskSetAllowance {
  private static final int[] FLOORS = {10, 20, 50, 100, 200};

  /** How many scenarios are tried, and how many draws. */
  private static final int PROBES = 64;

  /** Fewer of those draws are not worth any case. */
  private static final int ENOUGH = 3;

  /** A correction is not expected to move a hazard ratio by more than this factor. */
  private static final double REACH = 4;

  /** With more of the cases than this in risk sets below the first floor, the bias nears 4%. */
  private static final double BIASING_SHARE = 0.15;

  private final People people;
  private final CorrectedModel whole;
  private CorrectedModel model;
  private @Nullable SmallRiskSets censored;

  private boolean signed;

  private record Probe(double[] values, boolean drawn) {}

  /**
   * @param whole of these people; any model but Cox's is kept as it is
   */
  RiskSetAllowance(People people, CorrectedModel whole, boolean simulated, Progress progress) {
    this.people = people;
    this.whole = whole;
    model = whole;
    if (people.equations().hasRiskSets() && whole.weightingSteps() > 0) {
      choose(rootless(probes(simulated), progress.part(0, 0.5)), progress.part(0.5, 0.5));
    }
  }

  CorrectedModel model() {
    return model;
  }

  Optional<String> note() {
    return Optional.ofNullable(censored)
        .map(
            small ->
                ("The corrected Cox model censors the cases that occurred while fewer than %s people were at risk (%s of %s), as it"
                        + " would otherwise have no estimate at some of the parameters' values. That costs precision, and adds no"
                        + " bias if the hazard ratio is constant. The observed model uses every case.")
                    .formatted(small.least(), small.cases(), small.allCases()));
  }

  Optional<Notice> warning() {
    if (!signed || censored != null) {
      return Optional.empty();
    }
    SmallRiskSets small = below(FLOORS[0]);
    return small.cases() <= BIASING_SHARE * small.allCases()
        ? Optional.empty()
        : Optional.of(
            AdjustedNotice.SMALL_RISK_SETS.of(
                "%s of the %s cases occurred while fewer than %s people were at risk. A corrected Cox model needs larger risk sets: with these it is biased, as a rule away from 1, or has no estimate."
                    .formatted(small.cases(), small.allCases(), small.least()),
                people.strata().size() > 1
                    ? "Use fewer and larger strata, and make covariates of what they stood for."
                    : "Choose the poisson model, or a time scale on which more people overlap."));
  }

  /** They depend on the chain alone, so that the choice does not change with the seed. */
  private List<Probe> probes(boolean simulated) {
    ParameterSpace space = whole.space();
    List<Probe> probes = new ArrayList<>();
    int scenarios = Math.min(PROBES, space.scenarios());
    for (long i = 0; i < scenarios; i++) {
      int scenario = (int) (i * (space.scenarios() - 1) / Math.max(1, scenarios - 1));
      probes.add(new Probe(space.values(scenario), false));
    }
    List<Variable> drawn =
        space.variables().stream()
            .filter(
                v -> simulated && v.step() <= whole.weightingSteps() && v.parameter().isRandom())
            .toList();
    Random random = new Random(1);
    for (int i = 0; i < PROBES && !drawn.isEmpty(); i++) {
      double[] values = probes.get(i % scenarios).values().clone();
      drawn.forEach(v -> values[space.position(v.name())] = v.at(random.nextGaussian()));
      probes.add(new Probe(values, true));
    }
    return probes;
  }

  /** Without a fit: whether anyone's risk could be negative, as it must be for a set's to be. */
  private boolean mayMeetAPole(CorrectedFit fit, double[] values) {
    PersonWeights weights;
    try {
      weights = fit.weights(values, whole.weightingSteps());
    } catch (InputException impossibleAnyway) {
      return false;
    }
    double ratio = Math.exp(whole.observed().effects().get(0).value());
    for (int row = 0; row < weights.size(); row++) {
      double exposed = weights.exposed(row) * ratio;
      double unexposed = weights.unexposed(row);
      signed |= exposed < -1e-9 || unexposed < -1e-9;
      if (exposed * REACH + unexposed < 0 || exposed / REACH + unexposed < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean lacksRoot(CorrectedFit fit, Probe probe, Progress progress) {
    progress.report(0);
    return fit.fit(probe.values(), whole.weightingSteps(), null) instanceof Corrected.Impossible;
  }

  private List<Probe> rootless(List<Probe> probes, Progress progress) {
    CorrectedFit fit = whole.newFit();
    List<Probe> rootless = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      Progress here = progress.part((double) i / probes.size(), 1);
      here.report(0);
      if (mayMeetAPole(fit, probes.get(i).values()) && lacksRoot(fit, probes.get(i), here)) {
        rootless.add(probes.get(i));
      }
    }
    return rootless;
  }

  private void choose(List<Probe> atFirst, Progress progress) {
    List<Probe> rootless = atFirst;
    long tried = 0;
    for (int i = 0; i < FLOORS.length && worth(rootless) >= ENOUGH; i++) {
      SmallRiskSets small = below(FLOORS[i]);
      if (small.cases() == tried || 2 * small.cases() > small.allCases()) {
        continue;
      }
      tried = small.cases();
      CorrectedModel candidate =
          CorrectedModel.of(people, small.censored(), whole.space(), whole.confidence(), progress);
      CorrectedFit fit = candidate.newFit();
      List<Probe> still = rootless.stream().filter(p -> lacksRoot(fit, p, progress)).toList();
      if (worth(rootless) - worth(still) >= ENOUGH) {
        model = candidate;
        censored = small;
        rootless = still;
      }
    }
  }

  private static int worth(List<Probe> probes) {
    return probes.stream().mapToInt(probe -> probe.drawn() ? 1 : ENOUGH).sum();
  }

  private SmallRiskSets below(int floor) {
    return new SmallRiskSets(people.equations(), row -> people.cell(row) < 2, floor);
  }
}
