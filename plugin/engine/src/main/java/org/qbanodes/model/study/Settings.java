package org.qbanodes.model.study;

import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.Checks;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Setting;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.tabulation.TabulationSettings;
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
    boolean sparseStrata,
    UnitOfTime timeUnit) {

  public static final Settings DEFAULT =
      new Settings(0.95, Pooling.MANTEL_HAENSZEL, null, false, false);

  public Settings {
    Checks.level("confidence", confidence);
  }

  /** With no unit of time. */
  public Settings(
      double confidence,
      Pooling pooling,
      @Nullable Measure measure,
      boolean addHalf,
      boolean sparseStrata) {
    this(confidence, pooling, measure, addHalf, sparseStrata, UnitOfTime.NOT_STATED);
  }

  public Settings in(UnitOfTime unit) {
    return new Settings(confidence, pooling, measure, addHalf, sparseStrata, unit);
  }

  /**
   * These settings for rows that are read so: follow-up between two dates is in days.
   *
   * @param counting null for counts that were typed in
   */
  public Settings forRows(@Nullable TabulationSettings counting) {
    if (counting == null || counting.layout().dates().isEmpty()) {
      return this;
    }
    if (timeUnit.isStated() && timeUnit != UnitOfTime.DAYS) {
      throw new InputException(
          "The unit of time is said to be %s, but follow-up between two dates is counted in days. Choose days, with %s. Rates are shown per 1,000 person-years in any case."
              .formatted(timeUnit.key(), Setting.TIME_UNIT));
    }
    return in(UnitOfTime.DAYS);
  }
}
