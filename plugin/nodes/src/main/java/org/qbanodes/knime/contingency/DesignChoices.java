package org.qbanodes.knime.contingency;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.EnumChoicesProvider;
import org.qbanodes.data.table.Design;
import org.qbanodes.knime.table.DesignChoice;

/** Offers those constants of a drop-down list that the chosen design can have. */
abstract class DesignChoices<E extends Enum<E>> implements EnumChoicesProvider<E> {
  private final E[] constants;
  private final BiPredicate<E, Design> fits;
  private Supplier<DesignChoice> design = () -> DesignChoice.COHORT;

  DesignChoices(E[] constants, BiPredicate<E, Design> fits) {
    this.constants = constants;
    this.fits = fits;
  }

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    design = initializer.computeFromValueSupplier(ContingencyTableParameters.HasTime.class);
  }

  @Override
  public final List<E> choices(NodeParametersInput input) {
    return Arrays.stream(constants).filter(one -> fits.test(one, design.get().design())).toList();
  }
}
