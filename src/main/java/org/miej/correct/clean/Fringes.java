package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.Numbers;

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
    static Wave median(List<Wave> waves) {
      ToDoubleFunction<ToDoubleFunction<Wave>> median =
          value -> Numbers.median(waves.stream().mapToDouble(value).toArray());
      return new Wave(
          Doubles.of(
              waves.get(0).values.length, band -> median.applyAsDouble(wave -> wave.values[band])),
          median.applyAsDouble(Wave::amplitude),
          median.applyAsDouble(Wave::periodPerCm));
    }

    /** Named after the stronger. */
    Wave plus(Wave other) {
      Wave stronger = amplitude > other.amplitude ? this : other;
      double[] sum = Doubles.of(values.length, band -> values[band] + other.values[band]);
      return new Wave(sum, stronger.amplitude, stronger.periodPerCm);
    }
  }

  interface Finder {
    /** The sum of a spectrum's waves, if it has any. */
    Optional<Wave> in(double[] spectrum);
  }

  /** A sample and its windows may each fringe, and strong fringes have overtones. */
  private static final int MOST_WAVES = 3;

  /** So many pixels each way are asked for an image's fringes. */
  private static final int SURVEYED_SIDE = 8;

  /** Waves in fewer of them than this are the ripples of round cells. */
  private static final double LEAST_IMAGE_SHARE = 0.1;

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

  /** From the spectrum alone. */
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

  /**
   * What finds the fringes of a pixel for a fit of the image as a whole. That reads each pixel
   * often, and needs the ripples of round cells. So the fringes that most pixels share, as from a
   * window, are found once, and those of each pixel only if they are widespread too.
   */
  Finder across(Picture picture) {
    List<double[]> pixels = new ArrayList<>();
    for (int cell = 0; cell < SURVEYED_SIDE * SURVEYED_SIDE; cell++) {
      double[][] spectrum = new double[1][axis.size()];
      boolean[] valid = new boolean[1];
      int x = (int) ((cell % SURVEYED_SIDE + 0.5) * picture.width() / SURVEYED_SIDE);
      int y = (int) ((cell / SURVEYED_SIDE + 0.5) * picture.height() / SURVEYED_SIDE);
      picture.read(x, y, 1, spectrum, valid);
      if (valid[0]) {
        pixels.add(spectrum[0]);
      }
    }
    List<Wave> waves = pixels.stream().flatMap(pixel -> in(pixel).stream()).toList();
    if (2 * waves.size() <= pixels.size()) {
      return waves.size() > LEAST_IMAGE_SHARE * pixels.size()
          ? this::in
          : pixel -> Optional.empty();
    }
    Wave shared = Wave.median(waves);
    Finder beside = pixel -> in(Doubles.minus(pixel, shared.values));
    return pixels.stream().flatMap(pixel -> beside.in(pixel).stream()).count()
            > LEAST_IMAGE_SHARE * pixels.size()
        ? pixel -> Optional.of(beside.in(pixel).map(shared::plus).orElse(shared))
        : pixel -> Optional.of(shared);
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
