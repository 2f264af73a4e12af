package org.miej.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.Well19937c;
import org.miej.io.cube.Blocks;
import org.miej.numerics.Doubles;
import org.miej.numerics.LanczosSvd;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/**
 * The leading principal components of the spectra, with each pixel's scores. The components come
 * from a sample, which is always the same, so an image of any size will do.
 */
public record ComponentMaps(List<Component> components) {
  public static final Option<Integer> COUNT =
      Option.integer("components", "Components", "How many components to keep.", 6, 2, 20);

  public static final List<Option<?>> OPTIONS =
      List.of(
          COUNT, Processing.DERIVATIVE, ClusterMap.NORMALISE, Processing.WITHIN, Processing.WINDOW);

  /**
   * One component.
   *
   * @param loading of length 1 with its largest value positive, and named as {@code PC1 (62%)} with
   *     its share of the variance
   * @param scores NaN where a pixel has no spectrum, or a poor fit
   */
  public record Component(Spectrum loading, float[] scores) {}

  /** There are fewer than asked if the spectra vary in fewer ways. */
  public static ComponentMaps of(Result result, Settings settings, Monitor monitor) {
    Cube spectra = ClusterMap.processing(result.info(), settings).of(result.usable());
    SpectrumSample sample = SpectrumSample.of(spectra, new Well19937c(1), monitor);
    List<double[]> points = sample.points();
    if (points.size() < 3 || points.stream().allMatch(one -> Arrays.equals(one, points.get(0)))) {
      throw new BadInputException(
          "Principal components need three or more spectra that differ. Take an image with more that are not masked or poor fits.");
    }
    double[] mean =
        Doubles.of(
            sample.bands().length,
            band -> points.stream().mapToDouble(one -> one[band]).average().orElseThrow());
    Axis axis = spectra.info().requireAxis().select(sample.bands());
    List<Component> components =
        loadings(points, mean, axis, settings.get(COUNT)).stream()
            .map(loading -> new Component(loading, new float[result.info().pixels()]))
            .toList();
    Blocks.ofSpectra(
        spectra,
        (first, count, block) -> {
          monitor.stopIfCancelled();
          monitor.progress("Mapping", first, result.info().pixels());
          for (int i = 0; i < count; i++) {
            double[] centred = Doubles.minus(sample.point(block[i]), mean);
            for (Component component : components) {
              component.scores[first + i] =
                  (float) Doubles.dot(centred, component.loading.values());
            }
          }
        });
    return new ComponentMaps(components);
  }

  private static List<Spectrum> loadings(
      List<double[]> points, double[] mean, Axis axis, int wanted) {
    Rows rows = new Rows(mean.length);
    RowList centred = new RowList(rows);
    points.forEach(point -> rows.copy(Rows.of(Doubles.minus(point, mean), 1), centred.append()));
    LanczosSvd svd = new LanczosSvd(rows, null, wanted);
    double total = svd.totalVariance(centred, rows.newRow());
    svd.find(centred, rows.newRow(), wanted, new RowList(rows));
    List<Spectrum> loadings = new ArrayList<>();
    for (int i = 0; i < svd.components().size(); i++) {
      double[] values = Arrays.copyOf(Doubles.of(svd.components().get(i)), mean.length);
      double[] opposite = Doubles.times(values, -1);
      String name =
          "PC" + (i + 1) + " (" + Numbers.rounded(100 * svd.variance(i) / total, 2) + "%)";
      loadings.add(
          new Spectrum(
              name, axis, Doubles.max(values) < Doubles.max(opposite) ? opposite : values));
    }
    return loadings;
  }
}
