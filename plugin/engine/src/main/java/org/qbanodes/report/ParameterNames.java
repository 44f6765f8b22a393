package org.qbanodes.report;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qbanodes.correction.Bias;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.Input;
import org.qbanodes.correction.Step;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.table.Design;

/** The parameters of some steps in a reviewer's words, who need not know the keys of a plan. */
final class ParameterNames implements UnaryOperator<String> {
  private static final Pattern COLUMN =
      Pattern.compile("step(\\d+)\\.(\\w+)(?:\\[(.*)])?", Pattern.DOTALL);
  private static final Pattern LEVEL = Pattern.compile("level(\\d)(Effect|Prevalence)");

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
        String group = key.substring(input.key().length());
        return CommonText.capital(meaning(step, input.key()))
            + (group.isEmpty() ? "" : " in " + group(group));
      }
    }
    return key;
  }

  private String meaning(Step step, String key) {
    Matcher level = LEVEL.matcher(key);
    if (level.matches()) {
      return meaning(step, level.group(2).toLowerCase(Locale.ROOT)) + " at level " + level.group(1);
    }
    return switch (key) {
      case "sensitivity", "specificity" -> key;
      case "ppv" -> "positive predictive value";
      case "npv" -> "negative predictive value";
      case "falsePositiveRate" -> "false-positive rate";
      case "controlSampling" -> "fraction of non-cases sampled as controls";
      case "factor" -> "selection factor";
      case "population" -> "population size";
      case "selectedRiskRatio" -> "risk of the selected ÷ risk of the unselected";
      case "effect" -> "confounder–outcome " + step.measureIn(design).label();
      case "prevalence" -> "confounder prevalence";
      case "prevalenceUnexposed" -> "confounder prevalence in the unexposed";
      case "prevalenceOdds" -> "confounder odds";
      case "prevalenceRatio" -> "confounder prevalence, exposed ÷ unexposed";
      case "prevalenceOddsRatio" -> "exposure–confounder odds ratio";
      default -> cellMeaning(step, key);
    };
  }

  private String cellMeaning(Step step, String key) {
    if (key.startsWith("unselected")) {
      return words(key.substring("unselected".length())).replace("odds ", "odds in ")
          + " among the unselected";
    }
    return step.bias() == Bias.SELECTION
        ? "selection probability of " + group(key)
        : "share of " + words(key).replace(" as ", " observed as ");
  }

  private String group(String key) {
    String words = words(key);
    return words.endsWith("exposed") ? "the " + words : words;
  }

  private String words(String camelCase) {
    return camelCase
        .replaceAll("(?<=.)([A-Z])", " $1")
        .toLowerCase(Locale.ROOT)
        .replaceAll("noncases|time", CommonText.inSentence(CommonText.noncases(design)));
  }
}
