package org.qbanodes.model.family;

import java.util.List;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.equation.Denominator;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.ModelData;
import org.qbanodes.model.regression.Model.Errors;

/** Poisson regression with the log of the person-time as its offset, for the rate ratio. */
final class PoissonFamily extends ModelFamily {
  PoissonFamily() {
    super("poisson", "Poisson regression", "Poisson (rate ratio)");
  }

  @Override
  public List<Measure> measures(Design design) {
    return design == Design.PERSON_TIME ? List.of(Measure.IRR) : List.of();
  }

  @Override
  public Equations equations(ModelData people, Design design, ModelOptions options) {
    return Equations.glm(people, Denominator.TIME, Measure.IRR, Errors.MODEL);
  }
}
