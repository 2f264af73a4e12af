package org.miej.study;

import java.util.Arrays;
import org.miej.numerics.Vectors;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;

/**
 * The mean spectrum of some pixels. Each band is the mean of its finite values, or NaN.
 *
 * @param spectra how many of the pixels had any finite value
 */
public record MeanSpectrum(double[] values, int spectra) {
  private static final int LONGEST_RUN = 256;

  /** The pixels are read fastest in ascending order. */
  public static MeanSpectrum of(Cube cube, int[] pixels, Monitor monitor) {
    int bands = cube.info().bands();
    double[] sums = new double[bands];
    int[] counts = new int[bands];
    int spectra = 0;
    float[][] run = new float[Math.min(LONGEST_RUN, pixels.length)][bands];
    for (int next = 0; next < pixels.length; ) {
      monitor.stopIfCancelled();
      int length = 1;
      while (length < run.length
          && next + length < pixels.length
          && pixels[next + length] == pixels[next] + length) {
        length++;
      }
      cube.read(pixels[next], length, run);
      for (int i = 0; i < length; i++) {
        spectra += add(run[i], sums, counts) ? 1 : 0;
      }
      next += length;
    }
    Arrays.setAll(sums, band -> sums[band] / counts[band]);
    return new MeanSpectrum(sums, spectra);
  }

  public float[] toFloats() {
    return Vectors.toFloats(values);
  }

  private static boolean add(float[] spectrum, double[] sums, int[] counts) {
    boolean any = false;
    for (int band = 0; band < sums.length; band++) {
      if (Float.isFinite(spectrum[band])) {
        sums[band] += spectrum[band];
        counts[band]++;
        any = true;
      }
    }
    return any;
  }
}
