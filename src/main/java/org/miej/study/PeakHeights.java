package org.miej.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.Doubles;
import org.miej.numerics.LowerHull;
import org.miej.numerics.Vertex;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/**
 * Heights above a rubber band, which unlike an area above a chord are never negative. Each stretch
 * of the spectrum has a rubber band of its own. Immutable.
 */
public final class PeakHeights {
  public static final Range FINGERPRINT = new Range(0, 1850);

  /** In 1/cm, they part the fingerprint, carbon dioxide and the CH stretches from the rest. */
  private static final double[] EDGES = {0, 1850, 2280, 2400, 2750, 3050, Double.MAX_VALUE};

  /** Noise would lift each top and lower the rubber band, so values this near are averaged. */
  private static final double SMOOTHING_PER_CM = 4.5;

  private final int[] order;
  private final double[] rising;

  public PeakHeights(Axis axis) {
    order = axis.ascendingOrder();
    rising = axis.ascending().toArray();
  }

  /** The heights of one spectrum. */
  public final class Curve {
    private final double[] heights;

    private Curve(double[] heights) {
      this.heights = heights;
    }

    /** The height of the fingerprint's tallest band, which in a cell is amide I; or else of any. */
    public double tallest() {
      return Stream.of(within(FINGERPRINT), IntStream.range(0, heights.length))
          .flatMapToDouble(
              bands ->
                  bands.mapToDouble(i -> heights[i]).filter(height -> height > 0).max().stream())
          .findFirst()
          .orElse(Double.NaN);
    }

    /** The greatest within the ranges; NaN if they hold a NaN, or no wavenumber. */
    double height(RangeSet ranges) {
      return ranges.parts().stream()
          .flatMapToInt(PeakHeights.this::within)
          .mapToDouble(i -> heights[i])
          .max()
          .orElse(Double.NaN);
    }

    /** Where that is; NaN too if it is at an end of a range, and so no peak. */
    double position(RangeSet ranges) {
      double top = height(ranges);
      for (Range range : ranges.parts()) {
        int[] inside = within(range).toArray();
        for (int i = 1; i < inside.length - 1; i++) {
          if (top > 0 && heights[inside[i]] == top) {
            return Vertex.at(rising, heights, inside[i]);
          }
        }
      }
      return Double.NaN;
    }
  }

  private IntStream within(Range range) {
    return IntStream.range(0, rising.length).filter(i -> range.contains(rising[i]));
  }

  public Curve of(double[] spectrum) {
    double[] smooth = smoothed(Doubles.pick(spectrum, order));
    double[] heights = Doubles.map(smooth, value -> Double.NaN);
    double[] above = new double[smooth.length];
    for (int edge = 1; edge < EDGES.length; edge++) {
      int[] supports =
          within(new Range(EDGES[edge - 1], EDGES[edge]))
              .filter(i -> Double.isFinite(smooth[i]))
              .toArray();
      if (supports.length > 0) {
        new LowerHull(rising, supports).subtract(smooth, new int[supports.length], above);
        Arrays.stream(supports).forEach(i -> heights[i] = Math.max(0, above[i]));
      }
    }
    return new Curve(heights);
  }

  private double[] smoothed(double[] values) {
    double[] smooth = new double[values.length];
    int first = 0;
    for (int i = 0; i < values.length; i++) {
      while (rising[first] < rising[i] - SMOOTHING_PER_CM) {
        first++;
      }
      int end = first;
      while (end < values.length && rising[end] <= rising[i] + SMOOTHING_PER_CM) {
        smooth[i] += values[end++];
      }
      smooth[i] /= end - first;
    }
    return smooth;
  }
}
