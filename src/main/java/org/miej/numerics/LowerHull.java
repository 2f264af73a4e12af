package org.miej.numerics;

/**
 * A rubber band stretched under a curve.
 *
 * @param x rising
 * @param supports the places at which it may touch, rising; at least one
 */
public record LowerHull(double[] x, int[] supports) {
  /**
   * Takes it away from the values. Beyond the outer supports it is level.
   *
   * @param corners room for a number for each support
   */
  public void subtract(double[] values, int[] corners, double[] into) {
    int count = findCorners(values, corners);
    for (int i = 0; i < corners[0]; i++) {
      into[i] = values[i] - values[corners[0]];
    }
    for (int corner = 0; corner < count; corner++) {
      int left = corners[corner];
      boolean last = corner == count - 1;
      int right = last ? into.length : corners[corner + 1];
      double slope = last ? 0 : (values[right] - values[left]) / (x[right] - x[left]);
      for (int i = left; i < right; i++) {
        into[i] = values[i] - values[left] - slope * (x[i] - x[left]);
      }
    }
  }

  /** Andrew's monotone chain. Returns the number of corners. */
  private int findCorners(double[] values, int[] corners) {
    int count = 0;
    for (int next : supports) {
      while (count >= 2 && !liesBelow(values, corners[count - 2], corners[count - 1], next)) {
        count--;
      }
      corners[count++] = next;
    }
    return count;
  }

  private boolean liesBelow(double[] values, int left, int middle, int right) {
    return (values[middle] - values[left]) * (x[right] - x[left])
        < (values[right] - values[left]) * (x[middle] - x[left]);
  }
}
