package org.miej.correct.clean;

import java.util.Arrays;
import org.miej.numerics.Octaves;
import org.miej.spectra.Numbers;

/**
 * Finds the noise in a spectrum's {@link Octaves}. The finest shows how it varies along the axis,
 * and the quiet stretches show how the others stand to the finest. In doubt it finds too little,
 * which costs smoothness but no band.
 */
final class NoiseProfile {
  /** The median size of a normal variable, in deviations. */
  private static final double MEDIAN_SIZE = 0.6745;

  /** A window is far wider than a band, and has enough values for a median. */
  private static final double WINDOW_PER_CM = 240;

  private static final int FEWEST_IN_WINDOW = 48;

  /** This share of a spectrum is taken to be free of fine bands. */
  private static final double QUIET_SHARE = 0.3;

  /** Apodisation and zero filling damp the noise of shorter periods; that of longer is white. */
  private static final double LONGEST_DAMPED_PER_CM = 24;

  /** How much denser than the next finer one an octave of nearly white noise may be. */
  private static final double WHITE_GROWTH = 1.25;

  private final double stepPerCm;
  private final int window;
  private final double[] white;

  NoiseProfile(double stepPerCm, int octaves) {
    this.stepPerCm = stepPerCm;
    window = Math.max(FEWEST_IN_WINDOW, (int) (WINDOW_PER_CM / stepPerCm));
    white = Octaves.ofWhiteNoise(octaves);
  }

  /** The noise's deviation in each octave, at each band. */
  double[][] of(double[][] details) {
    double[][] noise = new double[details.length][];
    double[] finest = localDeviation(details[0]);
    noise[0] = finest;
    double density = 1 / white[0];
    double growth = Double.POSITIVE_INFINITY;
    for (int octave = 1; octave < details.length; octave++) {
      double[] local = localDeviation(details[octave]);
      double[] ratios = new double[local.length];
      Arrays.setAll(ratios, band -> finest[band] > 0 ? local[band] / finest[band] : 0);
      double seen = Numbers.quantile(ratios, QUIET_SHARE) / white[octave];
      // Noise levels off towards long periods. What grows faster again is bands.
      boolean damped = (2 << octave) * stepPerCm <= LONGEST_DAMPED_PER_CM;
      double most = damped ? Math.max(growth, WHITE_GROWTH) : WHITE_GROWTH;
      growth = Math.max(1, Math.min(seen / density, most));
      density *= growth;
      double factor = density * white[octave];
      Arrays.setAll(ratios, band -> Math.min(local[band], factor * finest[band]));
      noise[octave] = ratios;
    }
    return noise;
  }

  /** From the medians of overlapping windows, joined by straight lines. */
  private double[] localDeviation(double[] detail) {
    int width = Math.min(window, detail.length);
    int intervals = Math.max(1, 4 * detail.length / width);
    double spacing = (detail.length - 1.0) / intervals;
    double[] knots = new double[intervals + 1];
    double[] sizes = new double[width];
    for (int knot = 0; knot <= intervals; knot++) {
      int first = Math.max(0, Math.min((int) (knot * spacing) - width / 2, detail.length - width));
      Arrays.setAll(sizes, i -> Math.abs(detail[first + i]));
      knots[knot] = Numbers.median(sizes) / MEDIAN_SIZE;
    }
    double[] deviation = new double[detail.length];
    for (int band = 0; band < deviation.length; band++) {
      int knot = Math.min((int) (band / spacing), intervals - 1);
      deviation[band] = knots[knot] + (band / spacing - knot) * (knots[knot + 1] - knots[knot]);
    }
    return deviation;
  }
}
