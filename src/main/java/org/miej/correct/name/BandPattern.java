package org.miej.correct.name;

import java.util.stream.IntStream;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.numerics.Vectors;

/**
 * Turns a spectrum into what a search compares: its slopes, less their trend, each over the size of
 * those around it. No broad baseline changes that, and the weak bands have a say, which are all
 * that a thick particle leaves. It belongs to one thread.
 */
final class BandPattern {
  /** In points of the grid: a slope over 16 1/cm is little hurt by noise. */
  private static final int LAG = 2;

  /** What a running mean keeps at each step, for reaches of about 80 and 64 1/cm. */
  private static final float TREND_MEMORY = 0.82f;

  private static final float SIZE_MEMORY = 0.78f;

  /** The share of the mean squared slope below which a region is not raised any further. */
  private static final float FLOOR = 0.05f;

  /** Nor is one below so many times the quietest region, which is noise. */
  private static final float NOISES = 5;

  /** Above this lies little but water vapour. */
  private static final double LAST_PER_CM = 3650;

  /** The points from which slopes are taken. */
  private final int[] points;

  private final float[] slopes;
  private final float[] means;

  BandPattern(NetworkInput input) {
    points =
        IntStream.range(0, input.grid.size() - LAG)
            .filter(i -> input.seen[i] > 0 || input.seen[i + LAG] > 0)
            .filter(i -> input.grid.at(i + 1) < LAST_PER_CM)
            .toArray();
    slopes = new float[points.length];
    means = slopes.clone();
  }

  int length() {
    return points.length;
  }

  /** Of a spectrum on the network's grid, at a length of 1. Zeros beyond its points stay. */
  void fill(double[] onGrid, float[] into) {
    double largest = Double.MIN_NORMAL;
    for (int point : points) {
      double slope = Math.abs(onGrid[point + LAG] - onGrid[point]);
      largest = slope > largest ? slope : largest;
    }
    double factor = 1 / largest;
    for (int i = 0; i < points.length; i++) {
      slopes[i] = (float) ((onGrid[points[i] + LAG] - onGrid[points[i]]) * factor);
      means[i] = slopes[i];
    }
    smooth(means, TREND_MEMORY);
    Vectors.add(slopes, slopes.length, -1, means);
    Vectors.multiply(slopes, slopes, 1, means);
    float floor = FLOOR * Vectors.sum(means) / means.length + Float.MIN_NORMAL;
    smooth(means, SIZE_MEMORY);
    float quietest = Float.POSITIVE_INFINITY;
    for (float mean : means) {
      quietest = mean < quietest ? mean : quietest;
    }
    floor += NOISES * quietest;
    compress(slopes, means, floor, into);
    Vectors.scale(into, (float) (1 / Math.sqrt(Vectors.dot(into, into, slopes.length) + 1e-30)));
  }

  /** The slope to the power of 3/4, over the size to that of 5/8. */
  private static void compress(float[] slopes, float[] squaredSizes, float floor, float[] into) {
    for (int i = 0; i < slopes.length; i++) {
      float squared = squaredSizes[i] + floor;
      into[i] = Math.abs(slopes[i]) * squared * root(root(squared)) + Float.MIN_NORMAL;
    }
    for (int i = 0; i < slopes.length; i++) {
      into[i] = slopes[i] / root(root(into[i]));
    }
  }

  private static float root(float value) {
    return (float) Math.sqrt(value);
  }

  /** Twice there and back, which makes nearly a bell. */
  private static void smooth(float[] values, float memory) {
    for (int round = 0; round < 2; round++) {
      sweep(values, 0, 1, 0, memory);
      sweep(values, values.length - 1, -1, values[values.length - 1], memory);
    }
  }

  /** A running mean, two steps at a time, so that only every other one waits for the last. */
  private static void sweep(float[] values, int first, int step, float start, float memory) {
    float mean = start;
    int at = first;
    for (int left = values.length; left > 1; left -= 2, at += 2 * step) {
      float own = (1 - memory) * values[at];
      float next = memory * own + (1 - memory) * values[at + step];
      values[at] = memory * mean + own;
      mean = memory * memory * mean + next;
      values[at + step] = mean;
    }
    if (values.length % 2 == 1) {
      values[at] = memory * mean + (1 - memory) * values[at];
    }
  }
}
