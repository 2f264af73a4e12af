package org.miej.spectra;

import java.util.Arrays;

/** Linear interpolation from one axis to another; past its ends a spectrum keeps its end values. */
public final class Resampler {
  private final int[] below;
  private final int[] above;
  private final double[] share;

  public Resampler(Axis from, Axis to) {
    int[] order = from.ascendingOrder();
    double[] sorted = from.ascending().toArray();
    below = new int[to.size()];
    above = new int[to.size()];
    share = new double[to.size()];
    for (int i = 0; i < share.length; i++) {
      int found = Arrays.binarySearch(sorted, to.at(i));
      int low = found >= 0 ? found : Math.max(-found - 2, 0);
      int high = found >= 0 ? found : Math.min(-found - 1, sorted.length - 1);
      below[i] = order[low];
      above[i] = order[high];
      share[i] = low == high ? 0 : (to.at(i) - sorted[low]) / (sorted[high] - sorted[low]);
    }
  }

  public void apply(double[] values, double[] into) {
    for (int i = 0; i < share.length; i++) {
      double low = values[below[i]];
      into[i] = low + share[i] * (values[above[i]] - low);
    }
  }

  public double[] apply(double[] values) {
    double[] result = new double[share.length];
    apply(values, result);
    return result;
  }
}
