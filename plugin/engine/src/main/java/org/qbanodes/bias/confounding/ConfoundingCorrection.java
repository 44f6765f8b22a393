package org.qbanodes.bias.confounding;

import static org.qbanodes.bias.parameter.Range.POSITIVE;
import static org.qbanodes.bias.parameter.Range.PROBABILITY;

import java.util.List;
import java.util.Optional;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.bias.correction.Correction;
import org.qbanodes.bias.correction.Input;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/** What the corrections for an unmeasured confounder have in common. */
interface ConfoundingCorrection extends Correction {
  /** The confounder's effect on the outcome. */
  static Input effect(String key, String where, Measure measure) {
    Range range =
        measure.isRatio() ? POSITIVE : measure == Measure.RD ? Range.RISK_DIFFERENCE : Range.ANY;
    return Input.of(key, "confounder–outcome " + measure.label() + where, range).by(Input.ARMS);
  }

  static Input prevalence(String key, String where) {
    return Input.of(key, "confounder prevalence" + where, PROBABILITY).by(Input.ARMS);
  }

  /** Those of the step's inputs that are effects. */
  List<Input> effects(Step step);

  @Override
  default Bias bias() {
    return Confounding.BIAS;
  }

  @Override
  default boolean fits(Design design) {
    return true;
  }

  @Override
  default List<Measure> measures(Design design) {
    return design.measures();
  }

  @Override
  default boolean isLinear() {
    return true;
  }

  @Override
  default boolean movesBetweenArms() {
    return false;
  }

  @Override
  default boolean holdsTotal() {
    return false;
  }

  @Override
  default boolean isUnmeasuredConfounder() {
    return true;
  }

  @Override
  default Optional<String> obstacleToReclassifying(Step step, Design design) {
    return Optional.empty();
  }

  @Override
  default Optional<String> obstacleWithoutTable(Step step) {
    return effects(step).stream()
        .filter(effect -> step.parameters().containsKey(effect.groupKeys().get(0)))
        .findFirst()
        .map(
            effect ->
                "an effect that differs by arm needs the table. Give " + effect.key() + " alone.");
  }

  @Override
  default String formula(Measure measure) {
    return "The estimate is adjusted for a confounder that was not measured, from its distribution in each arm and its effect on the outcome."
        + (measure == Measure.OR
            ? " For an odds ratio, prevalences are those among non-cases."
            : "");
  }
}
