package org.miej.study.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.miej.numerics.Doubles;
import org.miej.numerics.PrincipalComponents;
import org.miej.report.BoxPlot;
import org.miej.report.Chart;
import org.miej.study.MeanSpectrum;

/** The plots of a study. A group has the same colour in all. */
record StudyCharts(CellTable table, List<GroupCells> groups) {
  /** The components are found from at most so many cells; every cell is plotted. */
  private static final int MOST_CELLS_FOR_PCA = 300;

  private static final String ABSORBANCE = "Corrected absorbance";

  /** Each group's mean, in which each file counts once, with its cells' standard deviation. */
  Chart means() {
    List<Chart.Series> lines = new ArrayList<>();
    List<Chart.Band> spreads = new ArrayList<>();
    for (GroupCells group : groups) {
      int bands = table.axis().size();
      double[] mean =
          Doubles.of(bands, band -> StatUtils.mean(group.ofFiles(row -> row.spectrum()[band])));
      double[] spread =
          Doubles.of(
              bands,
              band -> Math.sqrt(StatUtils.variance(group.ofCells(row -> row.spectrum()[band]))));
      int rgb = colour(group);
      lines.add(line(group.name(), mean, rgb));
      spreads.add(
          new Chart.Band(
              line("", Doubles.minus(mean, spread), rgb),
              line("", Doubles.of(bands, band -> mean[band] + spread[band]), rgb)));
    }
    return Chart.ofLines("Mean spectra", ABSORBANCE, lines).withBands(spreads);
  }

  Chart difference(Contrast contrast) {
    List<Effect> effects = IntStream.range(0, table.axis().size()).mapToObj(contrast::at).toList();
    int rgb = colour(contrast.other());
    Function<ToDoubleFunction<Effect>, Chart.Series> part =
        value -> line("", effects.stream().mapToDouble(value).toArray(), rgb);
    return Chart.ofLines(
            "Difference: " + contrast.other().name() + " minus " + contrast.control().name(),
            ABSORBANCE,
            List.of(line("", new double[effects.size()], 0x8a93a3), part.apply(Effect::difference)))
        .withBands(List.of(new Chart.Band(part.apply(Effect::low), part.apply(Effect::high))));
  }

  BoxPlot boxes(int column) {
    ToDoubleFunction<CellTable.Entry> ratio = row -> row.bands()[column];
    return new BoxPlot(
        table.columns().get(column).heading(),
        groups.stream()
            .map(
                group ->
                    new BoxPlot.Box(
                        group.name(), group.ofCells(ratio), group.ofFiles(ratio), colour(group)))
            .toList());
  }

  /** The cells on the first two principal components, and those; none for too few cells. */
  List<Chart> components() {
    List<CellTable.Entry> rows = table.rows();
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
      loadings.add(line("PC " + (k + 1), loading, k == 0 ? 0x1c2330 : 0x8a93a3));
    }
    List<Chart.Series> dots = new ArrayList<>();
    for (GroupCells group : groups) {
      List<double[]> scores =
          group.cells().stream().map(row -> pca.project(shape(row, bands))).toList();
      dots.add(
          new Chart.Series(
              group.name(),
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
    return Chart.colour(groups.stream().map(GroupCells::name).toList().indexOf(group.name()));
  }

  private Chart.Series line(String name, double[] values, int rgb) {
    float[] floats = new MeanSpectrum(values, 1).toFloats();
    return Chart.Series.line(name, table.axis(), floats, table.axis().range(), rgb);
  }
}
