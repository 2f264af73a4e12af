package org.miej.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.simulate.PrincipalScores;
import org.miej.simulate.Scorer;
import org.miej.spectra.Spectrum;

/** The plots of a comparison. Spectra are scaled as they are for scoring. */
public record ComparisonCharts(Comparison comparison) {
  private static final int MOST_LINES = 12;
  private static final String SCALED = "Absorbance, unit RMS";

  /** Every method's mean spectrum, one over the other. */
  public Chart means() {
    List<Spectrum> means = new ArrayList<>();
    for (ComparisonRow entry : comparison.entries()) {
      double[][] scaled =
          Arrays.stream(entry.spectra())
              .map(this::scaled)
              .filter(Doubles::isFinite)
              .toArray(double[][]::new);
      double[] mean = new double[comparison.axis().size()];
      Arrays.setAll(
          mean,
          band -> Arrays.stream(scaled).mapToDouble(s -> s[band]).average().orElse(Double.NaN));
      means.add(new Spectrum(entry.name(), comparison.axis(), mean));
    }
    return Chart.ofSpectra("mean spectra", SCALED, means);
  }

  /** The same few spectra for every entry. */
  public Chart spectra(ComparisonRow entry) {
    int count = Math.min(MOST_LINES, entry.spectra().length);
    List<Series> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] values = scaled(entry.spectra()[i * entry.spectra().length / count]);
      lines.add(Series.line(new Spectrum("", comparison.axis(), values), Chart.colour(i)));
    }
    return Chart.ofLines(entry.name(), SCALED, lines);
  }

  /** The PCA scores. With a truth, their colour is the side of its first component. */
  public Chart scores(ComparisonRow entry) {
    PrincipalScores scores = entry.scores();
    ComparisonRow truth = comparison.truth();
    List<Series> halves = new ArrayList<>();
    for (int half = 0; half < (truth == null ? 1 : 2); half++) {
      boolean upper = half == 1;
      int[] members =
          IntStream.range(0, scores.first().length)
              .filter(i -> truth == null || (truth.scores().first()[i] > 0) == upper)
              .toArray();
      halves.add(
          new Series(
              "",
              Doubles.pick(scores.first(), members),
              Doubles.pick(scores.second(), members),
              true,
              Chart.colour(half)));
    }
    return new Chart(
        entry.name(),
        "PC 1 (" + Math.round(100 * scores.firstShare()) + "%)",
        "PC 2 (" + Math.round(100 * scores.secondShare()) + "%)",
        false,
        halves);
  }

  private double[] scaled(double[] spectrum) {
    double size = Scorer.size(comparison.axis(), spectrum);
    return Doubles.map(spectrum, value -> value / size);
  }
}
