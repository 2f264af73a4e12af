package org.miej.run.bands;

import java.util.Arrays;
import java.util.List;
import org.miej.run.Probe;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * Traits of a sample's mean spectrum that tell absorbance from what is mistaken for it.
 *
 * @param level the median over the bands; NaN, like the highest, if no value is finite
 */
record SpectralShape(double level, double highest, double bandSkew, boolean swingsAboutZero) {
  private static final int MOST_SPECTRA = 64;
  private static final double CLEAR_SKEW = 0.3;
  private static final double BAND_REACH_PER_CM = 40;
  private static final double STRETCH_PER_CM = 250;

  /** Beyond this a detector or a window may pass nothing, and a ratio of noise drowns the bands. */
  private static final Range LIT = new Range(1000, 4000);

  static SpectralShape of(Axis axis, List<float[]> sample) {
    List<float[]> spectra = Probe.thin(sample, MOST_SPECTRA);
    int[] lit = litBands(axis);
    double[] mean = new double[axis.size()];
    double[] sizes = new double[spectra.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = rootMeanSquare(spectra.get(i), lit);
    }
    // One wild pixel must not speak for the image.
    double wild = 100 * Numbers.median(sizes) + 10;
    int bands = 0;
    for (int band : lit) {
      int count = 0;
      double sum = 0;
      for (int i = 0; i < sizes.length; i++) {
        float value = spectra.get(i)[band];
        if (Float.isFinite(value) && sizes[i] <= wild) {
          sum += value;
          count++;
        }
      }
      if (count > 0) {
        mean[bands++] = sum / count;
      }
    }
    mean = Arrays.copyOf(mean, bands);
    return new SpectralShape(
        Numbers.median(mean),
        Numbers.quantile(mean, 1),
        skew(mean, (int) Math.min(bands, Math.ceil(BAND_REACH_PER_CM / axis.step()))),
        swings(mean, (int) Math.max(8, Math.min(bands, STRETCH_PER_CM / axis.step()))));
  }

  /** By rising wavenumber; all of them if few lie where every detector sees light. */
  private static int[] litBands(Axis axis) {
    int[] all = axis.ascendingOrder();
    int[] lit = Arrays.stream(all).filter(band -> LIT.contains(axis.at(band))).toArray();
    return 4 * lit.length >= all.length ? lit : all;
  }

  boolean bandsPointDown() {
    return bandSkew < -CLEAR_SKEW;
  }

  boolean bandsPointUp() {
    return bandSkew > CLEAR_SKEW;
  }

  private static double rootMeanSquare(float[] spectrum, int[] bands) {
    double squares = 0;
    int count = 0;
    for (int band : bands) {
      float value = spectrum[band];
      if (Float.isFinite(value)) {
        squares += (double) value * value;
        count++;
      }
    }
    return Math.sqrt(squares / count);
  }

  /** The skewness of each value's height above the chord of its neighbours at this reach. */
  private static double skew(double[] values, int reach) {
    double squares = 0;
    double cubes = 0;
    int count = 0;
    for (int i = reach; i < values.length - reach; i++) {
      double height = values[i] - (values[i - reach] + values[i + reach]) / 2;
      squares += height * height;
      cubes += height * height * height;
      count++;
    }
    return cubes / count / Math.pow(squares / count, 1.5);
  }

  /** Whether the values cancel over long stretches, and yet have peaks that noise has not. */
  private static boolean swings(double[] values, int stretch) {
    double squares = 0;
    double fourths = 0;
    double slowSquares = 0;
    for (int from = 0; from < values.length; from += stretch) {
      int to = Math.min(values.length, from + stretch);
      double sum = 0;
      for (int i = from; i < to; i++) {
        double square = values[i] * values[i];
        sum += values[i];
        squares += square;
        fourths += square * square;
      }
      slowSquares += sum * sum / (to - from);
    }
    double kurtosis = fourths * values.length / (squares * squares);
    return slowSquares < 0.1 * squares && kurtosis > 4.5;
  }
}
