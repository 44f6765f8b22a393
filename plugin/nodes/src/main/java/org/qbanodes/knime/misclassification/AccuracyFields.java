package org.qbanodes.knime.misclassification;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.qbanodes.knime.bias.Differs.FalsePositiveRateDiffers;
import org.qbanodes.knime.bias.Differs.NpvDiffers;
import org.qbanodes.knime.bias.Differs.PpvDiffers;
import org.qbanodes.knime.bias.Differs.SensitivityDiffers;
import org.qbanodes.knime.bias.Differs.SpecificityDiffers;
import org.qbanodes.knime.bias.ParameterGroup;

/** How well a variable is classified. */
@LoadDefaultsForAbsentFields
final class AccuracyFields implements NodeParameters {
  private static final String SENSITIVITY =
      "The share of the truly positive (exposed, or cases) who are classified as positive.";
  private static final String SPECIFICITY =
      "The share of the truly negative who are classified as negative. Sensitivity plus specificity must exceed 1.";
  private static final String PPV = "The share of those classified as positive who truly are.";
  private static final String NPV = "The share of those classified as negative who truly are.";
  private static final String RATE = "False cases for each unit of person-time.";

  @Widget(
      title = "Sensitivity is differential",
      description =
          "It differs between cases and non-cases or, for the outcome, between exposed and unexposed. Otherwise one value, and one draw, serves both.")
  @ValueReference(SensitivityDiffers.class)
  @Effect(predicate = SensitivityDiffers.class, type = SHOW)
  boolean sensitivityDiffers;

  @Widget(
      title = "Specificity is differential",
      description = "The two groups have specificities of their own.")
  @ValueReference(SpecificityDiffers.class)
  @Effect(predicate = SpecificityDiffers.class, type = SHOW)
  boolean specificityDiffers;

  @Widget(
      title = "PPV differs between the groups",
      description =
          "Predictive values depend on prevalence, so they mostly differ even where the errors are non-differential.")
  @ValueReference(PpvDiffers.class)
  @Effect(predicate = PpvDiffers.class, type = SHOW)
  boolean ppvDiffers = true;

  @Widget(
      title = "NPV differs between the groups",
      description = "The two groups have negative predictive values of their own.")
  @ValueReference(NpvDiffers.class)
  @Effect(predicate = NpvDiffers.class, type = SHOW)
  boolean npvDiffers = true;

  @Widget(
      title = "The false-positive rate is differential",
      description = "The exposed and the unexposed have rates of their own.")
  @ValueReference(FalsePositiveRateDiffers.class)
  @Effect(predicate = FalsePositiveRateDiffers.class, type = SHOW)
  boolean falsePositiveRateDiffers;

  Ppv ppv = new Ppv();
  PpvCases ppvCases = new PpvCases();
  PpvNoncases ppvNoncases = new PpvNoncases();
  PpvExposed ppvExposed = new PpvExposed();
  PpvUnexposed ppvUnexposed = new PpvUnexposed();
  Npv npv = new Npv();
  NpvCases npvCases = new NpvCases();
  NpvNoncases npvNoncases = new NpvNoncases();
  NpvExposed npvExposed = new NpvExposed();
  NpvUnexposed npvUnexposed = new NpvUnexposed();
  Sensitivity sensitivity = new Sensitivity();
  SensitivityCases sensitivityCases = new SensitivityCases();
  SensitivityNoncases sensitivityNoncases = new SensitivityNoncases();
  SensitivityExposed sensitivityExposed = new SensitivityExposed();
  SensitivityUnexposed sensitivityUnexposed = new SensitivityUnexposed();
  Specificity specificity = new Specificity();
  SpecificityCases specificityCases = new SpecificityCases();
  SpecificityNoncases specificityNoncases = new SpecificityNoncases();
  SpecificityExposed specificityExposed = new SpecificityExposed();
  SpecificityUnexposed specificityUnexposed = new SpecificityUnexposed();
  FalsePositiveRate falsePositiveRate = new FalsePositiveRate();
  FalsePositiveRateExposed falsePositiveRateExposed = new FalsePositiveRateExposed();
  FalsePositiveRateUnexposed falsePositiveRateUnexposed = new FalsePositiveRateUnexposed();
  ControlSampling controlSampling = new ControlSampling();

  @Section(title = "Sensitivity", description = SENSITIVITY)
  @Layout(Sensitivity.class)
  @Effect(predicate = Sensitivity.class, type = SHOW)
  static class Sensitivity extends ParameterGroup {
    Sensitivity() {
      super(1, new SensitivityDiffers());
    }
  }

  @Section(title = "Sensitivity among cases", description = SENSITIVITY)
  @Layout(SensitivityCases.class)
  @Effect(predicate = SensitivityCases.class, type = SHOW)
  static final class SensitivityCases extends Sensitivity {}

  @Section(title = "Sensitivity among non-cases", description = SENSITIVITY)
  @Layout(SensitivityNoncases.class)
  @Effect(predicate = SensitivityNoncases.class, type = SHOW)
  static final class SensitivityNoncases extends Sensitivity {}

  @Section(title = "Sensitivity among the exposed", description = SENSITIVITY)
  @Layout(SensitivityExposed.class)
  @Effect(predicate = SensitivityExposed.class, type = SHOW)
  static final class SensitivityExposed extends Sensitivity {}

  @Section(title = "Sensitivity among the unexposed", description = SENSITIVITY)
  @Layout(SensitivityUnexposed.class)
  @Effect(predicate = SensitivityUnexposed.class, type = SHOW)
  static final class SensitivityUnexposed extends Sensitivity {}

  @Section(title = "Specificity", description = SPECIFICITY)
  @Layout(Specificity.class)
  @Effect(predicate = Specificity.class, type = SHOW)
  static class Specificity extends ParameterGroup {
    Specificity() {
      super(1, new SpecificityDiffers());
    }
  }

  @Section(title = "Specificity among cases", description = SPECIFICITY)
  @Layout(SpecificityCases.class)
  @Effect(predicate = SpecificityCases.class, type = SHOW)
  static final class SpecificityCases extends Specificity {}

  @Section(title = "Specificity among non-cases", description = SPECIFICITY)
  @Layout(SpecificityNoncases.class)
  @Effect(predicate = SpecificityNoncases.class, type = SHOW)
  static final class SpecificityNoncases extends Specificity {}

  @Section(title = "Specificity among the exposed", description = SPECIFICITY)
  @Layout(SpecificityExposed.class)
  @Effect(predicate = SpecificityExposed.class, type = SHOW)
  static final class SpecificityExposed extends Specificity {}

  @Section(title = "Specificity among the unexposed", description = SPECIFICITY)
  @Layout(SpecificityUnexposed.class)
  @Effect(predicate = SpecificityUnexposed.class, type = SHOW)
  static final class SpecificityUnexposed extends Specificity {}

  @Section(title = "Positive predictive value", description = PPV)
  @Layout(Ppv.class)
  @Effect(predicate = Ppv.class, type = SHOW)
  static class Ppv extends ParameterGroup {
    Ppv() {
      super(1, new PpvDiffers());
    }
  }

  @Section(title = "PPV among cases", description = PPV)
  @Layout(PpvCases.class)
  @Effect(predicate = PpvCases.class, type = SHOW)
  static final class PpvCases extends Ppv {}

  @Section(title = "PPV among non-cases", description = PPV)
  @Layout(PpvNoncases.class)
  @Effect(predicate = PpvNoncases.class, type = SHOW)
  static final class PpvNoncases extends Ppv {}

  @Section(title = "PPV among the exposed", description = PPV)
  @Layout(PpvExposed.class)
  @Effect(predicate = PpvExposed.class, type = SHOW)
  static final class PpvExposed extends Ppv {}

  @Section(title = "PPV among the unexposed", description = PPV)
  @Layout(PpvUnexposed.class)
  @Effect(predicate = PpvUnexposed.class, type = SHOW)
  static final class PpvUnexposed extends Ppv {}

  @Section(title = "Negative predictive value", description = NPV)
  @Layout(Npv.class)
  @Effect(predicate = Npv.class, type = SHOW)
  static class Npv extends ParameterGroup {
    Npv() {
      super(1, new NpvDiffers());
    }
  }

  @Section(title = "NPV among cases", description = NPV)
  @Layout(NpvCases.class)
  @Effect(predicate = NpvCases.class, type = SHOW)
  static final class NpvCases extends Npv {}

  @Section(title = "NPV among non-cases", description = NPV)
  @Layout(NpvNoncases.class)
  @Effect(predicate = NpvNoncases.class, type = SHOW)
  static final class NpvNoncases extends Npv {}

  @Section(title = "NPV among the exposed", description = NPV)
  @Layout(NpvExposed.class)
  @Effect(predicate = NpvExposed.class, type = SHOW)
  static final class NpvExposed extends Npv {}

  @Section(title = "NPV among the unexposed", description = NPV)
  @Layout(NpvUnexposed.class)
  @Effect(predicate = NpvUnexposed.class, type = SHOW)
  static final class NpvUnexposed extends Npv {}

  @Section(title = "False-positive rate", description = RATE)
  @Layout(FalsePositiveRate.class)
  @Effect(predicate = FalsePositiveRate.class, type = SHOW)
  static class FalsePositiveRate extends ParameterGroup {
    FalsePositiveRate() {
      super(0, new FalsePositiveRateDiffers());
    }
  }

  @Section(title = "False-positive rate among the exposed", description = RATE)
  @Layout(FalsePositiveRateExposed.class)
  @Effect(predicate = FalsePositiveRateExposed.class, type = SHOW)
  static final class FalsePositiveRateExposed extends FalsePositiveRate {}

  @Section(title = "False-positive rate among the unexposed", description = RATE)
  @Layout(FalsePositiveRateUnexposed.class)
  @Effect(predicate = FalsePositiveRateUnexposed.class, type = SHOW)
  static final class FalsePositiveRateUnexposed extends FalsePositiveRate {}

  @Section(
      title = "Control sampling fraction",
      description =
          "The fraction of the source population's non-cases that were taken as controls. It must be given; 1 says that the accuracy describes the sample itself.")
  @Layout(ControlSampling.class)
  @Effect(predicate = ControlSampling.class, type = SHOW)
  static final class ControlSampling extends ParameterGroup {
    ControlSampling() {
      super(0);
    }
  }
}
