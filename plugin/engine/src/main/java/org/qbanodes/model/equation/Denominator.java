package org.qbanodes.model.equation;

/** What an arm's cases are divided by, and so what the arm must hold besides cases. */
public enum Denominator {
  /** For a rate. */
  TIME,
  /** For a risk. */
  PEOPLE,
  /** For odds. */
  NONCASES
}
