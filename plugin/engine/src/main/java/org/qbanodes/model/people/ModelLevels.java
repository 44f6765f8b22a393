package org.qbanodes.model.people;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.model.equation.Target;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.SparseLevels;
import org.qbanodes.model.term.SparseLevels.Need;

/** Says whom each level of a covariate must hold, under each model. */
final class ModelLevels {
  private ModelLevels() {}

  /**
   * The levels that the model does without.
   *
   * @throws NoEstimateException for a level with one arm, whose people the target includes
   */
  static SparseLevels sparse(Adjustment adjustment, ModelMatrix matrix, People.Rows rows) {
    Need cases = Need.cases(rows::isCase);
    return switch (adjustment.model()) {
      case LOGISTIC -> find(matrix, rows, List.of(cases, Need.noncases(rows::isCase)));
      case MODIFIED_POISSON, POISSON, COX -> find(matrix, rows, List.of(cases));
      case PROPENSITY -> ofOneArm(adjustment.target(), matrix, rows);
    };
  }

  /** A score of 0 or 1 does no harm where the target gives those people a weight of 0. */
  private static SparseLevels ofOneArm(Target target, ModelMatrix matrix, People.Rows rows) {
    Need exposed = new Need(rows::isExposed, "exposed", "level with no one exposed");
    Need unexposed = new Need(i -> !rows.isExposed(i), "unexposed", "level with everyone exposed");
    SparseLevels ofEither = find(matrix, rows, List.of(exposed, unexposed));
    if (target == Target.OVERLAP || ofEither.isEmpty()) {
      return ofEither;
    }
    SparseLevels ofExposed = find(matrix, rows, List.of(exposed));
    boolean enough = ofExposed.kept().count() == ofEither.kept().count();
    if (target == Target.EXPOSED && enough) {
      return ofExposed;
    }
    throw new NoEstimateException(
        "%s No weight can make up for an arm that a level lacks, so there is no estimate for the target '%s'. Join the level to a similar one (merge), or set target to %s, which does without these people."
            .formatted(
                ofEither.describe(), target.key(), enough ? "exposed or overlap" : "overlap"));
  }

  private static SparseLevels find(ModelMatrix matrix, People.Rows rows, List<Need> needs) {
    IntToLongFunction people = rows::people;
    return new SparseLevels(matrix, rows.cells().length, people, needs);
  }
}
