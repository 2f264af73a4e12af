package org.miej.spectra;

/** A fault that the user can mend. Its message names the cause and the cure, and is shown as is. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
