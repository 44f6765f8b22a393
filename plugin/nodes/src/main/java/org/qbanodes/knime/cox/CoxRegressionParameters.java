package org.qbanodes.knime.cox;

import static org.knime.node.parameters.updates.Effect.EffectType.HIDE;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.knime.cohort.CovariateFields;
import org.qbanodes.knime.cohort.EventFields;
import org.qbanodes.knime.cohort.FollowUpFields;
import org.qbanodes.knime.node.Ticked;
import org.qbanodes.knime.number.ConfidenceText;
import org.qbanodes.knime.number.NumberPattern;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.knime.table.ColumnList;
import org.qbanodes.knime.table.RowFields;
import org.qbanodes.regression.CoxDesign;
import org.qbanodes.regression.CoxSettings;
import org.qbanodes.regression.Ties;
import org.qbanodes.regression.Variance;

@LoadDefaultsForAbsentFields
final class CoxRegressionParameters implements NodeParameters {
  enum TieMethod {
    @Label("Efron")
    EFRON(Ties.EFRON),
    @Label(value = "Breslow", description = "With many ties it draws ratios towards 1.")
    BRESLOW(Ties.BRESLOW);

    final Ties ties;

    TieMethod(Ties ties) {
      this.ties = ties;
    }
  }

  enum VarianceChoice {
    @Label(value = "Automatic", description = "Robust if there are weights or clusters.")
    AUTO(Variance.AUTO),
    @Label(value = "Model-based", description = "It is not right with weights.")
    MODEL(Variance.MODEL),
    @Label(value = "Robust", description = "The sandwich estimator of Lin and Wei.")
    ROBUST(Variance.ROBUST);

    final Variance variance;

    VarianceChoice(Variance variance) {
      this.variance = variance;
    }
  }

  EventFields event = new EventFields();
  FollowUpFields followUp = new FollowUpFields();
  CovariateFields covariates = new CovariateFields();

  @Widget(
      title = "Baseline strata",
      description = "Each combination of these columns' values has a baseline hazard of its own.")
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Strata")
  @ChoicesProvider(StratumColumns.class)
  @ValueReference(StratumColumns.class)
  String[] strata = {};

  @Widget(title = "Ties", description = "How events at one time are treated.")
  @ValueSwitchWidget
  TieMethod ties = TieMethod.EFRON;

  @Widget(title = "Confidence level", description = "Of the intervals: 0.95 for 95%.")
  @TextInputWidget(patternValidation = NumberPattern.Confidence.class)
  @Persistor(ConfidenceText.class)
  String confidence = ConfidenceText.DEFAULT;

  @Widget(
      title = "The rows are a case-cohort sample",
      description = "As from Case-Cohort Sampler, with one row for each person.")
  @ValueReference(IsCaseCohort.class)
  boolean isCaseCohort;

  Weights weights = new Weights();
  CaseCohortFields caseCohort = new CaseCohortFields();
  RowFields.OrEmpty reading = new RowFields.OrEmpty();

  static final class IsCaseCohort extends Ticked {}

  @Section(title = "Weights and variance")
  @Layout(Weights.class)
  @LoadDefaultsForAbsentFields
  @Effect(predicate = IsCaseCohort.class, type = HIDE)
  static final class Weights implements NodeParameters {

    @Widget(
        title = "Count column",
        description =
            "How many people a row stands for, as GroupBy counts them. With none, a row is one person.")
    @ChoicesProvider(ColumnChoices.NumericOrNone.class)
    String count = ColumnChoices.NONE;

    @Widget(
        title = "Weight column",
        description =
            "A propensity, survey or sampling weight, such as samplingWeight from Risk-Set Sampler. Not a number of people.")
    @ChoicesProvider(ColumnChoices.NumericOrNone.class)
    String column = ColumnChoices.NONE;

    @Widget(
        title = "Cluster column",
        description = "Groups the rows that are not independent, such as those of one person.")
    @ChoicesProvider(ColumnChoices.AnyOrNone.class)
    String cluster = ColumnChoices.NONE;

    @Widget(title = "Variance", description = "How the standard errors are found.")
    @ValueSwitchWidget
    VarianceChoice variance = VarianceChoice.AUTO;

    CoxDesign design() {
      return new CoxDesign.Cohort(
          ColumnChoices.chosen(column),
          ColumnChoices.chosen(cluster),
          variance.variance,
          ColumnChoices.chosen(count));
    }
  }

  CoxSettings model() {
    return new CoxSettings(
        followUp.followUp(),
        event.indicator(),
        covariates.covariates(),
        List.of(strata),
        covariates.offset(),
        ties.ties,
        isCaseCohort ? caseCohort.design() : weights.design(),
        ConfidenceText.level(confidence));
  }

  static final class StratumColumns extends ColumnList {}
}
