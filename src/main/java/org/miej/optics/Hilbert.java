package org.miej.optics;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.miej.spectra.Axis;

/**
 * The Hilbert transform on an even, ascending axis, by Maclaurin's rule: {@code q[i]} is the sum of
 * {@code 2 p[j] / (pi (j - i))} over every odd {@code j - i}, so it is high just below a band.
 * Beyond each end, {@code p} goes on as its end value times {@code exp(-distance / 150 1/cm)}.
 *
 * <p>The network is trained with exactly this transform. An instance owns a buffer and serves one
 * thread.
 */
public final class Hilbert {
  private static final double TAIL_PER_CM = 150;

  /** After so many lengths, a tail is below single precision. */
  private static final int TAIL_LENGTHS = 18;

  /** What the tails add to each band, for a value of 1 in the first band and in the last. */
  public record Tails(float[] fromFirst, float[] fromLast) {
    /** Those of an even, ascending axis. */
    public static Tails of(Axis axis) {
      int bands = axis.size();
      Tails tails = new Tails(new float[bands], new float[bands]);
      // A band sees the tail as its inner neighbour does, one step further decayed.
      double decay = Math.exp(-axis.step() / TAIL_PER_CM);
      double sum = 0;
      for (int lag = bands + (int) (TAIL_LENGTHS * TAIL_PER_CM / axis.step()); lag > 0; lag--) {
        sum = decay * (sum + weight(lag));
        if (lag <= bands) {
          tails.fromFirst[lag - 1] = (float) -sum;
          tails.fromLast[bands - lag] = (float) sum;
        }
      }
      return tails;
    }

    /** Fills the transform from that of the bands alone, given the two end values. */
    void add(float[] ofBands, float first, float last, float[] into) {
      for (int i = 0; i < fromFirst.length; i++) {
        into[i] = ofBands[i] + first * fromFirst[i] + last * fromLast[i];
      }
    }
  }

  private final FloatFFT_1D fft;

  /** The imaginary part of the kernel's spectrum. The kernel is odd, and has no real part. */
  private final float[] kernel;

  private final Tails tails;

  private final float[] buffer;

  public Hilbert(Axis axis) {
    if (axis.size() < 2 || axis.first() > axis.last() || !axis.isEven()) {
      throw new IllegalArgumentException(
          "The Hilbert transform needs an even, ascending axis: " + axis);
    }
    int bands = axis.size();
    buffer = new float[Integer.highestOneBit(2 * bands - 1) * 2];
    fft = Fft.ofFloats(buffer.length);
    kernel = kernel(bands, buffer.length);
    tails = Tails.of(axis);
  }

  /** What a value adds to the band that lies so many steps below it. */
  public static double weight(int lag) {
    return lag % 2 == 0 ? 0 : 2 / (Math.PI * lag);
  }

  private static float[] kernel(int bands, int length) {
    double[] spectrum = new double[length];
    for (int lag = 1; lag < bands; lag++) {
      spectrum[lag] = -weight(lag);
      spectrum[length - lag] = weight(lag);
    }
    Fft.ofLength(length).realForward(spectrum);
    float[] imaginary = new float[length / 2];
    for (int i = 1; i < imaginary.length; i++) {
      // An unscaled real round trip at a power of two multiplies by half the length.
      imaginary[i] = (float) (spectrum[2 * i + 1] * 2 / length);
    }
    return imaginary;
  }

  /** Writes the transform into an array, which may be {@code p} itself. */
  public void apply(float[] p, float[] into) {
    int bands = tails.fromFirst.length;
    float first = p[0];
    float last = p[bands - 1];
    System.arraycopy(p, 0, buffer, 0, bands);
    Arrays.fill(buffer, bands, buffer.length, 0);
    fft.realForward(buffer);
    for (int i = 0; i < kernel.length; i++) {
      float real = buffer[2 * i];
      buffer[2 * i] = -kernel[i] * buffer[2 * i + 1];
      buffer[2 * i + 1] = kernel[i] * real;
    }
    fft.realInverse(buffer, false);
    tails.add(buffer, first, last, into);
  }
}
