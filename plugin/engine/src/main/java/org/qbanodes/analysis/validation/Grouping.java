package org.qbanodes.analysis.validation;

import java.util.List;
import java.util.Locale;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.common.input.Keyed;

/** What the groups of a validation study are, which decides the parameters that each serves. */
public enum Grouping implements Keyed.ByName {
  NONE(List.of()),
  /** The exposed, and then the unexposed. */
  EXPOSURE(Input.ARMS),
  /** The cases, and then the non-cases. */
  OUTCOME(Input.OUTCOMES),
  STRATA(List.of());

  private final List<String> suffixes;

  Grouping(List<String> suffixes) {
    this.suffixes = suffixes;
  }

  public boolean isPair() {
    return !suffixes.isEmpty();
  }

  /** Of a pair, "exposed" and "unexposed", or "cases" and "noncases"; otherwise none. */
  public List<String> roles() {
    return suffixes.stream().map(suffix -> suffix.toLowerCase(Locale.ROOT)).toList();
  }

  /** A quantity's keys in a correction: one for each group of a pair, or else the bare one. */
  public List<String> keys(Quantity quantity) {
    return isPair()
        ? suffixes.stream().map(suffix -> quantity.key() + suffix).toList()
        : List.of(quantity.key());
  }
}
