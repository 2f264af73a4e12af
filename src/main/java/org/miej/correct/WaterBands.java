package org.miej.correct;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BandTable;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * The bands of liquid water on one ascending axis: whether they let enough light through, and how
 * much of a spectrum they make. Immutable.
 */
public final class WaterBands {
  /** A dark top is so many times noisier than the bands beside it. */
  private static final double NOISE_RATIO = 4;

  /** The root of 70, times the mean size of a normal deviate. */
  private static final double DIFFERENCE_GAIN = 6.676;

  /** Fewer bands than this show no noise. */
  private static final int FEWEST_FOR_NOISE = 8;

  /** A band is left out if it is dark in more than this share of the spectra. */
  private static final double DARK_SHARE = 0.03;

  /** In less than this, protein or sugar resembles water too. */
  private static final Range TELLING = new Range(1200, 3600);

  /** Water and matter both absorb little here, so it says nothing of either. */
  private static final Range SILENT = new Range(1800, 2800);

  /**
   * Water that the background lacked is dark by its absorbance. Water that it had too shows only by
   * its noise.
   *
   * @param range goes as a whole: where a band's top is dark, its flanks are bent too
   * @param beside is clear of it, but has the same lines of vapour and as sharp a sample
   * @param mostAbsorbance of the top, above the spectrum's floor
   * @param mostNoise of the top, as a share of the span of all bands that are not water's
   */
  private record Band(
      Range range, int[] top, int[] beside, double mostAbsorbance, double mostNoise) {}

  private final Axis axis;
  private final double[] weights;
  private final Band bend;
  private final Band stretch;
  private final List<Band> bands;

  /** The places of the bands that are not water's, and of those where matter absorbs. */
  private final int[] clear;

  private final int[] absorbing;

  /** Water's spectrum at the latter, of length 1. */
  private final double[] shape;

  public WaterBands(Axis ascending) {
    this(ascending, Doubles.of(ascending.size(), band -> 1));
  }

  /** Bands of no weight are left out, and may hold anything. */
  public WaterBands(Axis ascending, double[] weights) {
    axis = ascending;
    this.weights = weights;
    Band libration = new Band(new Range(400, 880), places(600, 800), places(950, 1150), 1.8, 0.2);
    bend = new Band(new Range(1590, 1700), places(1612, 1676), places(1470, 1570), 1.8, 0.2);
    // The strongest by far. It changes with temperature and salt, so less of it can be taken off.
    stretch = new Band(new Range(3000, 3750), places(3250, 3520), places(2500, 2950), 0.8, 0.06);
    bands = List.of(libration, bend, stretch);
    clear = places(at -> bands.stream().noneMatch(band -> band.range.contains(at)));
    boolean tells = axis.range().nearlyCovers(TELLING) && stretch.top.length > 0;
    absorbing = places(at -> tells && !SILENT.contains(at) && at < TELLING.high());
    double[] water =
        Doubles.map(Doubles.pick(axis.toArray(), absorbing), BandTable.named(SharedOptions.WATER));
    shape = Doubles.times(water, 1 / Math.sqrt(Doubles.dot(water, water)));
  }

  private int[] places(double low, double high) {
    return places(new Range(low, high)::contains);
  }

  private int[] places(DoublePredicate where) {
    return IntStream.range(0, axis.size())
        .filter(i -> weights[i] > 0 && where.test(axis.at(i)))
        .toArray();
  }

  /** Those that are dark in these absorbance spectra, which may hold NaN. */
  public List<Range> blackedOut(List<double[]> sample) {
    List<double[]> spectra =
        sample.stream().filter(spectrum -> Double.isFinite(floor(spectrum))).toList();
    return bands.stream()
        .filter(
            band ->
                spectra.stream().filter(spectrum -> isDark(band, spectrum)).count()
                    > DARK_SHARE * spectra.size())
        .map(Band::range)
        .toList();
  }

  private double floor(double[] spectrum) {
    return Numbers.median(Doubles.pick(spectrum, clear));
  }

  private boolean isDark(Band band, double[] spectrum) {
    double floor = floor(spectrum);
    return Arrays.stream(band.top)
            .anyMatch(i -> !(Math.abs(spectrum[i] - floor) < band.mostAbsorbance))
        || drowns(band, spectrum);
  }

  /** Whether the bend or the stretch is mere noise. Lower down, the detector may be to blame. */
  public boolean drownIn(double[] spectrum) {
    return drowns(bend, spectrum) || drowns(stretch, spectrum);
  }

  private boolean drowns(Band band, double[] spectrum) {
    double noise = noise(band.top, spectrum);
    if (band.top.length < FEWEST_FOR_NOISE
        || !(noise > NOISE_RATIO * noise(band.beside, spectrum))) {
      return false;
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int place : clear) {
      low = spectrum[place] < low ? spectrum[place] : low;
      high = spectrum[place] > high ? spectrum[place] : high;
    }
    return noise > band.mostNoise * (high - low);
  }

  /** From the fourth differences of bands in a row, which a sample's bands hardly reach. */
  private static double noise(int[] places, double[] spectrum) {
    double sum = 0;
    for (int i = 2; i + 2 < places.length; i++) {
      int at = places[i];
      sum +=
          Math.abs(
              spectrum[at - 2]
                  + spectrum[at + 2]
                  - 4 * (spectrum[at - 1] + spectrum[at + 1])
                  + 6 * spectrum[at]);
    }
    return sum / (DIFFERENCE_GAIN * Math.max(1, places.length - 4));
  }

  /** The share of a pure spectrum's squares that water's shape explains; 0 on a short axis. */
  public double shareOf(double[] pure) {
    double overlap = 0;
    double squares = 0;
    for (int i = 0; i < absorbing.length; i++) {
      overlap += pure[absorbing[i]] * shape[i];
      squares += pure[absorbing[i]] * pure[absorbing[i]];
    }
    return overlap > 0 ? overlap * overlap / squares : 0;
  }
}
