package org.qbanodes.model.equation;

/** What solving the equations for one set of weights gives. */
public sealed interface Solution permits Root, Solution.NoRoot {
  /**
   * The weights contradict the data: an impossible scenario, or a draw to discard.
   *
   * @param reason whole sentences
   */
  record NoRoot(String reason) implements Solution {}
}
