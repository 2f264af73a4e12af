package org.miej.run.pass;

import java.util.Arrays;
import java.util.List;
import org.miej.numerics.Doubles;
import org.miej.run.Probe;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;

/**
 * Tells empty background from sample by the tallest band that stands out of the noise. Offsets and
 * slopes do not count, so a tilted background is still background. Immutable.
 *
 * <p>A pixel is empty if that band, carbon dioxide apart, is under both 0.005 and 5% of the image's
 * tall bands.
 */
public final class Background {
  private static final double PART_PER_CM = 8;
  private static final int PARTS_IN_BIN = 4;

  /** A bin is compared with the bins this far to either side: the feet of an amide band. */
  private static final int REACH = 2;

  private static final double NOISE_DEVIATIONS = 4;
  private static final double SHARE_OF_TALLEST = 0.05;

  /** A band this tall is sample, however much taller others are. */
  private static final double HIGHEST_THRESHOLD = 0.005;

  /** The lower quartile of the size of a standard normal deviate. */
  private static final double NORMAL_LOWER_QUARTILE = 0.3186;

  /** As at a resolution of 16 1/cm. More than this is the sample's bands. */
  private static final double MOST_SMOOTHING = 4;

  private static final int MOST_SPECTRA = 512;

  private final int partBands;
  private final int bins;

  /** For each bin, the height that noise alone can reach; infinite where a bin says nothing. */
  private final double[] noiseHeight;

  private final double threshold;

  Background(Axis axis, List<double[]> sample) {
    partBands = (int) Math.max(1, Math.round(PART_PER_CM / axis.step()));
    bins = axis.size() / partBands / PARTS_IN_BIN;
    noiseHeight = noiseHeights(axis, Probe.thin(sample, MOST_SPECTRA));
    boolean canJudge = Arrays.stream(noiseHeight).filter(Double::isFinite).count() > REACH;
    double[] heights =
        sample.stream().mapToDouble(this::tallestBand).filter(height -> height > 0).toArray();
    double tallest = heights.length == 0 ? 0 : Numbers.quantile(heights, 0.95);
    threshold = canJudge ? Math.min(SHARE_OF_TALLEST * tallest, HIGHEST_THRESHOLD) : -1;
  }

  /** The absorbance by which a band must exceed the noise; negative if nothing is masked. */
  public double threshold() {
    return threshold;
  }

  public boolean isEmpty(double[] spectrum) {
    return tallestBand(spectrum) <= threshold;
  }

  private double tallestBand(double[] spectrum) {
    double[] means = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      means[bin] = mean(spectrum, bin * PARTS_IN_BIN, PARTS_IN_BIN);
    }
    double tallest = 0;
    for (int bin = REACH; bin < bins - REACH; bin++) {
      double height = Math.abs(means[bin] - (means[bin - REACH] + means[bin + REACH]) / 2);
      tallest = Math.max(tallest, height - noiseHeight[bin]);
    }
    return tallest;
  }

  private double[] noiseHeights(Axis axis, List<double[]> sample) {
    double[] deviations = Doubles.of(bins, bin -> deviation(sample, bin * PARTS_IN_BIN, 1));
    double hidden = hiddenNoise(sample, deviations);
    double[] variance =
        Doubles.map(deviations, deviation -> Math.pow(hidden * deviation, 2) / PARTS_IN_BIN);
    double[] heights = new double[bins];
    Arrays.fill(heights, Double.POSITIVE_INFINITY);
    int binBands = partBands * PARTS_IN_BIN;
    for (int bin = REACH; bin < bins - REACH; bin++) {
      boolean nearCarbonDioxide =
          axis.at((bin - REACH) * binBands) < 2400
              && axis.at((bin + REACH + 1) * binBands - 1) > 2280;
      if (!nearCarbonDioxide) {
        double own = (variance[bin - 1] + variance[bin] + variance[bin + 1]) / 3;
        heights[bin] =
            NOISE_DEVIATIONS * Math.sqrt(own + (variance[bin - REACH] + variance[bin + REACH]) / 4);
      }
    }
    return heights;
  }

  /**
   * Of the noise in one part, from four stretches of so many. Their third difference is blind to
   * broad bands, and the quartile to the rest.
   */
  private double deviation(List<double[]> sample, int first, int parts) {
    double[] roughness =
        sample.stream()
            .mapToDouble(
                spectrum ->
                    Math.abs(
                        mean(spectrum, first, parts)
                            - 3 * mean(spectrum, first + parts, parts)
                            + 3 * mean(spectrum, first + 2 * parts, parts)
                            - mean(spectrum, first + 3 * parts, parts)))
            .toArray();
    return Numbers.quantile(roughness, 0.25) / NORMAL_LOWER_QUARTILE * Math.sqrt(parts / 20.0);
  }

  /**
   * Apodisation smooths noise, so that fine steps show only a share of it. Steps twice as wide lose
   * a quarter as much, on a logarithmic scale; the quietest bins tell.
   */
  private double hiddenNoise(List<double[]> sample, double[] deviations) {
    double[] ratios =
        Doubles.of(
            Math.max(0, bins - 1),
            bin ->
                2
                    * deviation(sample, bin * PARTS_IN_BIN, 2)
                    / (deviations[bin] + deviations[bin + 1]));
    double ratio = Numbers.quantile(ratios, 0.25);
    return ratio > 1 ? Math.pow(Math.min(ratio, MOST_SMOOTHING), 4.0 / 3) : 1;
  }

  private double mean(double[] spectrum, int firstPart, int parts) {
    double sum = 0;
    for (int band = firstPart * partBands; band < (firstPart + parts) * partBands; band++) {
      sum += spectrum[band];
    }
    return sum / (parts * partBands);
  }
}
