package org.miej.correct;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/**
 * The bands of liquid water on one ascending axis, and whether they let enough light through to say
 * anything of the sample. Immutable.
 */
public final class WaterBands {
  /**
   * @param range goes as a whole: where a band's top is dark, its flanks are bent too
   * @param mostAbsorbance of the top above the spectrum's floor, for water that the background
   *     lacked
   */
  private record Band(Range range, Range top, double mostAbsorbance) {}

  /**
   * Libration, bend and O-H stretch. The last is by far the strongest, and changes its shape with
   * temperature and salt, so less of it can be taken away.
   */
  private static final List<Band> BANDS =
      List.of(
          new Band(new Range(400, 880), new Range(600, 800), 1.8),
          new Band(new Range(1590, 1700), new Range(1612, 1676), 1.8),
          new Band(new Range(3000, 3750), new Range(3250, 3520), 0.8));

  /**
   * Water that the background had too shows only by its noise: this share of the span of all other
   * bands, and so many times their noise.
   */
  private static final double MOST_NOISE_SHARE = 0.06;

  private static final double MOST_NOISE_RATIO = 5;

  /** In fewer bands than this, a narrow band of the sample would pass for noise. */
  private static final int FEWEST_FOR_NOISE = 8;

  /** A band is left out if it is dark in more than this share of the spectra. */
  private static final double DARK_SHARE = 0.03;

  /** The places of each one's top, and of the bands outside them all. */
  private final int[][] tops;

  private final int[] clear;

  public WaterBands(Axis ascending) {
    tops = BANDS.stream().map(band -> places(ascending, band.top::contains)).toArray(int[][]::new);
    clear = places(ascending, at -> BANDS.stream().noneMatch(band -> band.range.contains(at)));
  }

  private static int[] places(Axis axis, DoublePredicate where) {
    return IntStream.range(0, axis.size()).filter(i -> where.test(axis.at(i))).toArray();
  }

  /** Those that are dark in these absorbance spectra, which may hold NaN. */
  public List<Range> blackedOut(List<double[]> sample) {
    List<double[]> spectra =
        sample.stream().filter(spectrum -> Double.isFinite(floor(spectrum))).toList();
    return IntStream.range(0, tops.length)
        .filter(
            band ->
                spectra.stream().filter(spectrum -> isDark(band, spectrum)).count()
                    > DARK_SHARE * spectra.size())
        .mapToObj(band -> BANDS.get(band).range)
        .toList();
  }

  private double floor(double[] spectrum) {
    return Numbers.median(Doubles.pick(spectrum, clear));
  }

  private boolean isDark(int band, double[] spectrum) {
    double floor = floor(spectrum);
    double most = BANDS.get(band).mostAbsorbance;
    return Arrays.stream(tops[band]).anyMatch(i -> !(Math.abs(spectrum[i] - floor) < most))
        || drowns(tops[band], spectrum);
  }

  /** Whether the bend or the stretch is mere noise. Below them a detector may be blind too. */
  public boolean drownIn(double[] spectrum) {
    return drowns(tops[1], spectrum) || drowns(tops[2], spectrum);
  }

  private boolean drowns(int[] top, double[] spectrum) {
    if (top.length < FEWEST_FOR_NOISE) {
      return false;
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int band : clear) {
      low = spectrum[band] < low ? spectrum[band] : low;
      high = spectrum[band] > high ? spectrum[band] : high;
    }
    // The mean is quicker than the median, and hardly ever smaller.
    double least = MOST_NOISE_SHARE * (high - low);
    double[] sizes = noiseSizes(top, spectrum);
    return Doubles.rms(sizes) > least
        && Numbers.median(sizes)
            > Math.max(least, MOST_NOISE_RATIO * Numbers.median(noiseSizes(clear, spectrum)));
  }

  /** Fourth differences, which bands hardly reach, scaled so that their median is the deviation. */
  private static double[] noiseSizes(int[] bands, double[] spectrum) {
    double[] v = Doubles.pick(spectrum, bands);
    return Doubles.of(
        Math.max(0, v.length - 4),
        i -> Math.abs(v[i] + v[i + 4] - 4 * (v[i + 1] + v[i + 3]) + 6 * v[i + 2]) / 5.64);
  }
}
