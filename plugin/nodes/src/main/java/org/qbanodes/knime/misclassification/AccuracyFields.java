package org.qbanodes.knime.misclassification;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.qbanodes.knime.bias.Differs.FalsePositiveRateDiffers;
import org.qbanodes.knime.bias.Differs.NpvDiffers;
import org.qbanodes.knime.bias.Differs.PpvDiffers;
import org.qbanodes.knime.bias.Differs.SensitivityDiffers;
import org.qbanodes.knime.bias.Differs.SpecificityDiffers;
import org.qbanodes.knime.bias.ParameterGroup;
import org.qbanodes.knime.misclassification.Accuracies.ControlSampling;
import org.qbanodes.knime.misclassification.Accuracies.FalsePositiveRate;
import org.qbanodes.knime.misclassification.Accuracies.FalsePositiveRateExposed;
import org.qbanodes.knime.misclassification.Accuracies.FalsePositiveRateUnexposed;
import org.qbanodes.knime.misclassification.Accuracies.Npv;
import org.qbanodes.knime.misclassification.Accuracies.NpvCases;
import org.qbanodes.knime.misclassification.Accuracies.NpvExposed;
import org.qbanodes.knime.misclassification.Accuracies.NpvNoncases;
import org.qbanodes.knime.misclassification.Accuracies.NpvUnexposed;
import org.qbanodes.knime.misclassification.Accuracies.Ppv;
import org.qbanodes.knime.misclassification.Accuracies.PpvCases;
import org.qbanodes.knime.misclassification.Accuracies.PpvExposed;
import org.qbanodes.knime.misclassification.Accuracies.PpvNoncases;
import org.qbanodes.knime.misclassification.Accuracies.PpvUnexposed;
import org.qbanodes.knime.misclassification.Accuracies.Sensitivity;
import org.qbanodes.knime.misclassification.Accuracies.SensitivityCases;
import org.qbanodes.knime.misclassification.Accuracies.SensitivityExposed;
import org.qbanodes.knime.misclassification.Accuracies.SensitivityNoncases;
import org.qbanodes.knime.misclassification.Accuracies.SensitivityUnexposed;
import org.qbanodes.knime.misclassification.Accuracies.Specificity;
import org.qbanodes.knime.misclassification.Accuracies.SpecificityCases;
import org.qbanodes.knime.misclassification.Accuracies.SpecificityExposed;
import org.qbanodes.knime.misclassification.Accuracies.SpecificityNoncases;
import org.qbanodes.knime.misclassification.Accuracies.SpecificityUnexposed;
import org.qbanodes.knime.node.Topic;

/** How well a variable is classified. */
@Topic("Bias parameters")
@LoadDefaultsForAbsentFields
final class AccuracyFields implements NodeParameters {
  private static final String DIFFERENTIAL =
      "It differs between cases and non-cases or, for the outcome, between exposed and unexposed. Both start from the value that they shared. Otherwise one value, and one draw, serves both.";
  private static final String PREDICTIVE =
      "Predictive values depend on prevalence, so they mostly differ even where the errors are non-differential.";

  interface Ref extends ParameterReference<AccuracyFields> {}

  @Widget(title = "PPV differs between the groups", description = PREDICTIVE)
  @ValueReference(PpvDiffers.class)
  @Effect(predicate = PpvDiffers.class, type = SHOW)
  boolean ppvDiffers = true;

  @Effect(predicate = Ppv.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.Ppv.class)
  ParameterGroup<Ppv> ppv = ParameterGroup.of(new Ppv(), "1");

  @Effect(predicate = PpvCases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.PpvCases.class)
  ParameterGroup<PpvCases> ppvCases = ParameterGroup.of(new PpvCases(), "1");

  @Effect(predicate = PpvNoncases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.PpvNoncases.class)
  ParameterGroup<PpvNoncases> ppvNoncases = ParameterGroup.of(new PpvNoncases(), "1");

  @Effect(predicate = PpvExposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.PpvExposed.class)
  ParameterGroup<PpvExposed> ppvExposed = ParameterGroup.of(new PpvExposed(), "1");

  @Effect(predicate = PpvUnexposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.PpvUnexposed.class)
  ParameterGroup<PpvUnexposed> ppvUnexposed = ParameterGroup.of(new PpvUnexposed(), "1");

  @Widget(title = "NPV differs between the groups", description = PREDICTIVE)
  @ValueReference(NpvDiffers.class)
  @Effect(predicate = NpvDiffers.class, type = SHOW)
  boolean npvDiffers = true;

  @Effect(predicate = Npv.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.Npv.class)
  ParameterGroup<Npv> npv = ParameterGroup.of(new Npv(), "1");

  @Effect(predicate = NpvCases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.NpvCases.class)
  ParameterGroup<NpvCases> npvCases = ParameterGroup.of(new NpvCases(), "1");

  @Effect(predicate = NpvNoncases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.NpvNoncases.class)
  ParameterGroup<NpvNoncases> npvNoncases = ParameterGroup.of(new NpvNoncases(), "1");

  @Effect(predicate = NpvExposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.NpvExposed.class)
  ParameterGroup<NpvExposed> npvExposed = ParameterGroup.of(new NpvExposed(), "1");

  @Effect(predicate = NpvUnexposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.NpvUnexposed.class)
  ParameterGroup<NpvUnexposed> npvUnexposed = ParameterGroup.of(new NpvUnexposed(), "1");

  @Widget(title = "Sensitivity is differential", description = DIFFERENTIAL)
  @ValueReference(SensitivityDiffers.class)
  @Effect(predicate = SensitivityDiffers.class, type = SHOW)
  boolean sensitivityDiffers;

  @Effect(predicate = Sensitivity.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.Sensitivity.class)
  ParameterGroup<Sensitivity> sensitivity = ParameterGroup.of(new Sensitivity());

  @Effect(predicate = SensitivityCases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SensitivityCases.class)
  ParameterGroup<SensitivityCases> sensitivityCases = ParameterGroup.of(new SensitivityCases());

  @Effect(predicate = SensitivityNoncases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SensitivityNoncases.class)
  ParameterGroup<SensitivityNoncases> sensitivityNoncases =
      ParameterGroup.of(new SensitivityNoncases());

  @Effect(predicate = SensitivityExposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SensitivityExposed.class)
  ParameterGroup<SensitivityExposed> sensitivityExposed =
      ParameterGroup.of(new SensitivityExposed());

  @Effect(predicate = SensitivityUnexposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SensitivityUnexposed.class)
  ParameterGroup<SensitivityUnexposed> sensitivityUnexposed =
      ParameterGroup.of(new SensitivityUnexposed());

  @Widget(title = "Specificity is differential", description = DIFFERENTIAL)
  @ValueReference(SpecificityDiffers.class)
  @Effect(predicate = SpecificityDiffers.class, type = SHOW)
  boolean specificityDiffers;

  @Effect(predicate = Specificity.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.Specificity.class)
  ParameterGroup<Specificity> specificity = ParameterGroup.of(new Specificity());

  @Effect(predicate = SpecificityCases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SpecificityCases.class)
  ParameterGroup<SpecificityCases> specificityCases = ParameterGroup.of(new SpecificityCases());

  @Effect(predicate = SpecificityNoncases.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SpecificityNoncases.class)
  ParameterGroup<SpecificityNoncases> specificityNoncases =
      ParameterGroup.of(new SpecificityNoncases());

  @Effect(predicate = SpecificityExposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SpecificityExposed.class)
  ParameterGroup<SpecificityExposed> specificityExposed =
      ParameterGroup.of(new SpecificityExposed());

  @Effect(predicate = SpecificityUnexposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.SpecificityUnexposed.class)
  ParameterGroup<SpecificityUnexposed> specificityUnexposed =
      ParameterGroup.of(new SpecificityUnexposed());

  @Widget(title = "The false-positive rate is differential", description = DIFFERENTIAL)
  @ValueReference(FalsePositiveRateDiffers.class)
  @Effect(predicate = FalsePositiveRateDiffers.class, type = SHOW)
  boolean falsePositiveRateDiffers;

  @Effect(predicate = FalsePositiveRate.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.FalsePositiveRate.class)
  ParameterGroup<FalsePositiveRate> falsePositiveRate = ParameterGroup.of(new FalsePositiveRate());

  @Effect(predicate = FalsePositiveRateExposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.FalsePositiveRateExposed.class)
  ParameterGroup<FalsePositiveRateExposed> falsePositiveRateExposed =
      ParameterGroup.of(new FalsePositiveRateExposed());

  @Effect(predicate = FalsePositiveRateUnexposed.class, type = SHOW)
  @ValueProvider(CarriedAccuracy.FalsePositiveRateUnexposed.class)
  ParameterGroup<FalsePositiveRateUnexposed> falsePositiveRateUnexposed =
      ParameterGroup.of(new FalsePositiveRateUnexposed());

  @Effect(predicate = ControlSampling.class, type = SHOW)
  ParameterGroup<ControlSampling> controlSampling = ParameterGroup.of(new ControlSampling(), "0");
}
