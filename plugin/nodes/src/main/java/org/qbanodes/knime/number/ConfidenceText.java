package org.qbanodes.knime.number;

/** Stores a text field as the double "confidence". */
public final class ConfidenceText extends NumberText {
  public static final String TITLE = "Confidence level";
  public static final String DEFAULT = "0.95";

  public ConfidenceText() {
    super("confidence");
  }

  public static double level(String text) {
    return number(TITLE, text);
  }
}
