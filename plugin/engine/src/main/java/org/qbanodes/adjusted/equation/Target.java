package org.qbanodes.adjusted.equation;

import java.util.Locale;
import org.qbanodes.input.Keyed;

/**
 * Whom propensity weights make both arms resemble. With e the score, the exposed are weighted by
 * h/e and the unexposed by h/(1 − e).
 */
public enum Target implements Keyed {
  /** h = 1. */
  EVERYONE,
  /** h = e. */
  EXPOSED,
  /** h = e(1 − e). */
  OVERLAP;

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
