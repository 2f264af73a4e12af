package org.miej.correct.scatter.learnt;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.SharedOptions;
import org.miej.numerics.CubicSplines;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;

/**
 * How the network sees the spectra of one problem: on the part of its grid that their axis covers,
 * with straight lines over what was not measured, and with the optics. Immutable.
 */
public final class NetworkInput {
  static final int POINTS = 432;
  static final int STIFF_KNOTS = 21;
  static final int LOOSE_KNOTS = 39;

  private static final Range KNOTTED = new Range(600, 4056);
  private static final double FIRST_PER_CM = 600;
  private static final double STEP_PER_CM = 8;
  private static final double STIFF_PER_CM = 192;
  private static final double LOOSE_PER_CM = 96;

  private static final int FEWEST_POINTS = 4;

  /** The air's carbon dioxide says nothing of the scatter. */
  private static final double CARBON_DIOXIDE_PER_CM = 2342;

  private static final double CARBON_DIOXIDE_REACH_PER_CM = 56;

  /** The measurement's own axis. */
  final Axis axis;

  /** The points from the first that is seen to the last. */
  public final Axis grid;

  /** For each point of {@link #grid}: 1 if it was measured, else 0. */
  public final float[] seen;

  final float[] optics;
  final GridMaps maps;

  /** Null where the processor runs the network. */
  final @Nullable DeviceInference device;

  final CubicSplines stiffOnAxis;
  final CubicSplines looseOnAxis;

  /** The bands that do not count, in ascending order. */
  public final int[] leftOut;

  /** For each point, the first band that it averages, and the weights from there on. */
  private final int[] firstBands;

  private final double[][] shares;

  /** A band counts where {@code usable} is true. */
  public NetworkInput(Axis axis, boolean[] usable, Settings settings) {
    this(axis, usable, givenOptics(settings), SharedOptions.usesOpenCl(settings));
  }

  NetworkInput(Axis axis, boolean[] usable, float[] optics, boolean onDevice) {
    this.axis = axis;
    this.optics = optics;
    leftOut = IntStream.range(0, usable.length).filter(band -> !usable[band]).toArray();
    int[] points = IntStream.range(0, POINTS).filter(i -> isSeen(at(i), usable)).toArray();
    if (points.length < FEWEST_POINTS) {
      throw new BadInputException(
          "The Mie fit needs bands between 600 and 4000 1/cm, beside those of carbon dioxide, but the range is "
              + axis.range()
              + ". Change the option 'range' or the option 'weights', or choose the method 'emsc'.");
    }
    int firstPoint = points[0];
    int lastPoint = points[points.length - 1];
    grid = Axis.even(at(firstPoint), at(lastPoint), lastPoint - firstPoint + 1);
    seen = new float[grid.size()];
    firstBands = new int[seen.length];
    shares = new double[seen.length][0];
    for (int point : points) {
      average(point - firstPoint, usable);
    }
    maps = new GridMaps(grid, points[0], seen);
    device = onDevice ? new DeviceInference(maps, optics) : null;
    stiffOnAxis = stiff(axis);
    looseOnAxis = loose(axis);
  }

  static CubicSplines stiff(Axis axis) {
    return CubicSplines.on(axis, KNOTTED, STIFF_PER_CM);
  }

  static CubicSplines loose(Axis axis) {
    return CubicSplines.on(axis, KNOTTED, LOOSE_PER_CM);
  }

  static double looseKnotPerCm(int knot) {
    return FIRST_PER_CM + LOOSE_PER_CM * (knot - 1);
  }

  /**
   * What the user has said of the optics, in the order of {@code told} in {@code
   * training/examples.py} and within its examples. What a first pass has guessed does not count, so
   * that the answer for a spectrum never depends on the others.
   */
  static float[] givenOptics(Settings settings) {
    Settings given = InstrumentOptions.inForce(settings);
    Optional<Double> obscuration = given.get(InstrumentOptions.OBSCURATION).filter(o -> o > 0);
    String light = given.get(InstrumentOptions.ILLUMINATION);
    boolean axial = light.equals("axial");
    boolean cone = light.equals("cone") || (!axial && obscuration.isPresent());
    // A dialog always passes an NA, so the default one alone says nothing.
    boolean hasNa = axial || cone || !given.isDefault(InstrumentOptions.NA);
    boolean hollow = cone && obscuration.isPresent();
    return Vectors.toFloats(
        new double[] {
          hasNa ? 1 : 0,
          hasNa ? 5 * (Vectors.clamp(given.get(InstrumentOptions.NA), 0.15, 0.8) - 0.55) : 0,
          cone ? 1 : 0,
          axial ? 1 : 0,
          hollow ? 1 : 0,
          hollow ? 5 * (Vectors.clamp(obscuration.get(), 0.25, 0.62) - 0.45) : 0,
          InstrumentOptions.isTransflection(given) ? 1 : 0
        });
  }

  private static double at(int point) {
    return FIRST_PER_CM + STEP_PER_CM * point;
  }

  private boolean isSeen(double wavenumber, boolean[] usable) {
    return Math.abs(wavenumber - CARBON_DIOXIDE_PER_CM) > CARBON_DIOXIDE_REACH_PER_CM
        && bandsWithin(wavenumber, Math.max(STEP_PER_CM, axis.step()) / 2)
            .anyMatch(band -> usable[band]);
  }

  private IntStream bandsWithin(double wavenumber, double reach) {
    return IntStream.rangeClosed(
        (int) Math.max(0, Math.ceil((wavenumber - reach - axis.first()) / axis.step())),
        (int)
            Math.min(
                axis.size() - 1, Math.floor((wavenumber + reach - axis.first()) / axis.step())));
  }

  /** By a triangle, which on a coarse axis is linear interpolation. */
  private void average(int point, boolean[] usable) {
    double centre = grid.at(point);
    double reach = Math.max(STEP_PER_CM, axis.step());
    int[] bands = bandsWithin(centre, reach).toArray();
    double[] weights =
        Arrays.stream(bands)
            .mapToDouble(band -> usable[band] ? 1 - Math.abs(axis.at(band) - centre) / reach : 0)
            .toArray();
    double total = Arrays.stream(weights).sum();
    seen[point] = 1;
    firstBands[point] = bands[0];
    shares[point] = Doubles.map(weights, weight -> weight / total);
  }

  /** Puts a spectrum of the problem's axis on the grid. */
  public void sample(double[] spectrum, double[] onGrid) {
    int before = 0;
    for (int point = 0; point < seen.length; point++) {
      if (seen[point] > 0) {
        double sum = 0;
        for (int i = 0; i < shares[point].length; i++) {
          sum += shares[point][i] * spectrum[firstBands[point] + i];
        }
        onGrid[point] = sum;
        for (int i = before + 1; i < point; i++) {
          onGrid[i] = onGrid[before] + (sum - onGrid[before]) * (i - before) / (point - before);
        }
        before = point;
      }
    }
  }

  /**
   * Copies a spectrum of the problem's axis, with straight lines over the bands that do not count.
   */
  public void bridge(double[] spectrum, double[] into) {
    System.arraycopy(spectrum, 0, into, 0, into.length);
    for (int first = 0, last = 0; first < leftOut.length; first = ++last) {
      while (last + 1 < leftOut.length && leftOut[last + 1] == leftOut[last] + 1) {
        last++;
      }
      int before = leftOut[first] - 1;
      int after = leftOut[last] + 1;
      double from = spectrum[before < 0 ? after : before];
      double slope = (spectrum[after == into.length ? before : after] - from) / (after - before);
      for (int band = before + 1; band < after; band++) {
        into[band] = from + slope * (band - before);
      }
    }
  }

  public int usableBands() {
    return axis.size() - leftOut.length;
  }
}
