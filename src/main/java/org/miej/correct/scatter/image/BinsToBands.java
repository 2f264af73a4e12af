package org.miej.correct.scatter.image;

import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.numerics.Vectors;

/** Interpolates a smooth curve from the bins of a basis to its bands. Immutable. */
final class BinsToBands {
  private final int[] below;
  private final float[] share;

  BinsToBands(Basis basis) {
    float[] at = basis.binned.wavenumber();
    below = new int[basis.wavenumbers.length];
    share = new float[below.length];
    for (int band = 0, bin = 0; band < below.length; band++) {
      while (bin < at.length - 2 && at[bin + 1] < basis.wavenumbers[band]) {
        bin++;
      }
      below[band] = bin;
      share[band] =
          (float)
              Vectors.clamp((basis.wavenumbers[band] - at[bin]) / (at[bin + 1] - at[bin]), -1, 2);
    }
  }

  void interpolate(float[] bins, float[] into) {
    for (int band = 0; band < into.length; band++) {
      float lower = bins[below[band]];
      into[band] = lower + share[band] * (bins[below[band] + 1] - lower);
    }
  }
}
