package org.qbanodes.knime.evalue;

import static org.knime.node.parameters.updates.Effect.EffectType.HIDE;
import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.knime.node.BiasFields;
import org.qbanodes.knime.number.Limits;
import org.qbanodes.knime.table.EstimateColumns;

@LoadDefaultsForAbsentFields
final class EValueParameters implements NodeParameters {

  @Widget(
      title = "True value",
      description = "The ratio that bias would have to move the estimate to; 1 is the null.")
  @NumberInputWidget(minValidation = Limits.AboveZero.class)
  @Effect(predicate = BiasFields.OfRatio.class, type = SHOW)
  double trueValue = 1;

  @Widget(
      title = "The outcome is common",
      description =
          "Above about 15%. An odds, hazard or rate ratio is then first converted to an approximate risk ratio.")
  @Effect(predicate = BiasFields.OfRatio.class, type = SHOW)
  boolean commonOutcome;

  Biases biases = new Biases();

  Columns columns = new Columns();

  @Section(title = "Biases")
  @Layout(Biases.class)
  @LoadDefaultsForAbsentFields
  static final class Biases extends BiasFields {}

  @Section(title = "Table of estimates")
  @After(Biases.class)
  @Layout(Columns.class)
  @LoadDefaultsForAbsentFields
  @Effect(predicate = HasStudy.class, type = HIDE)
  static final class Columns extends EstimateColumns {}

  static final class HasStudy implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(input -> input.getInPortSpec(1).isPresent());
    }
  }

  EValue.Options options() {
    return biases.options(trueValue, commonOutcome);
  }
}
