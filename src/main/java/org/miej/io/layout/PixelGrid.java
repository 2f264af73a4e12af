package org.miej.io.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.cube.Described;
import org.miej.io.disk.Limits;
import org.miej.io.reading.Reading;
import org.miej.io.text.Decimals;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/**
 * The pixel grid on which a list of positions lies. The least y is the top row, unless the file
 * says that y runs up.
 */
public final class PixelGrid {
  /** Positions that fill less than one pixel in so many are points, not a picture. */
  private static final int SPARSEST = 25;

  /** How far from a pixel's centre a stage may stop, in pixels. */
  private static final double JITTER = 0.2;

  private final Line across;
  private final Line down;
  private final int[] spectrumAt;

  private record Line(double origin, double step, int count) {
    int index(double position) {
      return count == 1 ? 0 : (int) Math.round((position - origin) / step);
    }

    boolean countsPixels() {
      return count == 1 || (step == 1 && origin == Math.rint(origin));
    }
  }

  private PixelGrid(Line across, Line down, int[] spectrumAt) {
    this.across = across;
    this.down = down;
    this.spectrumAt = spectrumAt;
  }

  /** Null unless each position has a pixel of its own on an even grid. */
  public static @Nullable PixelGrid of(double[] xs, double[] ys) {
    Line across = line(xs);
    Line down = line(ys);
    if (across == null || down == null || xs.length < 2) {
      return null;
    }
    long pixels = (long) across.count * down.count;
    if (pixels > Math.min(Limits.PIXELS, (long) SPARSEST * xs.length)) {
      return null;
    }
    int[] spectrumAt = new int[(int) pixels];
    Arrays.fill(spectrumAt, -1);
    for (int i = 0; i < xs.length; i++) {
      int pixel = down.index(ys[i]) * across.count + across.index(xs[i]);
      if (spectrumAt[pixel] >= 0) {
        return null;
      }
      spectrumAt[pixel] = i;
    }
    return new PixelGrid(across, down, spectrumAt);
  }

  /** The share of the pixels that have a spectrum. */
  public double filled() {
    return (double) Arrays.stream(spectrumAt).filter(spectrum -> spectrum >= 0).count()
        / spectrumAt.length;
  }

  /** Tries the gaps between positions as the step, from the widest down. */
  private static @Nullable Line line(double[] positions) {
    double[] sorted = positions.clone();
    Arrays.sort(sorted);
    double span = sorted[sorted.length - 1] - sorted[0];
    if (!Double.isFinite(span)) {
      return null;
    }
    if (span == 0) {
      return new Line(sorted[0], Double.NaN, 1);
    }
    double[] gaps = new double[sorted.length - 1];
    Arrays.setAll(gaps, i -> sorted[i + 1] - sorted[i]);
    Arrays.sort(gaps);
    Line best = null;
    for (int top = gaps.length - 1, low; top >= 0 && gaps[top] > span * 1e-6; top = low - 1) {
      low = top;
      while (low > 0 && gaps[low - 1] > 0.7 * gaps[top]) {
        low--;
      }
      Line line = fit(sorted, gaps[(low + top) / 2]);
      // A finer grid wins only if it fits exactly, since any grid fits noise if it is fine enough.
      if (line != null && (best == null || isExact(sorted, line))) {
        best = line;
      }
    }
    return best;
  }

  private static @Nullable Line fit(double[] sorted, double gap) {
    // Noise narrows the gaps between clusters, so the steps are counted gap by gap.
    long steps = 0;
    for (int i = 1; i < sorted.length; i++) {
      steps += Math.round((sorted[i] - sorted[i - 1]) / gap);
    }
    if (steps > (long) SPARSEST * sorted.length) {
      return null;
    }
    double step = (sorted[sorted.length - 1] - sorted[0]) / (double) steps;
    Line line = new Line(sorted[0], step, (int) Math.min(steps + 1, Integer.MAX_VALUE));
    return deviation(sorted, line) <= JITTER ? line : null;
  }

  private static boolean isExact(double[] sorted, Line line) {
    return deviation(sorted, line) < 0.02 && isMostlyAdjacent(sorted, line);
  }

  /** Rounded noise also lies on a fine grid, but leaves most of its lines empty. */
  private static boolean isMostlyAdjacent(double[] sorted, Line line) {
    int used = 1;
    for (int i = 1; i < sorted.length; i++) {
      used += line.index(sorted[i]) == line.index(sorted[i - 1]) ? 0 : 1;
    }
    return 8L * used >= line.count;
  }

  private static double deviation(double[] positions, Line line) {
    double most = 0;
    for (double position : positions) {
      most = Math.max(most, Math.abs((position - line.origin) / line.step - line.index(position)));
    }
    return most;
  }

  /**
   * The list as a picture, with NaN where it has no spectrum.
   *
   * @param unitUm micrometres in a unit of the positions: NaN if unstated, 0 for pixels
   */
  public Cube place(Cube list, double unitUm, Reading reading) {
    if (Double.isNaN(unitUm) && !(across.countsPixels() && down.countsPixels())) {
      reading.note("The positions have no unit, and were taken as micrometres.");
      unitUm = 1;
    }
    // Dividing a span leaves noise in the last digits.
    reading.pixelSize(
        Decimals.rounded(across.step * unitUm, 9), Decimals.rounded(down.step * unitUm, 9));
    int empty = spectrumAt.length - list.info().pixels();
    if (empty > 0) {
      reading.note(empty + " pixels of the grid have no spectrum, and are NaN.");
    }
    reading.placeColumns(spectrumAt.length, pixel -> spectrumAt[pixel]);
    CubeInfo info = reading.image(across.count, down.count, list.info().bands());
    if (IntStream.range(0, spectrumAt.length).allMatch(pixel -> spectrumAt[pixel] == pixel)) {
      return new Described(info, list);
    }
    return new PlacedCube(info, PlacedCube.bySpectrum(list, reading), pixel -> spectrumAt[pixel]);
  }

  /** The note for positions that make no grid. */
  public static void noteScattered(Reading reading) {
    reading.note(
        "The positions repeat or lie on no even grid, so the spectra stay a list. The option 'width' makes an image of them.");
  }
}
