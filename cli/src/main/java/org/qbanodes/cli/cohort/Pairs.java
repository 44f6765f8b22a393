package org.qbanodes.cli.cohort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qbanodes.common.input.InputException;

/** Values of a flag that may be repeated, each of the form NAME=NUMBER. */
final class Pairs {
  private Pairs() {}

  /** Whether the flag was given once, without a name. */
  static boolean isSingle(List<String> values) {
    return values.size() == 1 && !values.get(0).contains("=");
  }

  static long whole(String flag, String text) {
    return number(flag, text, Long::valueOf, "a whole number");
  }

  static Map<String, Long> wholes(String flag, List<String> values) {
    return pairs(flag, values, "STRATUM=N", text -> whole(flag, text));
  }

  static Map<String, Double> widths(String flag, List<String> values) {
    return pairs(
        flag, values, "COL=WIDTH", text -> number(flag, text, Double::valueOf, "a number"));
  }

  /** Splits at the last equals sign, since a stratum may be called ">=65". */
  static <T> Map<String, T> pairs(
      String flag, List<String> values, String form, Function<String, T> parser) {
    Map<String, T> pairs = new LinkedHashMap<>();
    for (String value : values) {
      int split = value.lastIndexOf('=');
      if (split <= 0) {
        throw new InputException(flag + " is '" + value + "', but must be " + form + ".");
      }
      String name = value.substring(0, split).strip();
      if (pairs.put(name, parser.apply(value.substring(split + 1))) != null) {
        throw new InputException(flag + " is given twice for '" + name + "'.");
      }
    }
    return pairs;
  }

  private static <T> T number(String flag, String text, Function<String, T> parser, String kind) {
    try {
      return parser.apply(text.strip());
    } catch (NumberFormatException e) {
      throw new InputException(
          "%s has '%s' where %s is needed. Give the flag once for each value."
              .formatted(flag, text, kind),
          e);
    }
  }
}
