package org.miej.optics;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Makes Fourier transforms that stay on the calling thread. */
public final class Fft {
  static {
    // The run owns the threads; JTransforms would start a pool of its own for long transforms.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private Fft() {}

  /** A transform that threads may share. At a power of two it allocates nothing when it runs. */
  public static DoubleFFT_1D ofLength(int length) {
    return new DoubleFFT_1D(length);
  }

  /** The same in single precision. */
  public static FloatFFT_1D ofFloats(int length) {
    return new FloatFFT_1D(length);
  }
}
