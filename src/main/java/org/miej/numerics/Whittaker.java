package org.miej.numerics;

/**
 * Whittaker's smoother: the curve that is closest to weighted values, for a given size of its third
 * differences. It bridges values of no weight. It belongs to one thread.
 *
 * <p>Its equations have three diagonals to each side. They are factored as {@code L D L'} with the
 * last three rows in registers, once for many curves, where a {@link BandedSystem} solves one.
 */
public final class Whittaker {
  /** For the caller to fill before it prepares. */
  public final double[] weights;

  /** Of each row: L's elements so many places left of the diagonal, and the inverse of D's. */
  private final double[] left1;

  private final double[] left2;
  private final double[] left3;
  private final double[] perPivot;
  private final double[] scaledOne;
  private final double[] scaledOther;
  private int count;

  public Whittaker(int capacity) {
    weights = new double[capacity];
    left1 = new double[capacity];
    left2 = new double[capacity];
    left3 = new double[capacity];
    perPivot = new double[capacity];
    scaledOne = new double[capacity];
    scaledOther = new double[capacity];
  }

  /**
   * Makes ready for so many values under the present weights.
   *
   * @param cutoff in cycles a point: at a weight of 1, half of such a wave passes for smooth
   */
  public void prepare(int newCount, double cutoff) {
    count = newCount;
    double stiffness = Math.pow(2 * Math.sin(Math.PI * cutoff), -6);
    double per1 = 0;
    double per2 = 0;
    double per3 = 0;
    for (int i = 0; i < count; i++) {
      // The differences (1, -3, 3, -1) that start so many places back, where they fit.
      double from0 = i + 3 < count ? stiffness : 0;
      double from1 = i >= 1 && i + 2 < count ? stiffness : 0;
      double from2 = i >= 2 && i + 1 < count ? stiffness : 0;
      double from3 = i >= 3 ? stiffness : 0;
      double by3 = -from3;
      double by2 = 3 * (from2 + from3) - (i >= 2 ? by3 * left1[i - 2] : 0);
      double by1 =
          -3 * (from1 + from3) - 9 * from2 - (i >= 1 ? by3 * left2[i - 1] + by2 * left1[i - 1] : 0);
      left1[i] = by1 * per1;
      left2[i] = by2 * per2;
      left3[i] = by3 * per3;
      double diagonal = weights[i] + from0 + from3 + 9 * (from1 + from2);
      perPivot[i] = 1 / (diagonal - by3 * left3[i] - by2 * left2[i] - by1 * left1[i]);
      per3 = per2;
      per2 = per1;
      per1 = perPivot[i];
    }
  }

  /** Fills the values less their smooth curve. The two arrays may be one. */
  public void rough(double[] values, double[] into) {
    rough(values, into, values, into);
  }

  /** The same for two curves, in the time of one: each step waits for the one before. */
  public void rough(double[] one, double[] ofOne, double[] other, double[] ofOther) {
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    double b1 = 0;
    double b2 = 0;
    double b3 = 0;
    for (int i = 0; i < count; i++) {
      double a = weights[i] * one[i] - left3[i] * a3 - left2[i] * a2 - left1[i] * a1;
      double b = weights[i] * other[i] - left3[i] * b3 - left2[i] * b2 - left1[i] * b1;
      scaledOne[i] = a * perPivot[i];
      scaledOther[i] = b * perPivot[i];
      a3 = a2;
      a2 = a1;
      a1 = a;
      b3 = b2;
      b2 = b1;
      b1 = b;
    }
    // From here on: what the rows below take from each of the next three.
    a1 = a2 = a3 = b1 = b2 = b3 = 0;
    for (int i = count - 1; i >= 0; i--) {
      double a = scaledOne[i] - a1;
      double b = scaledOther[i] - b1;
      a1 = a2 + left1[i] * a;
      a2 = a3 + left2[i] * a;
      a3 = left3[i] * a;
      b1 = b2 + left1[i] * b;
      b2 = b3 + left2[i] * b;
      b3 = left3[i] * b;
      double roughOther = other[i] - b;
      ofOne[i] = one[i] - a;
      ofOther[i] = roughOther;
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
