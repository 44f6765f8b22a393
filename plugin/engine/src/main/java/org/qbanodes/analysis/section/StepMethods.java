package org.qbanodes.analysis.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.qbanodes.analysis.tables.ScenarioGrid;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.Evidence;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.bias.parameter.Correlation;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.data.table.Design;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.page.ParameterNames;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.StepText;

/** What the methods say of the corrections and their parameters. */
public final class StepMethods {
  private final Paragraphs prose;
  private final Chain chain;
  private final Design design;

  public StepMethods(Paragraphs prose, Chain chain) {
    this.prose = prose;
    this.chain = chain;
    design = chain.design();
  }

  /** Steps that change nothing are stated, but not as corrections. */
  public void idleSteps() {
    List<String> idle = steps(true);
    if (!idle.isEmpty()) {
      prose.say(
          "No correction was made for %s: these parameters leave the estimates as they are.",
          String.join("; nor for ", idle));
    }
  }

  /** The corrections, as a list within a sentence. */
  public String listed() {
    return String.join("; ", steps(false));
  }

  /**
   * The corrections, and the evidence for their parameters.
   *
   * @param what was corrected, such as "the counts"
   */
  public void corrected(String what) {
    prose.say(
        "We corrected %s%s for %s.",
        what, chain.effectiveSteps().size() > 1 ? ", in this order," : "", listed());
    chain.steps().stream()
        .map(Step::evidence)
        .filter(Objects::nonNull)
        .map(Evidence::inMethods)
        .distinct()
        .forEach(sentences -> prose.say("%s", sentences));
  }

  /** Says nothing of a single scenario. */
  public void scenarios(ScenarioGrid grid) {
    if (grid.size() > 1) {
      prose.say(
          "The listed values combine into %s scenarios%s.",
          Digits.count(grid.size()),
          grid.impossible() == 0
              ? ""
              : ", " + Digits.count(grid.impossible()) + " of them impossible given the data");
    }
  }

  /** The steps that change nothing, or else the others, each with its number in the chain. */
  private List<String> steps(boolean idle) {
    List<Step> steps = chain.steps();
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i).changesNothing(design) == idle)
        .mapToObj(i -> (steps.size() > 1 ? "(" + (i + 1) + ") " : "") + step(steps.get(i)))
        .toList();
  }

  private String step(Step step) {
    ParameterNames names = ParameterNames.of(chain);
    List<String> parts = new ArrayList<>();
    step.parameters()
        .forEach(
            (key, value) ->
                parts.add(
                    CommonText.inSentence(names.of(step, key))
                        + (StepText.isValidated(step, key)
                            ? " " + StepText.VALIDATED
                            : stated(value))));
    for (Correlation pair : step.correlations()) {
      parts.add(
          "a Gaussian copula with correlation %s between %s and %s"
              .formatted(
                  CommonText.parameter(pair.rho()),
                  CommonText.inSentence(names.of(step, pair.first())),
                  CommonText.inSentence(names.of(step, pair.second()))));
    }
    List<String> assumed = step.correction().assumed(step, design);
    return step.correction().inMethods(step, design)
        + (step.covariate().isEmpty() ? "" : " of " + step.covariate())
        + (parts.isEmpty() ? "" : ", with " + CommonText.list(parts))
        + (assumed.isEmpty() ? "" : ", assuming that " + String.join(" and that ", assumed));
  }

  private static String stated(Parameter value) {
    if (value instanceof Parameter.PerPerson) {
      return " taken " + value.describe();
    }
    if (value instanceof Parameter.ByStratum) {
      return " stated for each stratum";
    }
    if (value instanceof Parameter.Fixed || value instanceof Distribution) {
      return (value instanceof Distribution ? " ~ " : " = ") + value.describe();
    }
    if (value instanceof Parameter.Scenarios column) {
      return stated(new Parameter.Values(column.values()));
    }
    return (value instanceof Parameter.Draws ? " taken from " : " set in turn to ")
        + value.describe();
  }
}
