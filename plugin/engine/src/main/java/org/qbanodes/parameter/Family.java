package org.qbanodes.parameter;

import java.util.List;
import org.qbanodes.common.Keyed;

/** The kinds of distribution, with the names of their arguments. */
public enum Family implements Keyed {
  UNIFORM("uniform", false, "min", "max"),
  TRIANGULAR("triangular", false, "min", "mode", "max"),
  TRAPEZOIDAL("trapezoidal", false, "min", "lowerMode", "upperMode", "max"),
  BETA("beta", false, "alpha", "beta"),
  /** Bounds cut the tails off. */
  NORMAL("normal", true, "mean", "sd"),
  /** Mean and SD of the logarithm. Bounds, on the parameter's own scale, cut the tails off. */
  LOG_NORMAL("log-normal", true, "meanLog", "sdLog"),
  /** min + (max − min)·expit(normal); the bounds are 0 and 1 unless given. */
  LOGIT_NORMAL("logit-normal", true, "location", "scale"),
  /** min + (max − min)·expit(logistic); the bounds are 0 and 1 unless given. */
  LOGIT_LOGISTIC("logit-logistic", true, "location", "scale"),
  /** From a validation study: beta(correct + 1, total − correct + 1). */
  VALIDATION("validation", false, "correct", "total"),
  /**
   * Has exactly this median and these 95% limits: normal on each side of the median, on the logit
   * scale for a probability and the log scale for a ratio.
   */
  LIMITS("limits", false, "median", "lower", "upper");

  private final String key;
  private final boolean takesBounds;
  private final String arguments;

  Family(String key, boolean takesBounds, String... arguments) {
    this.key = key;
    this.takesBounds = takesBounds;
    this.arguments = String.join(", ", arguments);
  }

  @Override
  public String key() {
    return key;
  }

  /** The required arguments, in order. */
  public List<String> arguments() {
    return List.of(arguments.split(", "));
  }

  /** Whether min and max may follow the required arguments. */
  public boolean takesBounds() {
    return takesBounds;
  }

  String usage() {
    return key + "(" + arguments + (takesBounds ? "[, min, max])" : ")");
  }
}
