package org.qbanodes.model.people;

import java.util.stream.Stream;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.data.table.Measure;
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
    Measure measure = Adjustment.of(ModelKind.PROPENSITY).headline(chain, settings);
    return Stream.of(ModelKind.values())
        .filter(model -> model.measures(chain.design()).contains(measure))
        .findFirst()
        .orElseThrow();
  }
}
