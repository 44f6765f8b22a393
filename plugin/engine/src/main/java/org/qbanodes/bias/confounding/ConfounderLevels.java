package org.qbanodes.bias.confounding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/**
 * A confounder with three or more levels: each but the reference level has an effect and a
 * prevalence.
 */
public record ConfounderLevels() implements ConfoundingCorrection {
  /** The most levels, besides its reference level, that a confounder may have. */
  public static final int MAX_LEVELS = 9;

  @Override
  public String id() {
    return "LEVELS";
  }

  @Override
  public String label() {
    return "Confounder with three or more levels";
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return inputs(levels(keys), measure);
  }

  @Override
  public List<Input> possibleInputs(Design design) {
    return inputs(MAX_LEVELS, design.measures().get(0));
  }

  @Override
  public List<Input> typicalInputs(Design design) {
    return inputs(2, design.measures().get(0));
  }

  private static List<Input> inputs(int levels, Measure measure) {
    List<Input> inputs = new ArrayList<>();
    for (int level = 1; level <= levels; level++) {
      inputs.add(effect(level, measure));
      inputs.add(
          ConfoundingCorrection.prevalence("level" + level + "Prevalence", " at level " + level));
    }
    return inputs;
  }

  private static Input effect(int level, Measure measure) {
    return ConfoundingCorrection.effect("level" + level + "Effect", " at level " + level, measure);
  }

  @Override
  public List<Input> effects(Step step) {
    return IntStream.rangeClosed(1, levels(step.parameters().keySet()))
        .mapToObj(level -> effect(level, Measure.RR))
        .toList();
  }

  /** The highest level that the keys name, and at least 1. */
  private static int levels(Set<String> keys) {
    int levels = 1;
    for (String key : keys) {
      if (key.startsWith("level") && key.length() > 5 && Character.isDigit(key.charAt(5))) {
        levels = Math.max(levels, Character.digit(key.charAt(5), 10));
      }
    }
    return levels;
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    int levels = levels(step.parameters().keySet());
    List<String> parts = new ArrayList<>();
    for (int level = 1; level <= levels; level++) {
      parts.add("confounder level " + level);
    }
    parts.add("confounder reference level");
    return new ConfounderSplit(
        step.measureIn(design),
        design,
        parts,
        BinaryConfounder.PREVALENCES::prevalence,
        ConfounderSplit.sums(levels));
  }
}
