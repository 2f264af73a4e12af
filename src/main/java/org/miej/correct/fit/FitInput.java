package org.miej.correct.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.correct.basis.SpectralRegions;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Spectrum;

/** Checks that a problem can be fitted, and finds the weight of each band. */
final class FitInput {
  private static final int FEWEST_BANDS = 20;
  private static final double LEAST_SPAN = 40;
  private static final double LOWEST_WAVENUMBER = 10;
  private static final double CARBON_DIOXIDE_WEIGHT = 0.02;

  /** Lighter bands count as left out. */
  private static final double LEAST_WEIGHT = 1e-4;

  private FitInput() {}

  /** From 0 to 1; a residual is multiplied by its band's. */
  static double[] weights(Problem problem) {
    Axis axis = problem.axis();
    Optional<Path> file = problem.settings().get(SharedOptions.WEIGHTS);
    double[] weights = new double[axis.size()];
    if (file.isPresent()) {
      weights = fromFile(problem, file.get());
    } else if (problem.settings().isDefault(SharedOptions.WEIGHTS)) {
      Arrays.setAll(
          weights,
          band -> 1 - (1 - CARBON_DIOXIDE_WEIGHT) * SpectralRegions.carbonDioxide(axis.at(band)));
    } else {
      Arrays.fill(weights, 1);
    }
    int fitted = 0;
    double strongest = 0;
    for (int band = 0; band < weights.length; band++) {
      if (problem.observed()[band] && weights[band] >= LEAST_WEIGHT) {
        fitted++;
        strongest = Math.max(strongest, problem.reference()[band]);
      } else {
        weights[band] = 0;
      }
    }
    check(axis, fitted, strongest);
    return weights;
  }

  /** The bands that the network is shown, and that the dispersion is reckoned from. */
  static boolean[] usable(double[] weights) {
    boolean[] usable = new boolean[weights.length];
    for (int band = 0; band < usable.length; band++) {
      usable[band] = weights[band] > 2 * CARBON_DIOXIDE_WEIGHT;
    }
    return usable;
  }

  private static void check(Axis axis, int fitted, double strongest) {
    if (fitted < FEWEST_BANDS || axis.max() - axis.min() < LEAST_SPAN) {
      throw new BadInputException(
          "The Mie fit needs at least 20 bands that span 40 1/cm, but has "
              + fitted
              + " in the range "
              + axis.range()
              + ". Widen the option 'range' or the option 'weights', or choose the method 'emsc'.");
    }
    if (axis.min() < LOWEST_WAVENUMBER) {
      throw new BadInputException(
          "The Mie fit needs wavenumbers of at least 10 1/cm, but the range is "
              + axis.range()
              + ". Narrow the option 'range'.");
    }
    if (!(strongest > 0)) {
      throw new BadInputException(
          "The reference has no band above zero in the range "
              + axis.range()
              + ". Change the option 'reference' or the option 'range'.");
    }
  }

  private static double[] fromFile(Problem problem, Path file) {
    List<Spectrum> spectra = problem.host().weights(file);
    if (spectra.size() != 1 || !spectra.get(0).covers(problem.axis().range())) {
      throw new BadInputException(
          "The option 'weights' needs one spectrum that covers "
              + problem.axis().range()
              + " 1/cm, which "
              + file
              + " is not. Give another file, or narrow the option 'range'.");
    }
    double[] weights = spectra.get(0).on(problem.axis());
    double largest = Arrays.stream(weights).max().orElse(0);
    if (!(Double.isFinite(largest) && largest > 0) || Arrays.stream(weights).anyMatch(w -> w < 0)) {
      throw new BadInputException(
          "The weights in "
              + file
              + " must be numbers from 0 up, and not all 0. Mend the file, or change the option 'weights'.");
    }
    return Arrays.stream(weights).map(weight -> weight / largest).toArray();
  }
}
