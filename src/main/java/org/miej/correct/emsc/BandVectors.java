package org.miej.correct.emsc;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Doubles;
import org.miej.numerics.Rows;
import org.miej.option.Option;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/** A value for each band of a problem, from its options: masks, weights, polynomials, spectra. */
final class BandVectors {
  private BandVectors() {}

  static double[] ones(Problem problem) {
    return Doubles.of(problem.axis().size(), band -> 1);
  }

  /** 1 where a band was measured, else 0. */
  static double[] observed(Problem problem) {
    return Doubles.of(problem.axis().size(), band -> problem.observed()[band] ? 1 : 0);
  }

  /** 1 where a band was measured and lies in the option's regions, if it has any; else 0. */
  static double[] inRegions(Problem problem, Option<Optional<RangeSet>> option) {
    return problem
        .settings()
        .get(option)
        .map(regions -> inRegions(problem, regions, option))
        .orElseGet(() -> observed(problem));
  }

  /** 1 where a band was measured and lies in a region; else 0. Refuses an empty region. */
  static double[] inRegions(Problem problem, RangeSet regions, Option<?> option) {
    Axis axis = problem.axis();
    double[] mask = new double[axis.size()];
    for (Range region : regions.parts()) {
      int held = 0;
      for (int band = 0; band < mask.length; band++) {
        if (problem.observed()[band] && region.contains(axis.at(band))) {
          mask[band] = 1;
          held++;
        }
      }
      if (held == 0) {
        throw new BadInputException(
            "The region "
                + region
                + " of the option '"
                + option.key()
                + "' holds no band. Give regions that were measured, within "
                + text(axis.range())
                + ".");
      }
    }
    return mask;
  }

  /** The weights in the file that the settings name, scaled to a largest of 1; else all 1. */
  static double[] weights(Problem problem) {
    Optional<Path> file = problem.settings().get(SharedOptions.WEIGHTS);
    if (file.isEmpty()) {
      return ones(problem);
    }
    List<Spectrum> spectra = problem.host().weights(file.get());
    if (spectra.size() != 1) {
      throw new BadInputException(
          "The file "
              + file.get()
              + " holds "
              + spectra.size()
              + " spectra. Give the option 'weights' a file with one.");
    }
    double[] values = onAxis(problem, spectra.get(0), "The spectrum of weights");
    double largest = Doubles.max(values);
    if (largest <= 0 || Arrays.stream(values).anyMatch(value -> value < 0)) {
      throw new BadInputException(
          "The weights in "
              + file.get()
              + " are negative, or all zero, within "
              + text(problem.axis().range())
              + ". Give the option 'weights' a file of values from 0 to 1.");
    }
    return Doubles.map(values, value -> value / largest);
  }

  /** A spectrum on the problem's axis, which it must cover. */
  static double[] onAxis(Problem problem, Spectrum spectrum, String role) {
    Range range = problem.axis().range();
    if (!spectrum.covers(range)) {
      throw new BadInputException(
          role
              + " '"
              + spectrum.name()
              + "' covers "
              + text(spectrum.axis().range())
              + ", not all of "
              + text(range)
              + ". Give one that does, or narrow the option 'range'.");
    }
    return spectrum.on(problem.axis());
  }

  /** Chebyshev's polynomials up to an order, which stay apart where plain powers would not. */
  static float[][] polynomials(Axis axis, int order) {
    float[][] rows = new float[order + 1][];
    Arrays.setAll(rows, degree -> Rows.newRow(axis.size()));
    for (int band = 0; band < axis.size(); band++) {
      double x = 2 * (axis.at(band) - axis.min()) / (axis.max() - axis.min()) - 1;
      double before = x;
      double value = 1;
      for (float[] row : rows) {
        row[band] = (float) value;
        double next = 2 * x * value - before;
        before = value;
        value = next;
      }
    }
    return rows;
  }

  /** The factors as a row, or null if multiplying by them would change nothing. */
  static float @Nullable [] unlessAllOne(double[] factors) {
    return Arrays.stream(factors).allMatch(factor -> factor == 1) ? null : Rows.of(factors, 1);
  }

  static String text(Range range) {
    return Numbers.rounded(range.low(), 6) + "-" + Numbers.rounded(range.high(), 6) + " 1/cm";
  }
}
