package org.qbanodes.benchmarks.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.qbanodes.analysis.StudyResult;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Normal;
import org.qbanodes.common.Progress;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.Step;
import org.qbanodes.correction.Variable;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.parameter.Correlation;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.study.Settings;
import org.qbanodes.study.Study;
import org.qbanodes.table.Design;
import org.qbanodes.table.Labels;
import org.qbanodes.table.Observed;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.table.Stratum;

/** One simulated study: true bias parameters from the stated distributions, and then its data. */
final class Trial {
  private static final int ITERATIONS = 2000;

  private final Situation situation;
  private final long seed;
  private final UniformRandomProvider random;
  private final Study stated;
  private final Study known;

  Trial(Situation situation, Chain chain, Settings settings, long seed) {
    this.situation = situation;
    this.seed = seed;
    random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    Map<String, Double> truth = new HashMap<>();
    List<Step> fixed = new ArrayList<>(chain.steps());
    Map<String, Double> scores = new HashMap<>();
    List<Variable> variables = new ParameterSpace(chain).variables();
    variables.forEach(variable -> scores.put(variable.key(), Normal.quantile(random.nextDouble())));
    for (Step step : chain.steps()) {
      for (Correlation pair : step.correlations()) {
        double first = Objects.requireNonNull(scores.get(pair.first()));
        scores.merge(
            pair.second(),
            first,
            (own, other) -> pair.rho() * other + Math.sqrt(1 - pair.rho() * pair.rho()) * own);
      }
    }
    for (Variable variable : variables) {
      double value = variable.at(Objects.requireNonNull(scores.get(variable.key())));
      truth.put(variable.key(), value);
      fixed.set(
          variable.step() - 1,
          fixed.get(variable.step() - 1).with(variable.key(), new Parameter.Fixed(value)));
    }
    Observed data =
        sample(situation.expected().apply(key -> Objects.requireNonNull(truth.get(key), key)));
    stated = Study.of(data, chain.steps(), settings);
    known = Study.of(data, fixed, settings);
  }

  /**
   * A cohort has a fixed size, a case-control study fixed cases and controls, and rates fixed time.
   */
  private Observed sample(double[] expected) {
    Design design = situation.design();
    double[] cells = expected.clone();
    if (design == Design.PERSON_TIME) {
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] =
            cell % 4 < 2
                ? PoissonDistribution.of(expected[cell]).createSampler(random).sample()
                : cells[cell];
      }
    } else if (design == Design.COHORT) {
      multinomial(cells, 0, 4);
    } else {
      multinomial(cells, 0, 2);
      multinomial(cells, 2, 4);
    }
    List<Stratum> strata = new ArrayList<>();
    for (int at = 0; at < cells.length; at += 4) {
      strata.add(new Stratum("s" + at / 4, cells[at], cells[at + 1], cells[at + 2], cells[at + 3]));
    }
    return Observed.of(new StratifiedTable(design, strata, Labels.DEFAULT));
  }

  /** Replaces these cells of every stratum by one multinomial draw with their total. */
  private void multinomial(double[] cells, int from, int to) {
    int[] members =
        IntStream.range(0, cells.length).filter(i -> i % 4 >= from && i % 4 < to).toArray();
    double rest = Arrays.stream(members).mapToDouble(i -> cells[i]).sum();
    int people = (int) Math.round(rest);
    for (int cell : members) {
      double share = Math.max(0, Math.min(1, cells[cell] / rest));
      rest -= cells[cell];
      cells[cell] = BinomialDistribution.of(people, share).createSampler(random).sample();
      people -= (int) cells[cell];
    }
  }

  /** A study that is refused, or has no interval, counts as a miss. */
  boolean covers(RandomError method) {
    try {
      SimulationSettings settings = new SimulationSettings(ITERATIONS, seed, method, null);
      return holds(Simulation.of(stated, settings, 1, Progress.NONE).headline());
    } catch (InputException refused) {
      return false;
    }
  }

  /** The delta-method interval, with the true parameters or with the distributions' medians. */
  boolean deltaCovers(boolean atTruth) {
    try {
      return holds(StudyResult.of(atTruth ? known : stated, Progress.NONE).headline());
    } catch (InputException refused) {
      return false;
    }
  }

  private boolean holds(Estimate estimate) {
    return estimate.lower() <= situation.truth() && situation.truth() <= estimate.upper();
  }
}
