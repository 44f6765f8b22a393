package org.qbanodes.knime.table;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation;

/**
 * For a count that may be 0. A spinner replaces a number below its bound by the bound, so the bound
 * is one that the engine refuses.
 */
public final class CountLimit extends NumberInputWidgetValidation.MinValidation {
  @Override
  protected double getMin() {
    return -1;
  }

  @Override
  public String getErrorMessage() {
    return "Must be 0 or more.";
  }
}
