package org.miej.numerics;

/**
 * Whittaker's smoother: the curve that is closest to weighted values, for a given size of its third
 * differences. It bridges values of no weight. It belongs to one thread.
 */
public final class Whittaker {
  private static final double[] DIFFERENCE = {1, -3, 3, -1};

  private final BandedSystem system;
  private final double[] weights;

  /**
   * @param cutoff in cycles a point: at a weight of 1, half of such a wave passes for smooth
   */
  public Whittaker(double[] weights, double cutoff) {
    this.weights = weights;
    system = new BandedSystem(weights.length, DIFFERENCE.length);
    double stiffness = Math.pow(2 * Math.sin(Math.PI * cutoff), -2 * (DIFFERENCE.length - 1));
    for (int i = 0; i < weights.length; i++) {
      system.add(i, i, weights[i]);
    }
    for (int first = 0; first + DIFFERENCE.length <= weights.length; first++) {
      for (int j = 0; j < DIFFERENCE.length; j++) {
        for (int k = j; k < DIFFERENCE.length; k++) {
          system.add(first + j, first + k, stiffness * DIFFERENCE[j] * DIFFERENCE[k]);
        }
      }
    }
    system.factor();
  }

  /** The values less their smooth curve. */
  public double[] rough(double[] values) {
    double[] rest = new double[values.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = weights[i] * values[i];
    }
    system.substitute(rest);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = values[i] - rest[i];
    }
    return rest;
  }
}
