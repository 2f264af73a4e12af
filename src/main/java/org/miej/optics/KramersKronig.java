package org.miej.optics;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.miej.spectra.Axis;

/**
 * The Kramers-Kronig transform from {@code k} to {@code n - n0} on an even, ascending axis, signed
 * so that the index is high just below a band. Both forms are convolutions, done by FFT at a power
 * of two. An instance owns a buffer and serves one thread; {@link #copy} makes one for another.
 */
public final class KramersKronig {
  private static final int PADDING_BANDS = 200;

  /** The padding is divided by its wavenumber, so it ends at this share of the first one. */
  private static final double LOWEST_PADDED_SHARE = 0.1;

  /**
   * What copies share.
   *
   * @param ofDifference the spectrum of the part of the kernel that depends on {@code i - j}
   * @param ofSum that of the part that depends on {@code i + j}
   * @param fromFirst what the padding adds to each band for a unit {@code k} in the first band
   * @param fromLast the same for the last band
   */
  private record Kernel(
      DoubleFFT_1D fft,
      double[] ofDifference,
      double[] ofSum,
      double[] fromFirst,
      double[] fromLast) {}

  private final Kernel kernel;
  private final double[] buffer;

  private KramersKronig(Kernel kernel) {
    this.kernel = kernel;
    buffer = new double[kernel.ofDifference.length];
  }

  /**
   * The integral with both its poles, by Maclaurin's rule, for a {@code k} that is zero outside the
   * axis: Konevskikh (2016), Eq. 8. This is the form for simulating and fitting.
   */
  public static KramersKronig of(Axis axis) {
    int bands = axis.size();
    double step = axis.step();
    double[] ofDifference = new double[fastLength(axis)];
    double[] ofSum = new double[ofDifference.length];
    for (int lag = 1; lag < bands; lag += 2) {
      ofDifference[lag] = -2 / (Math.PI * lag);
      ofDifference[ofDifference.length - lag] = 2 / (Math.PI * lag);
    }
    for (int sum = 0; sum < 2 * bands - 1; sum++) {
      double wavenumbers = 2 * axis.first() + sum * step;
      ofSum[sum] = wavenumbers > 0 ? step / (Math.PI * wavenumbers) : 0;
    }
    return from(ofDifference, ofSum, new double[bands], new double[bands]);
  }

  /**
   * The form of ME-EMSC (Solheim 2019): the absorbance, which is {@code k nu}, keeps its end values
   * for 200 more bands on each side, and the Hilbert transform is periodic at exactly that length.
   * On a coarse axis the lower padding is shortened, so that it stays clear of zero wavenumber.
   */
  public static KramersKronig padded(Axis axis) {
    int bands = axis.size();
    double[] ofDifference = new double[fastLength(axis)];
    double step = axis.at(1) - axis.first();
    int below = (int) Math.min(PADDING_BANDS, (1 - LOWEST_PADDED_SHARE) * axis.first() / step);
    int period = below + bands + PADDING_BANDS;
    double[] periodic = periodicKernel(period);
    for (int lag = 1; lag < bands; lag++) {
      ofDifference[lag] = periodic[lag];
      ofDifference[ofDifference.length - lag] = -periodic[lag];
    }
    double[] fromFirst = new double[bands];
    double[] fromLast = new double[bands];
    for (int pad = 1; pad <= PADDING_BANDS; pad++) {
      double low = pad <= below ? axis.first() / (axis.first() - pad * step) : 0;
      double high = axis.last() / (axis.last() + pad * step);
      for (int i = 0; i < bands; i++) {
        fromFirst[i] += low * periodic[i + pad];
        fromLast[i] -= high * periodic[bands - 1 - i + pad];
      }
    }
    return from(ofDifference, new double[ofDifference.length], fromFirst, fromLast);
  }

  /** The same transform with a buffer of its own. */
  public KramersKronig copy() {
    return new KramersKronig(kernel);
  }

  /** {@code n - n0} for each band. */
  public double[] apply(double[] k) {
    double[] fluctuation = new double[k.length];
    apply(k, fluctuation);
    return fluctuation;
  }

  /** Writes {@code n - n0} into an array, which may be {@code k} itself. */
  public void apply(double[] k, double[] into) {
    double[] fromFirst = kernel.fromFirst;
    double[] fromLast = kernel.fromLast;
    int bands = fromFirst.length;
    double first = k[0];
    double last = k[bands - 1];
    System.arraycopy(k, 0, buffer, 0, bands);
    Arrays.fill(buffer, bands, buffer.length, 0);
    kernel.fft.realForward(buffer);
    filter(buffer, kernel.ofDifference, kernel.ofSum);
    kernel.fft.realInverse(buffer, false);
    for (int i = 0; i < bands; i++) {
      into[i] = buffer[i] + first * fromFirst[i] + last * fromLast[i];
    }
  }

  /** Turns X into {@code D X + S conj(X)}. The first two entries are the two real frequencies. */
  private static void filter(double[] x, double[] d, double[] s) {
    x[0] *= d[0] + s[0];
    x[1] *= d[1] + s[1];
    for (int i = 2; i < x.length; i += 2) {
      double re = x[i];
      double im = x[i + 1];
      x[i] = (d[i] + s[i]) * re + (s[i + 1] - d[i + 1]) * im;
      x[i + 1] = (d[i + 1] + s[i + 1]) * re + (d[i] - s[i]) * im;
    }
  }

  /** Minus the imaginary part of the analytic signal of a unit impulse, by lag. */
  private static double[] periodicKernel(int period) {
    double[] kernel = new double[period];
    for (int lag = 1; lag < period; lag++) {
      double angle = Math.PI * lag / period;
      double alternating = lag % 2 == 0 ? 1 : -1;
      double cosine = Math.cos(angle);
      double numerator = period % 2 == 0 ? (1 - alternating) * cosine : cosine - alternating;
      kernel[lag] = -numerator / (period * Math.sin(angle));
    }
    return kernel;
  }

  private static int fastLength(Axis axis) {
    if (axis.size() < 2 || axis.first() > axis.last() || axis.first() < 0 || !axis.isEven()) {
      throw new IllegalArgumentException("Kramers-Kronig needs an even, ascending axis: " + axis);
    }
    return Integer.highestOneBit(2 * axis.size() - 1) * 2;
  }

  private static KramersKronig from(
      double[] ofDifference, double[] ofSum, double[] fromFirst, double[] fromLast) {
    int length = ofDifference.length;
    DoubleFFT_1D fft = Fft.ofLength(length);
    fft.realForward(ofDifference);
    fft.realForward(ofSum);
    for (int i = 0; i < length; i++) {
      // An unscaled real round trip at a power of two multiplies by half the length.
      ofDifference[i] *= 2.0 / length;
      ofSum[i] *= 2.0 / length;
    }
    return new KramersKronig(new Kernel(fft, ofDifference, ofSum, fromFirst, fromLast));
  }
}
