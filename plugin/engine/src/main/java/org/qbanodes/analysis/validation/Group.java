package org.qbanodes.analysis.validation;

import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.Checks;

/**
 * The counts of one group of a validation study, or of all of it.
 *
 * @param name the level of the grouping column, or else what the group is, such as "exposed"
 * @param uncheckedPositives those recorded positive whose true status nobody checked
 * @param statedShare the share recorded positive in the group's cohort, if the user gave it
 */
public record Group(
    String name,
    Cells checked,
    double uncheckedPositives,
    double uncheckedNegatives,
    @Nullable Proportion statedShare) {
  private static final double MAX_COUNT = 1e12;

  public Group {
    whole("truePositives", checked.truePositives());
    whole("falsePositives", checked.falsePositives());
    whole("falseNegatives", checked.falseNegatives());
    whole("trueNegatives", checked.trueNegatives());
    whole("uncheckedPositives", uncheckedPositives);
    whole("uncheckedNegatives", uncheckedNegatives);
  }

  /** Of people who were all checked. */
  public static Group of(String name, Cells checked) {
    return new Group(name, checked, 0, 0, null);
  }

  private static void whole(String name, double count) {
    Checks.require(
        count >= 0 && count <= MAX_COUNT && count % 1 == 0,
        name,
        count,
        "a whole number of people, 0 or more");
  }

  public Group withShare(Proportion share) {
    return new Group(name, checked, uncheckedPositives, uncheckedNegatives, share);
  }

  public double unchecked() {
    return uncheckedPositives + uncheckedNegatives;
  }

  /** The share recorded positive among all its people, checked or not. */
  Proportion countedShare() {
    return Proportion.of(
        checked.recordedPositive() + uncheckedPositives, checked.total() + unchecked());
  }

  /** The share who were checked, among those recorded positive or else among the others. */
  Proportion checkedShare(boolean positive) {
    double count = positive ? checked.recordedPositive() : checked.recordedNegative();
    return Proportion.of(count, count + (positive ? uncheckedPositives : uncheckedNegatives));
  }

  /** Whether fewer of those recorded negative were left unchecked than were checked, or none. */
  boolean isMostlyChecked() {
    return uncheckedNegatives == 0 || uncheckedNegatives < checked.recordedNegative();
  }
}
