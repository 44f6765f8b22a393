package org.qbanodes.knime.misclassification;

import java.util.function.Supplier;
import org.qbanodes.knime.bias.Carried;
import org.qbanodes.knime.bias.Differs;
import org.qbanodes.knime.bias.Differs.FalsePositiveRateDiffers;
import org.qbanodes.knime.bias.Differs.NpvDiffers;
import org.qbanodes.knime.bias.Differs.PpvDiffers;
import org.qbanodes.knime.bias.Differs.SensitivityDiffers;
import org.qbanodes.knime.bias.Differs.SpecificityDiffers;

/** What fills in each parameter of {@link AccuracyFields} when its check box is clicked. */
final class CarriedAccuracy {
  private CarriedAccuracy() {}

  abstract static class Accuracy extends Carried {
    Accuracy(Differs box) {
      super(box, new AccuracyFields());
    }

    @Override
    protected final Supplier<?> holder(StateProviderInitializer initializer) {
      return initializer.getValueSupplier(AccuracyFields.Ref.class);
    }
  }

  static class Ppv extends Accuracy {
    Ppv() {
      super(new PpvDiffers());
    }
  }

  static final class PpvCases extends Ppv {}

  static final class PpvNoncases extends Ppv {}

  static final class PpvExposed extends Ppv {}

  static final class PpvUnexposed extends Ppv {}

  static class Npv extends Accuracy {
    Npv() {
      super(new NpvDiffers());
    }
  }

  static final class NpvCases extends Npv {}

  static final class NpvNoncases extends Npv {}

  static final class NpvExposed extends Npv {}

  static final class NpvUnexposed extends Npv {}

  static class Sensitivity extends Accuracy {
    Sensitivity() {
      super(new SensitivityDiffers());
    }
  }

  static final class SensitivityCases extends Sensitivity {}

  static final class SensitivityNoncases extends Sensitivity {}

  static final class SensitivityExposed extends Sensitivity {}

  static final class SensitivityUnexposed extends Sensitivity {}

  static class Specificity extends Accuracy {
    Specificity() {
      super(new SpecificityDiffers());
    }
  }

  static final class SpecificityCases extends Specificity {}

  static final class SpecificityNoncases extends Specificity {}

  static final class SpecificityExposed extends Specificity {}

  static final class SpecificityUnexposed extends Specificity {}

  static class FalsePositiveRate extends Accuracy {
    FalsePositiveRate() {
      super(new FalsePositiveRateDiffers());
    }
  }

  static final class FalsePositiveRateExposed extends FalsePositiveRate {}

  static final class FalsePositiveRateUnexposed extends FalsePositiveRate {}
}
