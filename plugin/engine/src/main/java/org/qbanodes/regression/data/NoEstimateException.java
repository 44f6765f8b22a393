package org.qbanodes.regression.data;

import org.qbanodes.input.InputException;

/**
 * The data are well formed, but too few or too lopsided to give an estimate. A regression that is
 * allowed to be empty goes on from this refusal, and from no other.
 */
public final class NoEstimateException extends InputException {
  private static final long serialVersionUID = 1L;

  public NoEstimateException(String message) {
    super(message);
  }

  @Override
  public NoEstimateException in(String place) {
    return new NoEstimateException(place + ": " + getMessage());
  }
}
