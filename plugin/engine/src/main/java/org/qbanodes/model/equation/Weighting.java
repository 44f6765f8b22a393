package org.qbanodes.model.equation;

import java.util.List;
import org.qbanodes.model.term.Term;

/**
 * What propensity weights did. After a correction, these describe the corrected arms.
 *
 * @param overlap equal bins of the score, from 0 to 1
 */
public record Weighting(
    List<Balance> balance, List<Bin> overlap, ArmSize exposed, ArmSize unexposed) {
  /** The standardised difference up to which a term counts as balanced, by convention. */
  public static final double BALANCED = 0.1;

  public Weighting {
    balance = List.copyOf(balance);
    overlap = List.copyOf(overlap);
  }

  /**
   * A term's mean in the exposed less that in the unexposed, before and after weighting. Both are
   * divided by the root of the mean of the two arms' variances before weighting.
   */
  public record Balance(Term term, double before, double after) {}

  /**
   * The people of each arm whose score lies in a range, before weighting. After a correction, a
   * sparse bin's number can be negative.
   */
  public record Bin(double from, double to, double exposed, double unexposed) {}

  /**
   * @param people in the arm before weighting
   * @param effective Kish's (Σw)² ÷ Σw², where w includes the correction's weight
   */
  public record ArmSize(double people, double effective) {}
}
