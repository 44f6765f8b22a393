package org.qbanodes.parameter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Numbers;

/**
 * A named distribution, checked when it is made.
 *
 * @param arguments those of {@link Family#arguments()}, then min and max if it is bounded
 */
public record Distribution(Family family, List<Double> arguments) implements Parameter {
  private static final Pattern CALL = Pattern.compile("([A-Za-z -]+)\\((.*)\\)");

  public Distribution {
    arguments = List.copyOf(arguments);
    int required = family.arguments().size();
    String fault;
    if (arguments.size() == required
        || (family.takesBounds() && arguments.size() == required + 2)) {
      fault = fault(family, arguments.stream().mapToDouble(Double::doubleValue).toArray());
    } else {
      fault = "write it as " + family.usage() + ", with decimal points";
    }
    if (!fault.isEmpty()) {
      throw new InputException(text(family, arguments) + " is no distribution: " + fault + ".");
    }
  }

  public static Distribution of(Family family, double... arguments) {
    return new Distribution(family, Arrays.stream(arguments).boxed().toList());
  }

  /** Reads text such as "beta(85, 15)". A bound may be "inf" or "-inf". */
  public static Distribution parse(String text) {
    Matcher call = CALL.matcher(text.strip());
    if (call.matches()) {
      String name = call.group(1).toLowerCase(Locale.ROOT).replaceAll("[ -]", "");
      for (Family family : Family.values()) {
        if (family.key().replace("-", "").equals(name)) {
          List<Double> arguments = new ArrayList<>();
          for (String argument : call.group(2).split(",", -1)) {
            arguments.add(number(argument.strip(), text));
          }
          return new Distribution(family, arguments);
        }
      }
    }
    throw new InputException(
        "'"
            + text
            + "' is neither a number (such as 0.9) nor one of "
            + Arrays.stream(Family.values()).map(Family::usage).collect(Collectors.joining(", "))
            + ".");
  }

  private static double number(String argument, String text) {
    try {
      return argument.matches("(?i)[+-]?inf(inity)?")
          ? (argument.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
          : new BigDecimal(argument).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException("'" + argument + "' in " + text + " is not a number.", e);
    }
  }

  /** What is wrong with the arguments, or nothing. */
  private static String fault(Family family, double[] x) {
    boolean truncated = family == Family.NORMAL || family == Family.LOG_NORMAL;
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i]) || (Double.isInfinite(x[i]) && !(truncated && i >= 2))) {
        return "its arguments must be finite numbers";
      }
    }
    return switch (family) {
      case UNIFORM, TRIANGULAR, TRAPEZOIDAL ->
          ascending(x) && x[0] < x[x.length - 1]
              ? ""
              : "the arguments of " + family.usage() + " must ascend, with min below max";
      case BETA -> x[0] > 0 && x[1] > 0 ? "" : "alpha and beta must be above 0";
      case VALIDATION ->
          x[0] >= 0 && x[0] <= x[1] && x[1] >= 1 ? "" : "correct must be a count from 0 to total";
      case LIMITS ->
          x[1] < x[0] && x[0] < x[2]
              ? ""
              : "in " + family.usage() + " the median must lie between the limits";
      case NORMAL, LOG_NORMAL, LOGIT_NORMAL, LOGIT_LOGISTIC -> locationScaleFault(family, x);
    };
  }

  private static String locationScaleFault(Family family, double[] x) {
    if (x[1] <= 0) {
      return family.arguments().get(1) + " must be above 0";
    } else if (x.length == 2) {
      return "";
    } else if (x[2] >= x[3]) {
      return "min must be below max";
    } else if (family == Family.LOG_NORMAL && x[2] < 0) {
      return "min is on the parameter's own scale, and cannot be negative";
    } else if (family == Family.NORMAL || family == Family.LOG_NORMAL) {
      double min = family == Family.NORMAL ? x[2] : Math.log(x[2]);
      double max = family == Family.NORMAL ? x[3] : Math.log(x[3]);
      if (min > x[0] + 5 * x[1] || max < x[0] - 5 * x[1]) {
        return "its bounds leave next to none of it; move them towards its centre";
      }
    }
    return "";
  }

  private static boolean ascending(double[] x) {
    for (int i = 1; i < x.length; i++) {
      if (x[i] < x[i - 1]) {
        return false;
      }
    }
    return true;
  }

  /** Refuses a distribution that can leave the parameter's range. */
  public void checkWithin(String name, Range range) {
    if (family == Family.LIMITS) {
      if (arguments.get(1) > range.min() && arguments.get(2) < range.max()) {
        return;
      }
      throw new InputException(
          name
              + " is "
              + this
              + ", but must be "
              + range.description()
              + ", with both limits strictly inside that range.");
    }
    if (min(range) < range.min() || max(range) > range.max()) {
      String advice =
          family.takesBounds()
              ? "Bound it, as in "
                  + family.key()
                  + "("
                  + Numbers.exact(arguments.get(0))
                  + ", "
                  + Numbers.exact(arguments.get(1))
                  + ", "
                  + bound(Math.max(range.min(), min(range)))
                  + ", "
                  + bound(range.max())
                  + ")."
              : "Bound it within that range.";
      throw new InputException(
          name
              + " is "
              + this
              + ", which runs from "
              + bound(min(range))
              + " to "
              + bound(max(range))
              + ", but must be "
              + range.description()
              + ". "
              + advice);
    }
  }

  /** The lower end of its support, as a parameter with this range. */
  public double min(Range range) {
    return switch (family) {
      case UNIFORM, TRIANGULAR, TRAPEZOIDAL -> arguments.get(0);
      case BETA, VALIDATION -> 0;
      case LIMITS -> range.min();
      case NORMAL -> isBounded() ? arguments.get(2) : Double.NEGATIVE_INFINITY;
      case LOG_NORMAL, LOGIT_NORMAL, LOGIT_LOGISTIC -> isBounded() ? arguments.get(2) : 0;
    };
  }

  /** The upper end of its support, as a parameter with this range. */
  public double max(Range range) {
    return switch (family) {
      case UNIFORM, TRIANGULAR, TRAPEZOIDAL -> arguments.get(arguments.size() - 1);
      case BETA, VALIDATION -> 1;
      case LIMITS -> range.max();
      case NORMAL, LOG_NORMAL -> isBounded() ? arguments.get(3) : Double.POSITIVE_INFINITY;
      case LOGIT_NORMAL, LOGIT_LOGISTIC -> isBounded() ? arguments.get(3) : 1;
    };
  }

  boolean isBounded() {
    return arguments.size() > family.arguments().size();
  }

  /** The quantile at Φ(z) as a function of the normal score z; the median is at 0. */
  public DoubleUnaryOperator byNormalScore(Range range) {
    return Quantiles.byNormalScore(this, range);
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    return text(family, arguments);
  }

  private static String text(Family family, List<Double> arguments) {
    return arguments.stream()
        .map(Distribution::bound)
        .collect(Collectors.joining(", ", family.key() + "(", ")"));
  }

  private static String bound(double value) {
    return Numbers.exact(value).replace("Infinity", "inf");
  }
}
