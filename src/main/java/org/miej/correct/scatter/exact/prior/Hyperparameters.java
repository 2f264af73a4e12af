package org.miej.correct.scatter.exact.prior;

/**
 * The deviations that the evidence sets for each fit, as values to start from or to compare with.
 */
public record Hyperparameters(double mismatch, double slope, double bump, double chemistry) {
  public static final Hyperparameters STIFF = new Hyperparameters(0.015, 0.004, 0.004, 1);
  public static final Hyperparameters FREE = new Hyperparameters(0.015, 0.4, 0.3, 1);
}
