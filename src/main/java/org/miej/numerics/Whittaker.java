package org.miej.numerics;

/**
 * Whittaker's smoother: the curve that is closest to weighted values, for a given size of its third
 * differences. It bridges values of no weight. It belongs to one thread.
 */
public final class Whittaker {
  private static final double[] DIFFERENCE = {1, -3, 3, -1};

  /** For the caller to fill before it prepares. */
  public final double[] weights;

  private final BandedSystem system;
  private int count;

  public Whittaker(int capacity) {
    weights = new double[capacity];
    system = new BandedSystem(capacity, DIFFERENCE.length);
  }

  /**
   * Makes ready for so many values under the present weights.
   *
   * @param cutoff in cycles a point: at a weight of 1, half of such a wave passes for smooth
   */
  public void prepare(int newCount, double cutoff) {
    count = newCount;
    system.clear(count);
    double stiffness = Math.pow(2 * Math.sin(Math.PI * cutoff), -2 * (DIFFERENCE.length - 1));
    for (int i = 0; i < count; i++) {
      system.add(i, i, weights[i]);
    }
    for (int first = 0; first + DIFFERENCE.length <= count; first++) {
      for (int j = 0; j < DIFFERENCE.length; j++) {
        for (int k = j; k < DIFFERENCE.length; k++) {
          system.add(first + j, first + k, stiffness * DIFFERENCE[j] * DIFFERENCE[k]);
        }
      }
    }
    system.factor();
  }

  /** Fills the values less their smooth curve. The two arrays may be one. */
  public void rough(double[] values, double[] into) {
    double[] smooth = system.values;
    for (int i = 0; i < count; i++) {
      smooth[i] = weights[i] * values[i];
    }
    system.substitute(smooth);
    for (int i = 0; i < count; i++) {
      into[i] = values[i] - smooth[i];
    }
  }

  /** The sum of the products of two curves, under the weights. */
  public double overlap(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i] * one[i] * other[i];
    }
    return sum;
  }
}
