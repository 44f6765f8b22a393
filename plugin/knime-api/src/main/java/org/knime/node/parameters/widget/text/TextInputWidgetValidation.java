package org.knime.node.parameters.widget.text;

public interface TextInputWidgetValidation {
  abstract class PatternValidation implements TextInputWidgetValidation {
    public String getErrorMessage() {
      throw new UnsupportedOperationException();
    }

    protected abstract String getPattern();
  }
}
