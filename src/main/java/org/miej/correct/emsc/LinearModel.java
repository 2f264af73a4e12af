package org.miej.correct.emsc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.MapSpec;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Doubles;
import org.miej.numerics.LinearFit;
import org.miej.numerics.Rows;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Spectrum;

/**
 * What every EMSC model holds: a reference, a polynomial, the user's interferents and constituents,
 * and the weight of each band in the fit. Checked when made, and then immutable. Each spectrum is
 * divided by a power of two, so that any scale suits single precision.
 */
final class LinearModel {
  /** A spectrum with less than this share of its own is a copy of the rest of the model. */
  private static final double COPY = 2e-3;

  private static final double NEAR_COPY = 0.05;

  /**
   * An interferent or a constituent.
   *
   * @param unit the absorbance that 1 in the row stands for
   * @param kept whether it stays in the corrected spectrum
   */
  record Extra(String title, float[] row, double unit, boolean kept, MapSpec map) {}

  private final int bands;
  private final int fittedBands;
  private final double weightSum;
  private final float @Nullable [] squaredWeights;
  private final float[][] polynomials;
  private final float[] reference;
  private final double referenceUnit;
  private final List<Extra> extras = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  LinearModel(Problem problem, double[] reference, double[] weights, int defaultOrder) {
    bands = problem.axis().size();
    double[] squared = BandVectors.inRegions(problem, EmscOptions.FIT_REGIONS);
    Arrays.setAll(squared, band -> squared[band] * weights[band] * weights[band]);
    squaredWeights = BandVectors.unlessAllOne(squared);
    weightSum = Arrays.stream(squared).sum();
    fittedBands = (int) Arrays.stream(squared).filter(weight -> weight > 0).count();
    int order = problem.settings().get(EmscOptions.POLYNOMIAL).orElse(defaultOrder);
    polynomials = BandVectors.polynomials(problem.axis(), order);
    referenceUnit = Doubles.powerOfTwo(Doubles.extent(reference));
    this.reference = Rows.of(reference, 1 / referenceUnit);
    readExtras(problem, false);
    readExtras(problem, true);
    requireRoomFor(0, "lower the option 'polynomial'");
    refuseCopies(this.reference);
    // Clipping alone must not make a copy of the reference look new.
    refuseCopies(Rows.of(problem.reference(), 1 / referenceUnit));
  }

  private void readExtras(Problem problem, boolean kept) {
    String role = kept ? "Constituent" : "Interferent";
    String word = role.toLowerCase(Locale.ROOT);
    List<Spectrum> spectra =
        kept
            ? problem
                .settings()
                .get(EmscOptions.CONSTITUENTS)
                .map(file -> problem.host().spectra(EmscOptions.CONSTITUENTS, file))
                .orElse(List.of())
            : SharedOptions.interferents(problem);
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      double[] values = BandVectors.onAxis(problem, spectrum, "The " + word);
      double unit = Doubles.powerOfTwo(Doubles.extent(values));
      String quoted = " '" + spectrum.name() + "'";
      MapSpec map = MapSpec.coefficient(role, i + 1, spectrum.name());
      extras.add(new Extra("The " + word + quoted, Rows.of(values, 1 / unit), unit, kept, map));
    }
  }

  private void refuseCopies(float[] original) {
    LinearFit fit = newPlainFit(new Rows(bands), fixedColumns() + 1);
    fit.addAll(polynomials);
    if (fit.add(original) < 0.1 * COPY) {
      throw new BadInputException(
          "The reference has no bands where the fit is made, so it cannot be told from the"
              + " baseline. Give another to the option 'reference', widen the option 'range' or"
              + " the option 'fit-regions', or lower the option 'polynomial'.");
    }
    for (Extra extra : extras) {
      double own = fit.add(extra.row);
      String others = " the reference, the baseline or a spectrum before it";
      if (own < COPY) {
        throw new BadInputException(
            extra.title
                + " duplicates"
                + others
                + ", so their shares cannot be told apart. Leave it out of its file.");
      }
      if (own < NEAR_COPY) {
        warnings.add(
            extra.title
                + " nearly duplicates"
                + others
                + ", so the fit is unstable. Leave it out of its file.");
      }
    }
  }

  /** Refuses a model that, with so many more terms, would fit any spectrum. */
  void requireRoomFor(int moreTerms, String cure) {
    int terms = fixedColumns() + 1 + moreTerms;
    if (terms >= fittedBands) {
      throw new BadInputException(
          "The model has "
              + terms
              + " terms, but only "
              + fittedBands
              + " bands are fitted. Fit more bands, or "
              + cure
              + ".");
    }
  }

  /** A fit with the model's weights and no columns yet. */
  LinearFit newPlainFit(Rows rows, int mostColumns) {
    return new LinearFit(rows, squaredWeights, mostColumns);
  }

  /** A fit that holds the polynomial and then the extras, with room for so many more columns. */
  LinearFit newFit(Rows rows, int moreColumns) {
    LinearFit fit = newPlainFit(rows, fixedColumns() + moreColumns);
    fit.addAll(polynomials);
    for (Extra extra : extras) {
      fit.add(extra.row);
    }
    return fit;
  }

  int bands() {
    return bands;
  }

  int polynomialOrder() {
    return polynomials.length - 1;
  }

  int fixedColumns() {
    return polynomials.length + extras.size();
  }

  float[] reference() {
    return reference;
  }

  /** The absorbance that 1 in the reference's row stands for. */
  double referenceUnit() {
    return referenceUnit;
  }

  List<Extra> extras() {
    return extras;
  }

  /** The bands that count in the fit. */
  int[] fitted() {
    float[] weights = squaredWeights;
    return IntStream.range(0, bands).filter(band -> weights == null || weights[band] > 0).toArray();
  }

  /** The weighted root mean square of a row over the fitted bands. */
  double rms(Rows rows, float[] row, float[] scratch) {
    if (squaredWeights == null) {
      return Math.sqrt(rows.dot(row, row) / weightSum);
    }
    rows.multiply(row, squaredWeights, scratch);
    return Math.sqrt(rows.dot(row, scratch) / weightSum);
  }

  /** The maps of every model, these, and those of the extras. */
  List<MapSpec> maps(MapSpec... own) {
    List<MapSpec> maps = new ArrayList<>(List.of(MapSpec.SCALE, MapSpec.RMSE));
    maps.addAll(List.of(own));
    extras.forEach(extra -> maps.add(extra.map));
    return List.copyOf(maps);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
