package org.qbanodes.bias.parameter;

import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.common.number.Numbers;

/** Parameters in words. */
final class ParameterText {
  private static final int LISTED = 12;

  private ParameterText() {}

  static String describe(Parameter parameter) {
    if (parameter instanceof Parameter.Fixed fixed) {
      return Numbers.exact(fixed.value());
    } else if (parameter instanceof Parameter.Values list) {
      return list(list.values());
    } else if (parameter instanceof Parameter.Scenarios column) {
      return "by scenario: " + list(column.values());
    } else if (parameter instanceof Parameter.Draws draws) {
      return draws.values().size() + " supplied draws";
    } else if (parameter instanceof Parameter.PerPerson own) {
      return "for each person, from column '" + own.column() + "'";
    } else if (parameter instanceof Parameter.ByStratum each) {
      return each.strata().size() > LISTED
          ? "by stratum (" + each.strata().size() + " strata)"
          : each.strata().entrySet().stream()
              .map(entry -> entry.getKey() + ": " + entry.getValue().describe())
              .collect(Collectors.joining("; ", "by stratum: ", ""));
    }
    return parameter.toString();
  }

  private static String list(List<Double> values) {
    if (values.size() <= LISTED) {
      return values.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    }
    var span = values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return values.size()
        + " values from "
        + Numbers.exact(span.getMin())
        + " to "
        + Numbers.exact(span.getMax());
  }
}
