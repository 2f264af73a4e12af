package org.miej.run.detector;

import java.util.Arrays;
import java.util.BitSet;
import org.miej.numerics.Doubles;
import org.miej.spectra.Numbers;

/** Finds the pixels whose spectra are white noise of many times their neighbours'. */
final class NoisyPixels {
  /** In 1/cm: so far apart, the noise of an apodised spectrum is white and bands are not. */
  private static final double PART_PER_CM = 8;

  /** Further apart, or with fewer, bands look like noise. */
  private static final double WIDEST_STEP_PER_CM = 20;

  private static final int FEWEST_PARTS = 48;

  /** Bands and the lines of a gas leave some of so many stretches of the axis smooth. */
  private static final int STRETCHES = 7;

  private static final int LONG_LAG = 3;

  /** Noise bends as much over one part as over three, and a band several times less. */
  private static final double LEAST_WHITENESS = 0.6;

  /** A detector's elements differ by a factor of two, and more light is lost at its corners. */
  private static final double TIMES_USUAL = 5;

  /** In absorbance. Less noise harms no fit, however quiet the others are. */
  private static final double LEAST_NOISE = 0.004;

  /** The mean size of the second difference of white noise, over its deviation. */
  private static final double BEND_OF_NOISE = Math.sqrt(12 / Math.PI);

  /** Far enough that two bad lines at a border are the minority. */
  private static final int REACH = 5;

  private final int[] bands;
  private final int partBands;
  private final double[] parts;
  private final double[] noise;

  /** How much darkness raises the noise, which is in the light. */
  private final double[] darkness;

  private final BitSet white = new BitSet();

  /** For so many pixels, measured at these bands, which are on average so far apart. */
  NoisyPixels(int pixels, int[] bands, double stepPerCm) {
    this.bands = bands;
    partBands = (int) Math.max(1, Math.round(PART_PER_CM / stepPerCm));
    parts = new double[stepPerCm > WIDEST_STEP_PER_CM ? 0 : bands.length / partBands];
    noise = new double[pixels];
    darkness = new double[pixels];
    Arrays.fill(noise, Double.NaN);
  }

  void measure(int place, double[] spectrum) {
    if (parts.length < FEWEST_PARTS) {
      return;
    }
    double total = 0;
    for (int part = 0; part < parts.length; part++) {
      double sum = 0;
      for (int i = part * partBands; i < (part + 1) * partBands; i++) {
        sum += spectrum[bands[i]];
      }
      parts[part] = sum / partBands;
      total += parts[part];
    }
    double bend = bend(1);
    noise[place] = bend / BEND_OF_NOISE;
    darkness[place] = Math.pow(10, Math.max(0, total / parts.length));
    white.set(place, noise[place] > LEAST_NOISE && bend > LEAST_WHITENESS * bend(LONG_LAG));
  }

  /** The mean size of the second difference, in the stretch where that is the median. */
  private double bend(int lag) {
    int length = (parts.length - 2 * lag) / STRETCHES;
    double[] means = new double[STRETCHES];
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      double sum = 0;
      for (int i = stretch * length; i < (stretch + 1) * length; i++) {
        sum += Math.abs(parts[i] - 2 * parts[i + lag] + parts[i + 2 * lag]);
      }
      means[stretch] = sum / length;
    }
    Arrays.sort(means);
    return means[STRETCHES / 2];
  }

  /** Makes them missing. */
  void drop(Grid grid) {
    double[] inLight = Doubles.of(noise.length, place -> noise[place] / darkness[place]);
    double quiet = Numbers.quantile(inLight, 0.1);
    white.stream()
        .filter(place -> inLight[place] > TIMES_USUAL * quiet)
        .filter(
            place ->
                inLight[place]
                    > TIMES_USUAL
                        * Numbers.median(Doubles.pick(inLight, grid.around(place, REACH))))
        .forEach(grid.missing()::set);
  }
}
