package org.qbanodes.model.study;

import java.util.Optional;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;

/**
 * The unit of a Study's person-time. Once it is stated, rates and their differences are also given
 * per 1,000 person-years, of 365.25 days each. It changes no other number.
 */
public enum UnitOfTime implements Keyed.ByName {
  NOT_STATED(Double.NaN),
  DAYS(365.25),
  WEEKS(365.25 / 7),
  MONTHS(12),
  YEARS(1);

  private final double inYear;

  UnitOfTime(double inYear) {
    this.inYear = inYear;
  }

  public boolean isStated() {
    return this != NOT_STATED;
  }

  /** A rate, or a difference of rates, per 1,000 person-years; as it is if no unit is stated. */
  public double shown(double rate) {
    return isStated() ? rate * inYear * 1000 : rate;
  }

  /** A rate difference per 1,000 person-years. Any other estimate stays as it is. */
  public Estimate shown(Estimate e) {
    return e.measure() == Measure.IRD
        ? new Estimate(e.measure(), shown(e.value()), shown(e.lower()), shown(e.upper()), e.note())
        : e;
  }

  /** What follows the name of a measure whose estimates are {@link #shown}; it may be empty. */
  public String per(Measure measure) {
    return isStated() && measure == Measure.IRD ? " per 1,000 person-years" : "";
  }

  /** How to read the rates of a result, if the unit is stated. */
  public Optional<String> note() {
    return isStated()
        ? Optional.of(
            "Follow-up is in %s. A rate or a rate difference is per 1,000 person-years where it says so, and otherwise per %s."
                .formatted(key(), personTime()))
        : Optional.empty();
  }

  /** Such as "person-day", for a stated unit. */
  public String personTime() {
    return "person-" + key().substring(0, key().length() - 1);
  }
}
