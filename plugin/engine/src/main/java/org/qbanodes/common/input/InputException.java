package org.qbanodes.common.input;

/**
 * Input that is refused. The message is for the user: it names the cause and the fix. The command
 * exits with status 2 on it, and a node shows it as its error.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same refusal, with the place where it arose in front. */
  public InputException in(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
