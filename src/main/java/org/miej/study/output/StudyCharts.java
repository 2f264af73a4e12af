package org.miej.study.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.miej.numerics.Doubles;
import org.miej.numerics.PrincipalComponents;
import org.miej.numerics.Vectors;
import org.miej.report.BoxPlot;
import org.miej.report.Chart;
import org.miej.spectra.Range;
import org.miej.study.SecondDerivative;
import org.miej.study.analysis.CellFeatures;
import org.miej.study.analysis.CellTable;
import org.miej.study.analysis.Contrast;
import org.miej.study.analysis.FeatureTests;
import org.miej.study.analysis.GroupCells;
import org.miej.study.analysis.SpectrumScan;
import org.miej.study.design.Group;
import org.miej.study.stats.Bonferroni;
import org.miej.study.stats.Effect;
import org.miej.study.stats.Moments;

/**
 * The plots of one series. A group has the same colour in all.
 *
 * @param groups those with usable cells
 */
record StudyCharts(CellTable table, Group control, List<GroupCells> groups) {
  /** The components are found from at most so many cells; every cell is plotted. */
  private static final int MOST_CELLS_FOR_PCA = 300;

  /** More shaded strips would hide each other. */
  private static final int MOST_SHADED = 3;

  /** The first of {@link Chart#colour}, which colour-blind eyes tell apart, and from the grey. */
  private static final int SAFE_COLOURS = 6;

  private static final int CONTROL_RGB = 0x333333;
  private static final int GREY = 0x8a93a3;
  private static final String ABSORBANCE = "Normalised absorbance";

  boolean isShaded() {
    return groups.size() <= MOST_SHADED;
  }

  /** Each group's, over its units. */
  List<double[]> meanSpectra() {
    return groups.stream().map(group -> table.spectra().sample(group).values()).toList();
  }

  /** Within any range, those means with their cells' standard deviation. */
  Function<Range, Chart> means(List<double[]> means) {
    List<Moments> cells =
        isShaded() ? groups.stream().map(table.spectra()::ofCells).toList() : List.of();
    return range -> {
      List<Chart.Band> spreads = new ArrayList<>();
      for (int i = 0; i < cells.size(); i++) {
        double[] mean = means.get(i);
        double[] spread = Doubles.map(Doubles.of(mean.length, cells.get(i)::variance), Math::sqrt);
        spreads.add(
            strip(
                Doubles.minus(mean, spread),
                Doubles.plus(mean, spread),
                colour(groups.get(i)),
                range));
      }
      return Chart.ofLines("Mean spectra", ABSORBANCE, lines(means, range)).withBands(spreads);
    };
  }

  /** Within any range, the second derivatives of those means. */
  Function<Range, Chart> derivatives(List<double[]> means) {
    SecondDerivative filter =
        SecondDerivative.gaussian(table.axis(), SpectrumScan.SIGMAS_PER_CM.get(0));
    List<double[]> curves =
        means.stream().map(mean -> Doubles.times(filter.of(mean), 1000)).toList();
    return range ->
        Chart.ofLines("Second derivatives", "Second derivative (0.001 cm²)", lines(curves, range));
  }

  /** Within any range, a difference with an interval that holds for each wavenumber alone. */
  Function<Range, Chart> difference(Contrast contrast, FeatureTests spectra) {
    Bonferroni alone = new Bonferroni(1);
    List<Effect> effects = spectra.effects(contrast, band -> alone, band -> 0);
    double[] low = effects.stream().mapToDouble(Effect::low).toArray();
    double[] high = effects.stream().mapToDouble(Effect::high).toArray();
    double[] middle = effects.stream().mapToDouble(Effect::difference).toArray();
    int rgb = colour(contrast.other());
    String name = contrast.other().group().title() + " minus " + control.name();
    return range ->
        Chart.ofLines(
                "Difference",
                ABSORBANCE,
                List.of(
                    line("", new double[middle.length], GREY, range),
                    line(name, middle, rgb, range)))
            .withBands(List.of(strip(low, high, rgb, range)));
  }

  List<BoxPlot.Box> boxes(int column) {
    CellFeatures value = new CellFeatures(1, row -> new double[] {row.bands()[column]});
    return groups.stream()
        .map(
            group ->
                new BoxPlot.Box(
                    group.group().title(),
                    group.cells().stream()
                        .mapToDouble(row -> row.bands()[column])
                        .filter(Double::isFinite)
                        .toArray(),
                    group.unit() == GroupCells.Unit.CELL
                        ? new double[0]
                        : group.units().values().stream()
                            .mapToDouble(unit -> value.of(unit).values()[0])
                            .filter(Double::isFinite)
                            .toArray(),
                    colour(group)))
        .toList();
  }

  /** The cells on the first two principal components, and those; none for too few cells. */
  List<Chart> components() {
    List<CellTable.Entry> rows = groups.stream().flatMap(group -> group.cells().stream()).toList();
    int[] bands =
        IntStream.range(0, table.axis().size())
            .filter(band -> rows.stream().allMatch(row -> Double.isFinite(row.spectrum()[band])))
            .toArray();
    if (rows.size() < 3 || bands.length < 3) {
      return List.of();
    }
    int count = Math.min(rows.size(), MOST_CELLS_FOR_PCA);
    double[][] sample = new double[count][];
    Arrays.setAll(sample, i -> shape(rows.get((int) ((long) i * rows.size() / count)), bands));
    PrincipalComponents pca = PrincipalComponents.of(sample, count);
    double total = StatUtils.sumSq(pca.spreads().data);
    if (!(total > 0)) {
      return List.of();
    }
    List<String> labels = new ArrayList<>();
    List<Chart.Series> loadings = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      double share = Math.pow(pca.spreads().get(k), 2) / total;
      labels.add("PC " + (k + 1) + " (" + Math.round(100 * share) + "%)");
      double[] loading = Doubles.of(table.axis().size(), band -> Double.NaN);
      for (int i = 0; i < bands.length; i++) {
        loading[bands[i]] = pca.vectors().get(k, i);
      }
      loadings.add(line("PC " + (k + 1), loading, k == 0 ? 0x1c2330 : GREY, table.axis().range()));
    }
    List<Chart.Series> dots = new ArrayList<>();
    for (GroupCells group : groups) {
      List<double[]> scores =
          group.cells().stream().map(row -> pca.project(shape(row, bands))).toList();
      dots.add(
          new Chart.Series(
              group.group().title(),
              scores.stream().mapToDouble(score -> score[0]).toArray(),
              scores.stream().mapToDouble(score -> score[1]).toArray(),
              true,
              colour(group)));
    }
    return List.of(
        new Chart("Cells", labels.get(0), labels.get(1), false, dots),
        Chart.ofLines("Components", "Loading", loadings));
  }

  /** Centred and of unit length, so that the amount of matter is not the first component. */
  private static double[] shape(CellTable.Entry row, int[] bands) {
    double[] values = Doubles.pick(row.spectrum(), bands);
    double mean = StatUtils.mean(values);
    double[] centred = Doubles.map(values, value -> value - mean);
    double length = Math.sqrt(StatUtils.sumSq(centred));
    return Doubles.map(centred, value -> length > 0 ? value / length : 0);
  }

  private int colour(GroupCells group) {
    List<Group> others =
        groups.stream().map(GroupCells::group).filter(one -> !one.equals(control)).toList();
    return group.group().equals(control)
        ? CONTROL_RGB
        : Chart.colour(others.indexOf(group.group()) % SAFE_COLOURS);
  }

  private List<Chart.Series> lines(List<double[]> curves, Range range) {
    return IntStream.range(0, groups.size())
        .mapToObj(
            i -> line(groups.get(i).group().title(), curves.get(i), colour(groups.get(i)), range))
        .toList();
  }

  private Chart.Band strip(double[] low, double[] high, int rgb, Range range) {
    return new Chart.Band(line("", low, rgb, range), line("", high, rgb, range));
  }

  private Chart.Series line(String name, double[] values, int rgb, Range range) {
    return Chart.Series.line(name, table.axis(), Vectors.toFloats(values), range, rgb);
  }
}
