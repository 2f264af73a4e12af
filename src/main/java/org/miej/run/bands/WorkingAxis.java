package org.miej.run.bands;

import java.util.Arrays;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;

/**
 * The even, ascending axis on which methods work.
 *
 * @param observed false for the bands that only bridge a gap
 * @param keepsEveryBand whether each of the user's wavenumbers is on it, so that none is resampled
 */
public record WorkingAxis(Axis axis, boolean[] observed, boolean keepsEveryBand) {
  /** A step this many times its shorter neighbour is a gap, not a change of resolution. */
  private static final double GAP_RATIO = 2.5;

  private static final int MOST_BANDS_FOR_EACH = 4;

  /** Fewer uneven bands than this are single wavenumbers, with nothing known between them. */
  private static final int FEW_BANDS = 24;

  /** In 1/cm: so are up to five times as many, if they are on average further apart than this. */
  private static final double WIDE_STEP = 9;

  private static final int FINEST_GRID = 3001;

  public static WorkingAxis of(Axis ascending) {
    int count = ascending.size();
    if (ascending.isEven()) {
      boolean[] all = new boolean[count];
      Arrays.fill(all, true);
      return new WorkingAxis(ascending, all, true);
    }
    double[] steps = new double[count - 1];
    Arrays.setAll(steps, i -> ascending.at(i + 1) - ascending.at(i));
    if (count < FEW_BANDS
        || (count < 5 * FEW_BANDS
            && ascending.max() - ascending.min() > WIDE_STEP * count
            && Numbers.quantile(steps, 0.8) > 1.4 * Numbers.quantile(steps, 0.2))) {
      return sparse(ascending, steps);
    }
    double usual = Numbers.median(steps);
    double span = ascending.max() - ascending.min();
    if (span / usual < 16.0 * count) {
      WorkingAxis bridged = bridged(ascending, steps, usual);
      if (bridged.axis.isEven()) {
        return bridged;
      }
    }
    int bands =
        (int)
            Math.min(
                MOST_BANDS_FOR_EACH * count, Math.ceil(span / Numbers.quantile(steps, 0.1)) + 1);
    Axis even = Axis.even(ascending.min(), ascending.max(), bands);
    boolean[] observed = new boolean[bands];
    int interval = 0;
    for (int band = 0; band < bands; band++) {
      double wavenumber = even.at(band);
      while (interval < steps.length - 1 && wavenumber > ascending.at(interval + 1)) {
        interval++;
      }
      double beside =
          Math.min(
              steps[Math.max(interval - 1, 0)], steps[Math.min(interval + 1, steps.length - 1)]);
      double distance =
          Math.min(wavenumber - ascending.at(interval), ascending.at(interval + 1) - wavenumber);
      observed[band] =
          steps[interval] < GAP_RATIO * Math.max(beside, usual) || distance < even.step();
    }
    return new WorkingAxis(even, observed, false);
  }

  /** The coarsest grid that has all wavenumbers, or else a fine one, observed only at those. */
  private static WorkingAxis sparse(Axis ascending, double[] steps) {
    double span = ascending.max() - ascending.min();
    for (int bands = ascending.size(); bands <= FINEST_GRID; bands++) {
      double step = span / (bands - 1);
      if (Arrays.stream(ascending.toArray())
          .map(wavenumber -> (wavenumber - ascending.min()) / step)
          .allMatch(place -> Math.abs(place - Math.rint(place)) < 0.005)) {
        WorkingAxis exact = filled(ascending, steps, step);
        if (exact.axis.isEven()) {
          return exact;
        }
      }
    }
    Axis even = Axis.even(ascending.min(), ascending.max(), FINEST_GRID);
    boolean[] observed = new boolean[FINEST_GRID];
    Arrays.stream(ascending.toArray())
        .forEach(wavenumber -> observed[even.nearest(wavenumber)] = true);
    return new WorkingAxis(even, observed, false);
  }

  /** The user's own wavenumbers, with each gap filled at the usual step. */
  private static WorkingAxis bridged(Axis ascending, double[] steps, double median) {
    // Rounded wavenumbers make the median step too coarse to count the bands of a long gap.
    double usual =
        Arrays.stream(steps)
            .filter(step -> Math.abs(step - median) < median / 4)
            .average()
            .orElse(median);
    return filled(ascending, steps, usual);
  }

  private static WorkingAxis filled(Axis ascending, double[] steps, double usual) {
    int[] parts =
        Arrays.stream(steps)
            .mapToInt(step -> (int) Math.max(1, Math.round(step / usual)))
            .toArray();
    double[] filled = new double[Arrays.stream(parts).sum() + 1];
    boolean[] observed = new boolean[filled.length];
    int band = 0;
    for (int i = 0; i < steps.length; i++) {
      observed[band] = true;
      for (int part = 0; part < parts[i]; part++) {
        filled[band++] = ascending.at(i) + steps[i] * part / parts[i];
      }
    }
    filled[band] = ascending.max();
    observed[band] = true;
    return new WorkingAxis(Axis.of(filled), observed, true);
  }
}
