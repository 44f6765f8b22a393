package org.qbanodes.knime.bias;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.VerticalLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.parameter.Distribution;
import org.qbanodes.parameter.Family;
import org.qbanodes.parameter.Parameter;

/** One parameter: how it is stated, and the labelled numbers of that way alone. */
@VerticalLayout
@Layout(ParameterField.class)
@LoadDefaultsForAbsentFields
public final class ParameterField implements NodeParameters {

  @Widget(
      title = "Given as",
      description =
          "How the parameter is stated. With a distribution, a correction shows the result at its median, and a simulation draws from it.")
  @ValueReference(Kind.Ref.class)
  Kind kind = Kind.FIXED;

  @Widget(
      title = "Value",
      description = "The parameter's value. A probability is between 0 and 1, not a percentage.")
  @Effect(predicate = Kind.IsFixed.class, type = SHOW)
  double value;

  @Widget(title = "Values", description = "Numbers with spaces between them, such as 0.8 0.85 0.9.")
  @Effect(predicate = Kind.IsValues.class, type = SHOW)
  String values = "";

  @Widget(title = "Mean", description = "The mean of the normal distribution.")
  @Effect(predicate = Kind.IsNormal.class, type = SHOW)
  double mean;

  @Widget(title = "Standard deviation", description = "That of the normal distribution.")
  @Effect(predicate = Kind.IsNormal.class, type = SHOW)
  double sd;

  @Widget(title = "Mean of the logarithm", description = "The natural logarithm of the median.")
  @Effect(predicate = Kind.IsLogNormal.class, type = SHOW)
  double meanLog;

  @Widget(
      title = "Standard deviation of the logarithm",
      description = "On the scale of natural logarithms.")
  @Effect(predicate = Kind.IsLogNormal.class, type = SHOW)
  double sdLog;

  @Widget(title = "Location", description = "The centre, on the logit scale.")
  @Effect(predicate = Kind.IsLogit.class, type = SHOW)
  double location;

  @Widget(title = "Scale", description = "The spread, on the logit scale.")
  @Effect(predicate = Kind.IsLogit.class, type = SHOW)
  double scale;

  @Widget(
      title = "Bounded",
      description =
          "Bounds cut the tails off a normal or log-normal distribution. A logit distribution is stretched between them, in place of 0 and 1.")
  @ValueReference(Kind.Bounded.class)
  @Effect(predicate = Kind.TakesBounds.class, type = SHOW)
  boolean bounded;

  @Widget(title = "Minimum", description = "The smallest possible value.")
  @Effect(predicate = Kind.HasEnds.class, type = SHOW)
  double min;

  @Widget(title = "Mode", description = "The likeliest value.")
  @Effect(predicate = Kind.IsTriangular.class, type = SHOW)
  double mode;

  @Widget(title = "Lower mode", description = "Where the range of likeliest values begins.")
  @Effect(predicate = Kind.IsTrapezoidal.class, type = SHOW)
  double lowerMode;

  @Widget(title = "Upper mode", description = "Where the range of likeliest values ends.")
  @Effect(predicate = Kind.IsTrapezoidal.class, type = SHOW)
  double upperMode;

  @Widget(title = "Maximum", description = "The largest possible value.")
  @Effect(predicate = Kind.HasEnds.class, type = SHOW)
  double max = 1;

  @Widget(title = "Number of values", description = "Counting the minimum and the maximum.")
  @Effect(predicate = Kind.IsSpaced.class, type = SHOW)
  int count = 11;

  @Widget(
      title = "Alpha",
      description =
          "The first shape of the beta distribution, whose mean is alpha ÷ (alpha + beta).")
  @Effect(predicate = Kind.IsBeta.class, type = SHOW)
  double alpha;

  @Widget(title = "Beta", description = "The second shape of the beta distribution.")
  @Effect(predicate = Kind.IsBeta.class, type = SHOW)
  double beta;

  @Widget(
      title = "Correctly classified",
      description = "How many the validation study found correct.")
  @Effect(predicate = Kind.IsValidation.class, type = SHOW)
  double correct;

  @Widget(title = "Total validated", description = "How many the validation study checked.")
  @Effect(predicate = Kind.IsValidation.class, type = SHOW)
  double total;

  @Widget(title = "Median", description = "Half of the draws lie below it.")
  @Effect(predicate = Kind.IsLimits.class, type = SHOW)
  double median;

  @Widget(title = "Lower 95% limit", description = "2.5% of the draws lie below it.")
  @Effect(predicate = Kind.IsLimits.class, type = SHOW)
  double lower;

  @Widget(title = "Upper 95% limit", description = "2.5% of the draws lie above it.")
  @Effect(predicate = Kind.IsLimits.class, type = SHOW)
  double upper;

  @Widget(
      title = "Column of values",
      description =
          "A numeric column of the parameter table. By stratum, a text column may also hold distributions as a plan writes them, such as beta(85, 15).")
  @ChoicesProvider(ColumnChoices.OfSecondInput.class)
  @Effect(predicate = Kind.IsColumn.class, type = SHOW)
  String column = "";

  @Widget(
      title = "Column of stratum names",
      description = "Holds each stratum's name, as the Cells output of Contingency Table gives it.")
  @ChoicesProvider(ColumnChoices.OfSecondInput.class)
  @Effect(predicate = Kind.IsByStratum.class, type = SHOW)
  String stratumColumn = "";

  Parameter parameter(ParameterTable table) {
    return switch (kind) {
      case FIXED -> new Parameter.Fixed(value);
      case VALUES -> new Parameter.Values(ValueLists.parse(values));
      case SPACED -> new Parameter.Values(ValueLists.spaced(min, max, count));
      case UNIFORM -> distribution(min, max);
      case TRIANGULAR -> distribution(min, mode, max);
      case TRAPEZOIDAL -> distribution(min, lowerMode, upperMode, max);
      case BETA -> distribution(alpha, beta);
      case NORMAL -> boundable(mean, sd);
      case LOG_NORMAL -> boundable(meanLog, sdLog);
      case LOGIT_NORMAL, LOGIT_LOGISTIC -> boundable(location, scale);
      case VALIDATION -> distribution(correct, total);
      case LIMITS -> distribution(median, lower, upper);
      case SCENARIO_COLUMN -> new Parameter.Scenarios(table.numbers(column));
      case DRAWS_COLUMN -> new Parameter.Draws(table.numbers(column));
      case STRATUM_COLUMN -> new Parameter.ByStratum(table.byStratum(stratumColumn, column));
    };
  }

  private Distribution boundable(double centre, double spread) {
    return bounded ? distribution(centre, spread, min, max) : distribution(centre, spread);
  }

  private Distribution distribution(double... arguments) {
    return Distribution.of(Family.valueOf(kind.name()), arguments);
  }
}
