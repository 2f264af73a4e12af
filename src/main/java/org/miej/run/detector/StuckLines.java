package org.miej.run.detector;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the rows or columns that repeat one spectrum, in an image whose noise forbids that. */
final class StuckLines {
  private StuckLines() {}

  /** Makes them missing. */
  static void drop(Grid grid, int[][] lines) {
    double[] repeated = Arrays.stream(lines).mapToDouble(line -> repeated(grid, line)).toArray();
    // Where many lines repeat anything, the image is made up, or has been filled in.
    if (Arrays.stream(repeated).filter(share -> share > 0).count() <= lines.length / 4) {
      IntStream.range(0, lines.length)
          .filter(line -> repeated[line] > 0.75)
          .flatMap(line -> Arrays.stream(lines[line]))
          .forEach(grid.missing()::set);
    }
  }

  /** The share of a line's pixels that equal the one before. */
  private static double repeated(Grid grid, int[] line) {
    int count = 0;
    for (int i = 1; i < line.length; i++) {
      if (grid.has(line[i])
          && Arrays.equals(grid.spectra()[line[i]], grid.spectra()[line[i - 1]])) {
        count++;
      }
    }
    return count / (line.length - 1.0);
  }
}
