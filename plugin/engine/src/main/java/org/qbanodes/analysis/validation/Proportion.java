package org.qbanodes.analysis.validation;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.number.Numbers;

/**
 * A share of some people.
 *
 * @param size how many they are; infinite for a share that is taken as known
 */
public record Proportion(double value, double size) {
  private static final String NUMBER = "\\s*(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?\\s*";
  private static final String COUNTS = "\\s*\\d{1,15}\\s*/\\s*\\d{1,15}\\s*";

  /** Chance alone gives a larger z about once in 2,000 comparisons. */
  private static final double PLAIN_Z = 3.5;

  /** Odds that differ by less than this factor are alike, however many people show it. */
  private static final double PLAIN_ODDS_RATIO = 1.25;

  /** The value is NaN if the size is 0. */
  public static Proportion of(double count, double size) {
    return new Proportion(count / size, size);
  }

  /** Reads the share recorded positive in a cohort, as "0.11" or "550/5000". */
  public static Proportion parse(String text) {
    Proportion share = new Proportion(Double.NaN, 0);
    if (text.matches(NUMBER)) {
      share = new Proportion(Double.parseDouble(text.strip()), Double.POSITIVE_INFINITY);
    } else if (text.matches(COUNTS)) {
      String[] parts = text.split("/");
      share = of(Long.parseLong(parts[0].strip()), Long.parseLong(parts[1].strip()));
    }
    if (!(share.value > 0 && share.value < 1)) {
      throw new InputException(
          "The share recorded positive is '%s', but must be above 0 and below 1. Give it as counts, such as 550/5000, or as a number, such as 0.11."
              .formatted(text.strip()));
    }
    return share;
  }

  public boolean isKnown() {
    return Double.isInfinite(size);
  }

  public double count() {
    return size == 0 ? 0 : Math.rint(value * size);
  }

  /** As {@link #parse} reads it. */
  public String text() {
    return isKnown() ? Numbers.exact(value) : Numbers.exact(count()) + "/" + Numbers.exact(size);
  }

  /** Such as "11%", for a notice. */
  String percent() {
    return Numbers.rounded(100 * value, 3) + "%";
  }

  Proportion complement() {
    return new Proportion(1 - value, size);
  }

  /** With the exact limits of Clopper and Pearson. */
  Interval exact(double level) {
    if (isKnown()) {
      return new Interval(value, value, value);
    }
    double tail = (1 - level) / 2;
    double count = count();
    double rest = size - count;
    return new Interval(
        value,
        count == 0 ? 0 : BetaDistribution.of(count, rest + 1).inverseCumulativeProbability(tail),
        rest == 0 ? 1 : BetaDistribution.of(count + 1, rest).inverseSurvivalProbability(tail));
  }

  /** Whether the two differ by more than chance would explain, and by enough to matter. */
  boolean differsPlainlyFrom(Proportion other) {
    double mine = 1 / size;
    double theirs = 1 / other.size;
    double pooled = (value * theirs + other.value * mine) / (mine + theirs);
    double gap = Math.abs(value - other.value) - (mine + theirs) / 2;
    double oddsRatio = value * (1 - other.value) / (other.value * (1 - value));
    return gap > PLAIN_Z * Math.sqrt(pooled * (1 - pooled) * (mine + theirs))
        && Math.abs(Math.log(oddsRatio)) > Math.log(PLAIN_ODDS_RATIO);
  }
}
