package org.qbanodes.knime.bias;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/**
 * Marks the check box that gives a parameter a value for each of two groups. A subclass is named
 * like the box's field: the parameter's key and "Differs". As a predicate it is true while the
 * chosen method asks for that parameter, and the node works on a table.
 */
public abstract class Differs implements ParameterReference<Boolean>, EffectPredicateProvider {
  static final String SUFFIX = "Differs";

  public static final class SensitivityDiffers extends Differs {}

  public static final class SpecificityDiffers extends Differs {}

  public static final class PpvDiffers extends Differs {}

  public static final class NpvDiffers extends Differs {}

  public static final class FalsePositiveRateDiffers extends Differs {}

  static final class EffectDiffers extends Differs {}

  static List<Differs> all() {
    return List.of(
        new SensitivityDiffers(),
        new SpecificityDiffers(),
        new PpvDiffers(),
        new NpvDiffers(),
        new FalsePositiveRateDiffers(),
        new EffectDiffers());
  }

  final String key() {
    return ParameterGroup.keyOf(getClass()).replace(SUFFIX, "");
  }

  @Override
  public final EffectPredicate init(PredicateInitializer dialog) {
    return ParameterGroup.asked(dialog, input -> input.key().equals(key()))
        .and(
            dialog.getConstant(input -> !input.getInPortTypes()[0].equals(BufferedDataTable.TYPE)));
  }
}
