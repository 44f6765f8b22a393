package org.qbanodes.knime.node;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.qbanodes.knime.number.Limits;
import org.qbanodes.published.EValue;

/** Whether a Study's results come with E-values. */
@LoadDefaultsForAbsentFields
public class EValueFields implements NodeParameters {

  @Widget(title = "Include E-values", description = "For the observed and the corrected result.")
  @ValueReference(WithEValues.class)
  boolean eValues;

  @Widget(
      title = "True value",
      description = "The ratio that confounding would have to move the estimate to; 1 is the null.")
  @Effect(predicate = WithEValues.class, type = SHOW)
  @NumberInputWidget(minValidation = Limits.AboveZero.class)
  double trueValue = 1;

  @Widget(
      title = "The outcome is common",
      description =
          "Above about 15%. For its E-value, an odds, hazard or rate ratio is then first converted to an approximate risk ratio.")
  @Effect(predicate = WithEValues.class, type = SHOW)
  boolean commonOutcome;

  static final class WithEValues extends Ticked {}

  /** Null unless they are asked for here. */
  public final EValue.@Nullable Options eValue() {
    return eValues ? new EValue.Options(trueValue, commonOutcome) : null;
  }
}
