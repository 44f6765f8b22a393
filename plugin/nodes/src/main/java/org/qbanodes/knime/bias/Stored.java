package org.qbanodes.knime.bias;

import org.qbanodes.knime.number.NumberText;

/** The keys under which the text fields of a {@link ParameterField} are stored as doubles. */
final class Stored {
  private Stored() {}

  static final class Value extends NumberText {
    Value() {
      super("value");
    }
  }

  static final class Min extends NumberText {
    Min() {
      super("min");
    }
  }

  static final class Mode extends NumberText {
    Mode() {
      super("mode");
    }
  }

  static final class Max extends NumberText {
    Max() {
      super("max");
    }
  }

  static final class LowerMode extends NumberText {
    LowerMode() {
      super("lowerMode");
    }
  }

  static final class UpperMode extends NumberText {
    UpperMode() {
      super("upperMode");
    }
  }

  static final class Median extends NumberText {
    Median() {
      super("median");
    }
  }

  static final class Lower extends NumberText {
    Lower() {
      super("lower");
    }
  }

  static final class Upper extends NumberText {
    Upper() {
      super("upper");
    }
  }
}
