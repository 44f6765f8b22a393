package org.qbanodes.architecture;

import java.util.List;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.equation.Denominator;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.ModelData;
import org.qbanodes.model.family.ModelFamily;
import org.qbanodes.model.family.ModelOption;
import org.qbanodes.model.family.ModelOptions;
import org.qbanodes.model.regression.Model.Errors;

/**
 * A toy model: logistic regression whose variance is the sandwich, unless its one option says
 * otherwise.
 */
final class ToyFamily extends ModelFamily {
  static final ModelOption<Errors> VARIANCE =
      new ModelOption<>(
          "variance",
          Errors.class,
          Errors.ROBUST,
          value -> value.choice(Errors.class),
          "A variance is chosen, but only the toy model has one");

  ToyFamily() {
    super("toy", "toy regression", "Toy (odds ratio)");
  }

  @Override
  public List<Measure> measures(Design design) {
    return design == Design.COHORT ? List.of(Measure.OR) : List.of();
  }

  @Override
  public List<ModelOption<?>> options() {
    return List.of(VARIANCE);
  }

  @Override
  public Equations equations(ModelData people, Design design, ModelOptions options) {
    return Equations.glm(
        people, Denominator.NONCASES, Measure.OR, options.get(VARIANCE).orElseThrow());
  }
}
