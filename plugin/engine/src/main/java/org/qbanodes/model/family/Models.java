package org.qbanodes.model.family;

import java.util.List;
import org.qbanodes.data.table.Design;

/** The product's models. This is the one place that lists them. */
public final class Models {
  public static final ModelFamily LOGISTIC = new LogisticFamily();
  public static final ModelFamily MODIFIED_POISSON = new ModifiedPoissonFamily();
  public static final ModelFamily POISSON = new PoissonFamily();
  public static final ModelFamily COX = new CoxFamily();
  public static final ModelFamily PROPENSITY = new PropensityFamily();

  /** The first that estimates a measure is the usual model for it. */
  public static final List<ModelFamily> ALL =
      List.of(LOGISTIC, MODIFIED_POISSON, POISSON, COX, PROPENSITY);

  private Models() {}

  /** Those that estimate something in this design. */
  public static List<ModelFamily> fitting(Design design) {
    return ALL.stream().filter(model -> !model.measures(design).isEmpty()).toList();
  }
}
