package org.qbanodes.adjusted;

import java.util.stream.Stream;
import org.qbanodes.adjusted.equation.ModelKind;
import org.qbanodes.correction.Chain;
import org.qbanodes.study.Settings;
import org.qbanodes.table.Measure;

/** The model for someone who names none. */
public final class UsualModel {
  private UsualModel() {}

  /**
   * The one that estimates the measure that the Study leads with: a regression for a ratio, and
   * propensity weights for a difference.
   */
  public static ModelKind of(Chain chain, Settings settings) {
    Measure measure = Adjustment.of(ModelKind.PROPENSITY).headline(chain, settings);
    return Stream.of(ModelKind.values())
        .filter(model -> model.measures(chain.design()).contains(measure))
        .findFirst()
        .orElseThrow();
  }
}
