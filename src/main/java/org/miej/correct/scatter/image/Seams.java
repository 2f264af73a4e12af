package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Numbers;

/**
 * The straight lines at which a mosaic's fields meet in a tile. A screen's image is band-limited,
 * so a step of the background stays sharp in what the screen leaves.
 *
 * @param columns those on the grid at which a field starts, rising; as are the rows
 */
record Seams(int[] columns, int[] rows) {
  static final Seams NONE = new Seams(new int[0], new int[0]);

  /** A step is measured over stretches of so many pixels, since the next field's is another. */
  private static final int STRETCH = 16;

  /** As a share of the light. A smaller step changes alpha0 by a few per cent. */
  private static final double LEAST_STEP = 0.008;

  /** A seam's step over those of the lines beside it; what a screen misses of a cell is wider. */
  private static final double STANDS_OUT = 2.5;

  /** The standard error of a median of n is this times the median deviation over the root of n. */
  private static final double MEDIAN_ERROR = 1.86;

  /** The means over a line's stretches, of their steps' sizes and standard errors. */
  private record Step(int line, double size, double error) {}

  /** Those that show in any of these pictures of the residual light. */
  static Seams in(Tile tile, List<float[]> residuals) {
    return new Seams(across(tile, residuals, 1, tile.size), across(tile, residuals, tile.size, 1));
  }

  private static int[] across(Tile tile, List<float[]> residuals, int across, int along) {
    return residuals.stream()
        .flatMapToInt(
            plane ->
                seams(
                    IntStream.range(0, tile.size)
                        .mapToObj(line -> step(tile, plane, line, across, along))
                        .filter(step -> step.size >= 0)
                        .toList()))
        .distinct()
        .sorted()
        .toArray();
  }

  private static IntStream seams(List<Step> steps) {
    return IntStream.range(1, steps.size() - 1)
        .filter(
            i -> {
              Step step = steps.get(i);
              double beside = (steps.get(i - 1).size + steps.get(i + 1).size) / 2;
              return step.size > LEAST_STEP + step.error && step.size > STANDS_OUT * beside;
            })
        .map(i -> steps.get(i).line);
  }

  /**
   * From the last measured pixels before a line to those on it. Its size is NaN if they are too
   * few.
   */
  private static Step step(Tile tile, float[] plane, int line, int across, int along) {
    double[] rises = new double[tile.size];
    int count = 0;
    for (int i = 0; i < tile.size; i++) {
      int place = i * along + line * across;
      int back = 1;
      while (back <= line && tile.measured[place - back * across] == 0) {
        back++;
      }
      if (back <= line && tile.measured[place] > 0) {
        rises[count++] = plane[place] - plane[place - back * across];
      }
    }
    int stretches = (count + STRETCH / 2) / STRETCH;
    double size = 0;
    double error = 0;
    for (int i = 0; i < stretches; i++) {
      double[] own = Arrays.copyOfRange(rises, i * count / stretches, (i + 1) * count / stretches);
      double median = Numbers.median(own);
      double spread = Numbers.median(Doubles.map(own, rise -> Math.abs(rise - median)));
      size += Math.abs(median);
      error += MEDIAN_ERROR * spread / Math.sqrt(own.length);
    }
    return new Step(line, size / stretches, error / stretches);
  }

  int fields() {
    return (columns.length + 1) * (rows.length + 1);
  }

  /** The number of the field that holds a place on the grid. */
  int fieldAt(int x, int y) {
    return passed(rows, y) * (columns.length + 1) + passed(columns, x);
  }

  /** How far a column or row is from the middle of its field, on a grid of this size. */
  static double fromMiddle(int[] lines, int at, int size) {
    int next = passed(lines, at);
    return at
        - ((next == 0 ? 0 : lines[next - 1]) + (next == lines.length ? size : lines[next])) / 2.0;
  }

  private static int passed(int[] lines, int at) {
    int count = 0;
    while (count < lines.length && lines[count] <= at) {
      count++;
    }
    return count;
  }
}
