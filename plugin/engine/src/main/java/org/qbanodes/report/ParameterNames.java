package org.qbanodes.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.Input;
import org.qbanodes.correction.Step;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.table.Design;

/** The parameters of some steps in a reviewer's words, who need not know the keys of a plan. */
final class ParameterNames implements UnaryOperator<String> {
  private static final Pattern COLUMN =
      Pattern.compile("step(\\d+)\\.(\\w+)(?:\\[(.*)])?", Pattern.DOTALL);

  private final List<Step> steps;
  private final Design design;

  ParameterNames(List<Step> steps, Design design) {
    this.steps = steps;
    this.design = design;
  }

  static ParameterNames of(Chain chain) {
    return new ParameterNames(chain.steps(), chain.design());
  }

  /** For a column such as "step2.sensitivityCases": "Sensitivity in cases (step 2)". */
  @Override
  public String apply(String column) {
    Matcher parts = COLUMN.matcher(column);
    if (!parts.matches()) {
      return column;
    }
    return of(steps.get(Integer.parseInt(parts.group(1)) - 1), parts.group(2))
        + (parts.group(3) == null ? "" : ", " + parts.group(3))
        + (steps.size() > 1 ? " (step\u00a0" + parts.group(1) + ")" : "");
  }

  String of(Step step, String key) {
    for (Input input : step.inputs(design)) {
      if (input.keys().contains(key)) {
        return CommonText.capital(input.meaning(key, design));
      }
    }
    return key;
  }
}
