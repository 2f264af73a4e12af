package org.miej.run.detector;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Vectors;
import org.miej.spectra.Numbers;

/**
 * How far spectra are from what their neighbours predict. A sample's own fine detail has a few
 * typical shapes, such as scatter at short waves, so differences are whitened by the covariance
 * that they have in this patch. It serves one thread.
 */
final class Misses {
  private static final int MOST_PIXELS = 1024;

  /** Larger misses than this share of them are scaled down, so that faults teach it nothing. */
  private static final double USUAL_SHARE = 0.75;

  /** The share of the mean variance that is added in every direction. */
  private static final double RIDGE = 0.003;

  /**
   * @param absorbance the spectrum less its guess
   * @param variance the guess's, which grows beside a border or a hole
   */
  record Miss(float[] guess, float[] absorbance, double variance) {
    double rms() {
      return Math.sqrt(dot(absorbance, absorbance) / absorbance.length);
    }
  }

  private final Kriging kriging = new Kriging();
  private final FloatCholesky covariance;

  /** An offset of 1, whitened. */
  final float[] flat;

  Misses(Grid grid) {
    int bins = grid.spectra()[0].length;
    int stride = (grid.size() / MOST_PIXELS) | 1;
    float[][] misses =
        IntStream.iterate(0, place -> place < grid.size(), place -> place + stride)
            .filter(grid::has)
            .mapToObj(place -> at(grid, place).absorbance)
            .toArray(float[][]::new);
    double[] squares = Arrays.stream(misses).mapToDouble(miss -> dot(miss, miss)).toArray();
    double cap = Numbers.quantile(squares, USUAL_SHARE);
    // An image without noise must still have a covariance.
    double total = 1e-6;
    for (int i = 0; i < misses.length; i++) {
      if (squares[i] > cap) {
        Vectors.scale(misses[i], (float) Math.sqrt(cap / squares[i]));
      }
      total += Math.min(cap, squares[i]);
    }
    double ridge = RIDGE * total / bins;
    covariance = new FloatCholesky(bins);
    covariance.clear(bins);
    covariance.addSquares(misses, misses.length);
    covariance.factor(Vectors.toFloats(bins, bin -> ridge));
    flat = whitened(Vectors.toFloats(bins, bin -> 1));
  }

  Miss at(Grid grid, int place) {
    float[] spectrum = grid.spectra()[place];
    float[] guess = new float[spectrum.length];
    double variance = kriging.predict(grid, place, guess);
    return new Miss(guess, minus(spectrum, guess), variance);
  }

  /** The square of a place's whitened miss, over its variance. */
  double surprise(Grid grid, int place) {
    Miss miss = at(grid, place);
    return square(miss.absorbance) / miss.variance;
  }

  /** The square of a difference, once whitened. */
  double square(float[] absorbance) {
    float[] white = whitened(absorbance);
    return dot(white, white);
  }

  /** The offset that best explains a whitened difference. */
  double offset(float[] white) {
    return dot(white, flat) / dot(flat, flat);
  }

  float[] whitened(float[] absorbance) {
    float[] white = absorbance.clone();
    covariance.whiten(white, white.length);
    return white;
  }

  static float[] minus(float[] a, float[] b) {
    float[] difference = a.clone();
    Vectors.add(difference, a.length, -1, b);
    return difference;
  }

  static double dot(float[] a, float[] b) {
    return Vectors.dot(a, b, a.length);
  }
}
