package org.miej.numerics;

/** Places a peak between the points of a curve. */
public final class Vertex {
  private Vertex() {}

  /** That of the parabola through a highest or lowest point and its two neighbours. */
  public static double at(double[] x, double[] values, int top) {
    double left = (x[top - 1] + x[top]) / 2;
    double right = (x[top] + x[top + 1]) / 2;
    double rise = (values[top] - values[top - 1]) / (x[top] - x[top - 1]);
    double fall = (values[top] - values[top + 1]) / (x[top + 1] - x[top]);
    return left + (right - left) * rise / (rise + fall);
  }
}
