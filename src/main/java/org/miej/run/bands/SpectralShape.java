package org.miej.run.bands;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.miej.run.Probe;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * Traits of a sample's mean spectrum that tell absorbance from what is mistaken for it.
 *
 * @param level the median over the bands; NaN, like the highest, if no value is finite
 * @param clearLevel the median where matter does not absorb; the level, if no band lies there
 * @param floor the 1st percentile, and the roof the 99th, carbon dioxide apart
 */
record SpectralShape(
    double level,
    double highest,
    double bandSkew,
    boolean swingsAboutZero,
    boolean sumsToZero,
    double clearLevel,
    double floor,
    double roof) {
  /** Between its bands, a sample that is worth measuring passes more of the light than this. */
  static final double LEAST_CLEAR_FRACTION = 0.55;

  private static final int MOST_SPECTRA = 64;
  private static final double CLEAR_SKEW = 0.3;
  private static final double BAND_REACH_PER_CM = 40;
  private static final double STRETCH_PER_CM = 250;

  /** Beyond this a detector or a window may pass nothing, and a ratio of noise drowns the bands. */
  private static final Range LIT = new Range(1000, 4000);

  private static final Range CLEAR = new Range(1790, 2250);
  private static final Range CARBON_DIOXIDE = new Range(2280, 2400);

  static SpectralShape of(Axis axis, List<float[]> sample) {
    List<float[]> spectra = Probe.thin(sample, MOST_SPECTRA);
    int[] lit = litBands(axis);
    double[] mean = new double[axis.size()];
    double[] wavenumbers = new double[axis.size()];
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
        wavenumbers[bands] = axis.at(band);
        mean[bands++] = sum / count;
      }
    }
    mean = Arrays.copyOf(mean, bands);
    double[] clear = where(mean, i -> CLEAR.contains(wavenumbers[i]));
    double[] matter = where(mean, i -> !CARBON_DIOXIDE.contains(wavenumbers[i]));
    return new SpectralShape(
        Numbers.median(mean),
        Numbers.quantile(mean, 1),
        skew(mean, (int) Math.min(bands, Math.ceil(BAND_REACH_PER_CM / axis.step()))),
        swings(mean, (int) Math.max(8, Math.min(bands, STRETCH_PER_CM / axis.step()))),
        Math.abs(Arrays.stream(mean).sum()) < 0.1 * Arrays.stream(mean).map(Math::abs).sum(),
        Numbers.median(clear.length > 0 ? clear : mean),
        Numbers.quantile(matter, 0.01),
        Numbers.quantile(matter, 0.99));
  }

  private static double[] where(double[] values, IntPredicate test) {
    return IntStream.range(0, values.length).filter(test).mapToDouble(i -> values[i]).toArray();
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

  /** Whether the spectrum is high where matter does not absorb. */
  boolean hangs() {
    return clearLevel > floor + 0.6 * (roof - floor);
  }

  /** As fractional transmittance does, however broad its bands. */
  boolean hangsFromOne() {
    return clearLevel > LEAST_CLEAR_FRACTION
        && roof < InputQuantity.HIGHEST_FRACTION
        && clearLevel > floor + 0.8 * (roof - floor);
  }

  /** Whether it falls toward zero and no further, as light does. */
  boolean fades() {
    return floor > -0.02 * clearLevel && floor < 0.4 * clearLevel;
  }

  /** Whether the spectrum is low where matter does not absorb, and its bands rise from there. */
  boolean stands() {
    return !bandsPointDown() && clearLevel < floor + 0.4 * (roof - floor);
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
