package org.miej.correct;

/** What became of a pixel. The codes are stored in the status map, and never change. */
public enum Status {
  CORRECTED(0, "corrected"),
  MASKED(1, "masked"),
  INVALID(2, "invalid_input"),
  NOT_CONVERGED(3, "not_converged"),
  POOR_FIT(4, "poor_fit");

  private final int code;
  private final String key;

  Status(int code, String key) {
    this.code = code;
    this.key = key;
  }

  public static Status ofCode(int code) {
    return values()[code];
  }

  public int code() {
    return code;
  }

  /** Its name in {@code report.json}. */
  public String key() {
    return key;
  }

  /** Its name for people. */
  public String label() {
    return key.replace('_', ' ');
  }
}
