package org.qbanodes.analysis.published;

import org.qbanodes.common.input.Keyed;

/** How a meta-analysis names its two estimates of one comparison, in the column "term". */
public enum PooledTerm implements Keyed {
  RANDOM("random", "random effects"),
  FIXED("fixed", "fixed effect");

  private final String key;
  private final String label;

  PooledTerm(String key, String label) {
    this.key = key;
    this.label = label;
  }

  @Override
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** Such as "drug (random effects)", or the label alone for a comparison without a name. */
  public String term(String comparison) {
    return comparison.isEmpty() ? label : comparison + " (" + label + ")";
  }

  /** The comparison that a term is about: the term itself, unless {@link #term} made it. */
  static String comparison(String term) {
    for (PooledTerm pooled : values()) {
      String ending = " (" + pooled.label + ")";
      if (term.equals(pooled.label)) {
        return "";
      } else if (term.endsWith(ending)) {
        return term.substring(0, term.length() - ending.length());
      }
    }
    return term;
  }
}
