package org.qbanodes.benchmarks.coverage;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.number.Normal;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.tabulation.InputRow;
import org.qbanodes.data.tabulation.Tabulation;
import org.qbanodes.data.tabulation.TabulationSettings;
import org.qbanodes.model.corrected.CorrectedModel;
import org.qbanodes.model.equation.Effect;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.People;
import org.qbanodes.model.people.PeopleReader;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationSettings;

/**
 * What each method made of one simulated cohort; empty where it gave no interval.
 *
 * @param discarded the share of the iterations
 */
record CohortTrial(
    Optional<Estimate> simulated,
    Optional<Estimate> uncorrected,
    Optional<Estimate> shortcut,
    double cases,
    double exactFits,
    double discarded) {
  private static final double LEVEL = 0.95;

  /** Draws true parameters from the stated distributions, then the people, and analyses them. */
  static CohortTrial run(
      CohortSituation situation, ParameterSpace space, long seed, int iterations) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    List<double[]> rows = new Cohorts(situation, new Biases(space, random), random).draw();
    People people = read(Adjustment.of(situation.model(), "x1", "x2"), space.chain(), rows);
    Equations equations = people.equations();
    CorrectedModel model = CorrectedModel.of(people, equations, space, LEVEL, Progress.NONE);
    Effect observed = model.observed().effects().get(0);
    SimulationSettings settings = SimulationSettings.of(iterations, seed);
    Optional<Simulation> simulation =
        Trial.unlessRefused(
            () -> Simulation.ofPeople(model, observed.measure(), settings, 1, Progress.NONE));
    double kept =
        simulation
            .map(s -> s.scenarios().get(0).summary(ErrorStage.TOTAL, s.measure()).kept())
            .orElse(0L);
    return new CohortTrial(
        simulation.map(Simulation::headline),
        Optional.of(
            Estimate.wald(
                observed.measure(),
                Math.exp(observed.value()),
                observed.standardError() * observed.standardError(),
                Normal.critical(LEVEL))),
        Shortcut.applies(situation)
            ? new Shortcut(people, random)
                .estimate(space, equations.newSolver(), model.observed().root())
            : Optional.empty(),
        rows.stream().mapToDouble(row -> row[1]).sum(),
        simulation.flatMap(Simulation::exactFits).map(fits -> fits.count()).orElse(0L),
        1 - kept / iterations);
  }

  /** From rows with the {@link Cohorts#COLUMNS}. */
  static People read(Adjustment adjustment, Chain chain, List<double[]> rows) {
    String data =
        "exposure: {column: drug, exposed: 1}\noutcome: {column: event, case: 1}\n"
            + (chain.design() == Design.PERSON_TIME ? "time: time" : "");
    PeopleReader reader =
        new PeopleReader(
            adjustment, TabulationSettings.read(chain.design(), Documents.parse(data)), chain);
    Tabulation counting = reader.tabulation(Cohorts.COLUMNS);
    int[] positions = counting.positions();
    rows.forEach(row -> counting.add(new Numbers(row, positions)));
    Dataset.Builder covariates = Dataset.builder(reader.columns());
    for (int i = 0; i < reader.columns().size(); i++) {
      int position = Cohorts.COLUMNS.indexOf(reader.columns().get(i));
      for (double[] row : rows) {
        covariates.number(i, row[position]);
      }
    }
    return reader.people(counting, covariates.build());
  }

  private record Numbers(double[] row, int[] positions) implements InputRow {
    @Override
    public Object level(int column) {
      return amount(column) == 1 ? "1" : "0";
    }

    @Override
    public double amount(int column) {
      return row[positions[column]];
    }

    @Override
    public String place() {
      return "A simulated person";
    }

    @Override
    public boolean isMissing(int column) {
      return Double.isNaN(amount(column));
    }
  }
}
