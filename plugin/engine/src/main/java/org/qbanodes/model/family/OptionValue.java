package org.qbanodes.model.family;

import java.util.List;

/** The value of a {@link ModelOption} that is more than a text, a number or a choice. */
public interface OptionValue {
  /** As a plan holds it: a text, a number, a flag, or a list or map of them. */
  Object written();

  /** The columns of the data that it names, which are then read with the covariates. */
  default List<String> columns() {
    return List.of();
  }
}
