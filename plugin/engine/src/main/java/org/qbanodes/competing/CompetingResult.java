package org.qbanodes.competing;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.eventtimes.CorrectedTerms;
import org.qbanodes.regression.Model.Errors;
import org.qbanodes.regression.data.Account;
import org.qbanodes.result.Notice;
import org.qbanodes.result.ResultTable;
import org.qbanodes.table.LeftOut;

/**
 * The result of {@link CompetingEvents}.
 *
 * @param ofInterest the hazard ratios of the cause of interest; no terms without covariates
 * @param others those of the other causes, taken together
 * @param warnings all of them, those of the parts too
 */
public record CompetingResult(
    CompetingSettings settings,
    Counts counts,
    CorrectedTerms<Errors> ofInterest,
    CorrectedTerms<Errors> others,
    Incidences incidences,
    List<LeftOut> leftOut,
    List<Notice> warnings) {

  public boolean hasEstimates() {
    return counts.rows() > 0;
  }

  /** "terms" and "simulation", which are of the cause of interest, and then the rest. */
  public List<ResultTable> tables() {
    return Stream.concat(
            Stream.of(ofInterest.terms(), ofInterest.simulation()), furtherTables().stream())
        .toList();
  }

  public List<ResultTable> furtherTables() {
    ResultTable otherTerms = others.terms();
    ResultTable otherSimulation = others.simulation();
    return List.of(
        new ResultTable("otherTerms", otherTerms.columns(), otherTerms.rows()),
        new ResultTable("otherSimulation", otherSimulation.columns(), otherSimulation.rows()),
        CompetingTables.incidence(incidences),
        CompetingTables.curves(incidences),
        Account.table(leftOut));
  }
}
