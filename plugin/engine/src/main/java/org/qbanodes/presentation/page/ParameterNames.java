package org.qbanodes.presentation.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.data.table.Design;
import org.qbanodes.presentation.text.CommonText;

/** The parameters of some steps in a reviewer's words, who need not know the keys of a plan. */
public final class ParameterNames implements UnaryOperator<String> {
  private final Map<String, String> byColumn = new HashMap<>();
  private final Design design;

  public ParameterNames(List<Step> steps, Design design) {
    this.design = design;
    for (int number = 1; number <= steps.size(); number++) {
      Step step = steps.get(number - 1);
      String where = steps.size() > 1 ? " (step\u00a0" + number + ")" : "";
      for (Map.Entry<String, Parameter> stated : step.parameters().entrySet()) {
        String meaning = of(step, stated.getKey());
        byColumn.put(Variable.name(number, stated.getKey()), meaning + where);
        if (stated.getValue() instanceof Parameter.ByStratum each) {
          for (String stratum : each.strata().keySet()) {
            byColumn.put(
                Variable.name(number, stated.getKey(), stratum), meaning + ", " + stratum + where);
          }
        }
      }
    }
  }

  public static ParameterNames of(Chain chain) {
    return new ParameterNames(chain.steps(), chain.design());
  }

  /** For a column such as "step2.sensitivityCases": "Sensitivity in cases (step 2)". */
  @Override
  public String apply(String column) {
    return byColumn.getOrDefault(column, column);
  }

  public String of(Step step, String key) {
    for (Input input : step.inputs(design)) {
      if (input.keys().contains(key)) {
        return CommonText.capital(input.meaning(key, design));
      }
    }
    return key;
  }
}
