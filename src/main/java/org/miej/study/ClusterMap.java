package org.miej.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.miej.io.cube.Blocks;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/**
 * Groups of pixels with like spectra, by k-means. The centres come from a sample, so an image of
 * any size will do; the same spectra and settings always give the same map.
 *
 * @param numbers a cluster's number for each pixel, from 1 for the largest; 0 for no spectrum
 */
public record ClusterMap(float[] numbers) {
  /** A chart has no more colours. */
  private static final int MOST = 10;

  public static final Option<Integer> CLUSTERS =
      Option.integer(
          "clusters", "Clusters", "How many groups of like spectra to form.", 4, 2, MOST);

  /** Without it, clusters would mostly tell thick from thin. */
  public static final Option<String> NORMALISE = Processing.normalise("vector", "amide_I", "none");

  public static final Option<Integer> SEED =
      Option.integer(
          "seed",
          "Seed",
          "Starts the random search. Clusters that change with it are not well apart.",
          1,
          0,
          Integer.MAX_VALUE);
  public static final List<Option<?>> OPTIONS =
      List.of(
          CLUSTERS, Processing.DERIVATIVE, NORMALISE, Processing.WITHIN, Processing.WINDOW, SEED);

  private static final int STARTS = 8;
  private static final int ITERATIONS = 50;

  /** What is done to the spectra before they are compared. Refuses settings that do not suit. */
  public static Processing processing(CubeInfo info, Settings settings) {
    return Processing.on(info, settings.with(Processing.NORMALISE, settings.text(NORMALISE)));
  }

  /** Poor fits and cleared pixels are in no cluster. */
  public static ClusterMap of(Result result, Settings settings, Monitor monitor) {
    Cube spectra = processing(result.info(), settings).of(result.usable());
    RandomGenerator random = new Well19937c(settings.get(SEED).intValue());
    SpectrumSample sample = SpectrumSample.of(spectra, random, monitor);
    List<double[]> centres = centres(sample, settings.get(CLUSTERS), random, monitor);
    float[] numbers = new float[result.info().pixels()];
    int[] sizes = new int[centres.size() + 1];
    Blocks.ofSpectra(
        spectra,
        (first, count, block) -> {
          monitor.stopIfCancelled();
          monitor.progress("Mapping", first, numbers.length);
          for (int i = 0; i < count; i++) {
            int number = nearest(centres, sample.point(block[i]));
            numbers[first + i] = number;
            sizes[number]++;
          }
        });
    List<Integer> bySize =
        IntStream.range(1, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(number -> -sizes[number]))
            .toList();
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      numbers[pixel] = bySize.indexOf((int) numbers[pixel]) + 1;
    }
    return new ClusterMap(numbers);
  }

  /** A region for each cluster, named as {@code cluster 1}. */
  public List<Region> regions() {
    return Region.ofLabels(numbers).stream()
        .map(region -> new Region("cluster " + region.name(), region.pixels()))
        .toList();
  }

  private static List<double[]> centres(
      SpectrumSample sample, int wanted, RandomGenerator random, Monitor monitor) {
    List<DoublePoint> points = sample.points().stream().map(DoublePoint::new).toList();
    long different = points.stream().distinct().count();
    if (different < wanted) {
      throw new BadInputException(
          ("There are "
                  + different
                  + " different spectra to use, too few for "
                  + wanted
                  + " clusters.")
              + " Make the option 'clusters' smaller, or take an image with more spectra that are not masked or poor fits.");
    }
    KMeansPlusPlusClusterer<DoublePoint> once =
        new KMeansPlusPlusClusterer<>(wanted, ITERATIONS, new EuclideanDistance(), random);
    List<CentroidCluster<DoublePoint>> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      monitor.stopIfCancelled();
      monitor.progress("Clustering", start, STARTS);
      List<CentroidCluster<DoublePoint>> found = once.cluster(points);
      // Commons Math's own judge of several starts ignores the clusters' sizes.
      double squares = found.stream().mapToDouble(ClusterMap::squares).sum();
      if (squares < least) {
        least = squares;
        best = found;
      }
    }
    return best.stream().map(cluster -> cluster.getCenter().getPoint()).toList();
  }

  private static double squares(CentroidCluster<DoublePoint> cluster) {
    double[] centre = cluster.getCenter().getPoint();
    return cluster.getPoints().stream()
        .mapToDouble(point -> Math.pow(MathArrays.distance(centre, point.getPoint()), 2))
        .sum();
  }

  /** Counted from 1; 0 for a point that holds NaN, whose distance is less than none. */
  private static int nearest(List<double[]> centres, double[] point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.size(); i++) {
      double distance = MathArrays.distance(centres.get(i), point);
      if (distance < least) {
        least = distance;
        best = i + 1;
      }
    }
    return best;
  }
}
