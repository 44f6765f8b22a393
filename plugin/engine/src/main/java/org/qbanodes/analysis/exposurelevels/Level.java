package org.qbanodes.analysis.exposurelevels;

import org.qbanodes.common.input.Checks;

/**
 * The counts at one level of an exposure.
 *
 * @param noncases person-time in a person-time design
 */
public record Level(String name, double cases, double noncases) {
  public Level {
    Checks.nonNegative("The cases at the level '" + name + "'", cases);
    Checks.nonNegative("The non-cases or time at the level '" + name + "'", noncases);
  }
}
