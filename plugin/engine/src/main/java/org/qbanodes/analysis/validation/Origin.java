package org.qbanodes.analysis.validation;

/**
 * The columns that a validation study was counted from. Each is empty if there was none.
 *
 * @param positive the level of the recorded status that was taken as positive
 * @param truePositive that of the true status
 */
public record Origin(
    String recorded, String positive, String truth, String truePositive, String by) {
  /** Of counts that were typed in. */
  public static final Origin NONE = new Origin("", "", "", "", "");
}
