package org.miej.numerics;

import static org.miej.numerics.CubicSplines.ORDER;

/**
 * The sums over one interval of a curve times each of its four splines, as normal equations need
 * them. The splines may be weighted by a further curve. Immutable.
 */
public final class SplineSums {
  private final CubicSplines splines;
  private final double[][] rows = new double[ORDER][];

  public SplineSums(CubicSplines splines, double[] weight) {
    this.splines = splines;
    for (int spline = 0; spline < ORDER; spline++) {
      double[] own = splines.weights(spline);
      rows[spline] = Doubles.of(own.length, band -> own[band] * weight[band]);
    }
  }

  public int intervals() {
    return splines.intervals();
  }

  /** All four in one loop, so that the sums stay in registers and do not wait for each other. */
  public void fill(int interval, double[] curve, double[] into) {
    double[] first = rows[0];
    double[] second = rows[1];
    double[] third = rows[2];
    double[] fourth = rows[3];
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int end = splines.start(interval + 1);
    for (int i = splines.start(interval); i < end; i++) {
      a += curve[i] * first[i];
      b += curve[i] * second[i];
      c += curve[i] * third[i];
      d += curve[i] * fourth[i];
    }
    into[0] = a;
    into[1] = b;
    into[2] = c;
    into[3] = d;
  }
}
