package org.qbanodes.model.family;

import java.util.List;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.equation.Denominator;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.ModelData;
import org.qbanodes.model.regression.Model.Errors;

/**
 * Poisson regression of a binary outcome with the sandwich variance, for the risk ratio (Zou 2004).
 */
final class ModifiedPoissonFamily extends ModelFamily {
  ModifiedPoissonFamily() {
    super("modified-poisson", "modified Poisson regression", "Modified Poisson (risk ratio)");
  }

  @Override
  public List<Measure> measures(Design design) {
    return design == Design.COHORT ? List.of(Measure.RR) : List.of();
  }

  @Override
  public Equations equations(ModelData people, Design design, ModelOptions options) {
    return Equations.glm(people, Denominator.PEOPLE, Measure.RR, Errors.ROBUST);
  }
}
