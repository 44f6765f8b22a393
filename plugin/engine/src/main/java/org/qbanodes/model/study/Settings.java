package org.qbanodes.model.study;

import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.Checks;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Pooling;

/**
 * Choices that hold for every analysis of a study.
 *
 * @param confidence the level of every interval
 * @param pooling that of the headline, scenarios, tipping points, E-values and simulations
 * @param measure the headline measure; null to leave it to {@link Study#headline}
 * @param addHalf whether 0.5 is added to the counts of each stratum that has a zero count
 * @param sparseStrata true to make the full allowance for small strata whatever the table; false to
 *     have it chosen from the table and its corrections
 */
public record Settings(
    double confidence,
    Pooling pooling,
    @Nullable Measure measure,
    boolean addHalf,
    boolean sparseStrata) {

  public static final Settings DEFAULT =
      new Settings(0.95, Pooling.MANTEL_HAENSZEL, null, false, false);

  public Settings {
    Checks.level("confidence", confidence);
  }
}
