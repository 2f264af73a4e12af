package org.miej.correct.clean;

import java.util.Optional;
import java.util.stream.IntStream;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;

/** The usable bands of an axis where cells absorb nothing, and so show their fringes. Immutable. */
public final class SilentRegion {
  /** In 1/cm: between the feet of the carbonyl and the C-H bands. */
  static final Range RANGE = new Range(1830, 2730);

  private static final double LEAST_SPAN_PER_CM = 300;
  private static final int FEWEST_BANDS = 24;

  /** With less of the region measured, as by a laser's few bands, a wave has many aliases. */
  private static final double LEAST_COVER = 0.6;

  /** Fewer cycles in the region cannot be told from a broad band or from scatter. */
  private static final double FEWEST_CYCLES = 1.95;

  final Axis axis;

  /** For each band of the whole axis. */
  final boolean[] usable;

  final int[] bands;

  /** From the first of those to the last. */
  final int steps;

  final double centrePerCm;

  /** In cycles per 1/cm. */
  final double lowestFrequency;

  private SilentRegion(Axis axis, boolean[] usable, int[] bands, int steps) {
    this.axis = axis;
    this.usable = usable;
    this.bands = bands;
    this.steps = steps;
    centrePerCm = axis.at(bands[0] + steps / 2);
    lowestFrequency = FEWEST_CYCLES / (steps * axis.step());
  }

  /** Nothing if too little of it is usable. */
  public static Optional<SilentRegion> of(Axis axis, boolean[] usable) {
    int[] bands =
        IntStream.range(0, axis.size())
            .filter(band -> usable[band] && RANGE.contains(axis.at(band)))
            .toArray();
    int steps = bands.length == 0 ? 0 : bands[bands.length - 1] - bands[0];
    return steps * axis.step() < LEAST_SPAN_PER_CM
            || bands.length < Math.max(FEWEST_BANDS, LEAST_COVER * steps)
        ? Optional.empty()
        : Optional.of(new SilentRegion(axis, usable, bands, steps));
  }
}
