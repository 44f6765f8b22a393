package org.qbanodes.knime.misclassification;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.knime.bias.AmountField;
import org.qbanodes.knime.bias.Kind;
import org.qbanodes.knime.bias.ProbabilityField;
import org.qbanodes.knime.bias.Rows;

/** The parameters of a misclassification. */
final class Accuracies {
  private static final String SENSITIVITY =
      "The share of the truly positive (exposed, or cases) who are recorded as positive. If you know only a PPV, leave it at 1: false positives are then removed, and nobody who was missed is added.";
  private static final String SPECIFICITY =
      "The share of the truly negative who are recorded as negative. Sensitivity plus specificity must exceed 1.";
  private static final String PPV =
      "Positive predictive value: the share of those recorded as positive who truly are.";
  private static final String NPV =
      "Negative predictive value: the share of those recorded as negative who truly are.";
  private static final String RATE = "False cases for each unit of person-time.";

  private Accuracies() {}

  @LoadDefaultsForAbsentFields
  static final class Ppv extends ProbabilityField.FromZero {
    @Widget(title = "PPV", description = PPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class PpvCases extends ProbabilityField.FromZero {
    @Widget(title = "PPV, cases", description = PPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class PpvNoncases extends ProbabilityField.FromZero {
    @Widget(title = "PPV, non-cases", description = PPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class PpvExposed extends ProbabilityField.FromZero {
    @Widget(title = "PPV, exposed", description = PPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class PpvUnexposed extends ProbabilityField.FromZero {
    @Widget(title = "PPV, unexposed", description = PPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class Npv extends ProbabilityField.FromZero {
    @Widget(title = "NPV", description = NPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class NpvCases extends ProbabilityField.FromZero {
    @Widget(title = "NPV, cases", description = NPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class NpvNoncases extends ProbabilityField.FromZero {
    @Widget(title = "NPV, non-cases", description = NPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class NpvExposed extends ProbabilityField.FromZero {
    @Widget(title = "NPV, exposed", description = NPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class NpvUnexposed extends ProbabilityField.FromZero {
    @Widget(title = "NPV, unexposed", description = NPV)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class Sensitivity extends ProbabilityField.AboveZero {
    @Widget(title = "Sensitivity", description = SENSITIVITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SensitivityCases extends ProbabilityField.AboveZero {
    @Widget(title = "Sensitivity, cases", description = SENSITIVITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SensitivityNoncases extends ProbabilityField.AboveZero {
    @Widget(title = "Sensitivity, non-cases", description = SENSITIVITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SensitivityExposed extends ProbabilityField.AboveZero {
    @Widget(title = "Sensitivity, exposed", description = SENSITIVITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SensitivityUnexposed extends ProbabilityField.AboveZero {
    @Widget(title = "Sensitivity, unexposed", description = SENSITIVITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class Specificity extends ProbabilityField.AboveZero {
    @Widget(title = "Specificity", description = SPECIFICITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SpecificityCases extends ProbabilityField.AboveZero {
    @Widget(title = "Specificity, cases", description = SPECIFICITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SpecificityNoncases extends ProbabilityField.AboveZero {
    @Widget(title = "Specificity, non-cases", description = SPECIFICITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SpecificityExposed extends ProbabilityField.AboveZero {
    @Widget(title = "Specificity, exposed", description = SPECIFICITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class SpecificityUnexposed extends ProbabilityField.AboveZero {
    @Widget(title = "Specificity, unexposed", description = SPECIFICITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class FalsePositiveRate extends AmountField.FromZero {
    @Widget(title = "False-positive rate", description = RATE)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class FalsePositiveRateExposed extends AmountField.FromZero {
    @Widget(title = "Rate, exposed", description = RATE)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class FalsePositiveRateUnexposed extends AmountField.FromZero {
    @Widget(title = "Rate, unexposed", description = RATE)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class ControlSampling extends ProbabilityField.AboveZero {
    @Widget(
        title = "Control sampling",
        description =
            "The fraction of the source population's non-cases that were taken as controls. It must be given; 1 says that the accuracy describes the sample itself.")
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }
}
