package org.qbanodes.presentation.page;

import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.presentation.text.CommonText;

/** Names scenarios by their values, and by their parameters too where those are few and short. */
public final class ScenarioLabels {
  private static final int NAMED_CHARACTERS = 60;

  private final List<Sweep> sweeps;
  private final boolean named;

  public ScenarioLabels(ParameterSpace space) {
    sweeps = Sweep.of(space);
    named = inFull(0).length() <= NAMED_CHARACTERS;
  }

  /** Such as "No. 2: specificity = 0.99", or "No. 2: 0.9; 0.45". */
  public String of(int scenario) {
    return "No. " + (scenario + 1) + ": " + (named ? inFull(scenario) : values(scenario));
  }

  /** Every parameter with its value. */
  public String inFull(int scenario) {
    return sweeps.stream()
        .map(sweep -> sweep.at(sweep.positionOf(scenario)))
        .collect(Collectors.joining("; "));
  }

  private String values(int scenario) {
    return sweeps.stream()
        .map(sweep -> sweep.label(sweep.positionOf(scenario)))
        .collect(Collectors.joining("; "));
  }

  /** A sentence on what the values in a label are; empty if the labels say so themselves. */
  public String key() {
    return named
        ? ""
        : sweeps.stream()
            .map(sweep -> CommonText.inSentence(sweep.title()))
            .collect(Collectors.joining("; ", "After each number: ", "."));
  }
}
