package org.qbanodes.model.people;

import org.qbanodes.bias.correction.Chain;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.model.equation.ModelKind;
import org.qbanodes.model.study.Settings;

/** The model for someone who names none. */
public final class UsualModel {
  private UsualModel() {}

  /**
   * The one that estimates the measure that the Study leads with: a regression for a ratio, and
   * propensity weights for a difference.
   */
  public static ModelKind of(Chain chain, Settings settings) {
    return Keyed.parse(ModelKind.class, "model", Adjustment.usualModel(chain, settings).key());
  }
}
