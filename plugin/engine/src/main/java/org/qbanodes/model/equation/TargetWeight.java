package org.qbanodes.model.equation;

/** A person's propensity weight. */
public final class TargetWeight {
  private TargetWeight() {}

  public static double of(Target target, boolean exposed, double score) {
    return target.weight(exposed, score);
  }
}
