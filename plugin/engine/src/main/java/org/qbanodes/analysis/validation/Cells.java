package org.qbanodes.analysis.validation;

/** People by their recorded and their true status. */
public record Cells(
    double truePositives, double falsePositives, double falseNegatives, double trueNegatives) {
  public double recordedPositive() {
    return truePositives + falsePositives;
  }

  public double recordedNegative() {
    return falseNegatives + trueNegatives;
  }

  public double total() {
    return recordedPositive() + recordedNegative();
  }

  Cells plus(Cells other) {
    return new Cells(
        truePositives + other.truePositives,
        falsePositives + other.falsePositives,
        falseNegatives + other.falseNegatives,
        trueNegatives + other.trueNegatives);
  }

  /**
   * The shares of a cohort that has these predictive values, and this share recorded positive.
   * Their sensitivity and specificity are those of Begg and Greenes 1983.
   */
  Cells inCohort(double share) {
    double positive = share / recordedPositive();
    double negative = (1 - share) / recordedNegative();
    return new Cells(
        truePositives * positive,
        falsePositives * positive,
        falseNegatives * negative,
        trueNegatives * negative);
  }

  /** Whether some are recorded positive and some negative. */
  boolean hasBothRecorded() {
    return recordedPositive() > 0 && recordedNegative() > 0;
  }
}
