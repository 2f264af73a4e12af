package org.miej.correct.clean;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;

/**
 * Finds the interference fringes that a spectrum's silent region shows, over its whole axis.
 * Immutable.
 */
public final class Fringes {
  /**
   * @param values on the axis
   * @param amplitude amid the silent region
   */
  record Wave(double[] values, double amplitude, double periodPerCm) {
    /** Named after the stronger. */
    Wave plus(Wave other) {
      Wave stronger = amplitude > other.amplitude ? this : other;
      double[] sum = Doubles.of(values.length, band -> values[band] + other.values[band]);
      return new Wave(sum, stronger.amplitude, stronger.periodPerCm);
    }
  }

  /** A sample and its windows may each fringe, and strong fringes have overtones. */
  private static final int MOST_WAVES = 3;

  private final Axis axis;
  private final boolean[] usable;
  private final FringeSearch search;
  private final BiPredicate<double[], double[]> isBetter;

  private Fringes(
      Axis axis, boolean[] usable, FringeSearch search, BiPredicate<double[], double[]> isBetter) {
    this.axis = axis;
    this.usable = usable;
    this.search = search;
    this.isBetter = isBetter;
  }

  /**
   * Nothing if too little of the silent region is usable.
   *
   * @param isBetter whether a spectrum is better off as the first than as the second. In the silent
   *     region a sphere's ripples look like fringes, but they do not go on under its bands
   */
  public static Optional<Fringes> on(
      Axis axis, boolean[] usable, BiPredicate<double[], double[]> isBetter) {
    return FringeSearch.on(axis, usable).map(search -> new Fringes(axis, usable, search, isBetter));
  }

  /** The sum of its waves, if it has any. */
  Optional<Wave> in(double[] spectrum) {
    Wave sum = null;
    double[] rest = spectrum;
    for (int count = 0; count < MOST_WAVES; count++) {
      Wave wave = surest(rest);
      if (wave == null) {
        break;
      }
      sum = sum == null ? wave : sum.plus(wave);
      rest = Doubles.minus(spectrum, sum.values);
    }
    return sum != null && isBetter.test(rest, spectrum) ? Optional.of(sum) : Optional.empty();
  }

  private @Nullable Wave surest(double[] spectrum) {
    FringeFit best = null;
    for (double frequency : search.frequencies(spectrum)) {
      FringeFit fit = new FringeFit(axis, usable, search, spectrum, frequency);
      if (fit.solve() && (best == null || fit.significance() > best.significance())) {
        best = fit;
      }
    }
    return best == null ? null : best.expected();
  }
}
