package org.qbanodes.knime.bias;

import org.qbanodes.knime.number.NumberText;

/** The keys under which the text fields of a {@link ParameterField} are stored as doubles. */
final class Stored {
  private Stored() {}

  static final class Value extends NumberText {}

  static final class Min extends NumberText {}

  static final class Mode extends NumberText {}

  static final class Max extends NumberText {}

  static final class LowerMode extends NumberText {}

  static final class UpperMode extends NumberText {}

  static final class Median extends NumberText {}

  static final class Lower extends NumberText {}

  static final class Upper extends NumberText {}
}
