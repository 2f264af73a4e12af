package org.miej.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.Resampler;

/** Scores results against the truth. */
public final class Scorer {
  private Scorer() {}

  /** Scores the corrected bands that the truth spans; the two axes may differ. */
  public static Score score(Cube pure, Cube corrected) {
    requireSamePixels(pure.info(), corrected.info());
    Axis axis = corrected.info().requireAxis();
    return score(pure, axis, spectra(corrected, axis));
  }

  /** For {@code corrected[pixel][band]}. A band that is NaN in every spectrum is left out. */
  public static Score score(Cube pure, Axis axis, double[][] corrected) {
    Axis known = pure.info().requireAxis();
    Range span = new Range(known.min() - known.step() / 100, known.max() + known.step() / 100);
    int[] shared =
        Arrays.stream(liveBands(axis, corrected)).filter(b -> span.contains(axis.at(b))).toArray();
    if (shared.length == 0) {
      throw nothingAbsorbs();
    }
    Axis both = Axis.of(Doubles.pick(axis.toArray(), shared));
    return score(
        both,
        spectra(pure, both),
        Arrays.stream(corrected).map(one -> Doubles.pick(one, shared)).toArray(double[][]::new));
  }

  /** Refuses a truth that belongs to another image. */
  public static void requireSamePixels(CubeInfo truth, CubeInfo result) {
    boolean table = truth.table() || result.table();
    if (truth.pixels() != result.pixels() || (!table && truth.width() != result.width())) {
      throw new BadInputException(
          "The truth has %s spectra, against %s. Give the pure spectra of the same image."
              .formatted(shape(truth), shape(result)));
    }
  }

  /** The bands in which some spectrum has a number; all of them if none has. */
  public static int[] liveBands(Axis axis, double[][] spectra) {
    int[] live =
        IntStream.range(0, axis.size())
            .filter(band -> Arrays.stream(spectra).anyMatch(one -> Double.isFinite(one[band])))
            .toArray();
    return live.length > 0 ? live : IntStream.range(0, axis.size()).toArray();
  }

  /** A spectrum's RMS over the bands that absorb, by which it is divided for scoring. */
  public static double size(Axis axis, double[] spectrum) {
    return Doubles.rms(Doubles.pick(spectrum, absorbingBands(axis)));
  }

  /** For {@code spectra[pixel][band]} on one axis. */
  public static Score score(Axis axis, double[][] pure, double[][] corrected) {
    int[] active = absorbingBands(axis);
    int[] known =
        IntStream.range(0, pure.length)
            .filter(i -> Doubles.isFinite(unitRms(pure[i], active)))
            .toArray();
    if (known.length == 0) {
      throw new BadInputException(
          "The truth holds no spectrum: all are zero or NaN. Give the pure spectra.");
    }
    int[] present =
        Arrays.stream(known).filter(i -> Doubles.isFinite(unitRms(corrected[i], active))).toArray();
    double[] trueMean = mean(pure, present, active);
    double[] foundMean = mean(corrected, present, active);
    double[] error = new double[known.length];
    double[] chemistry = new double[known.length];
    double[] amideError = new double[present.length];
    Arrays.fill(error, 1);
    AmidePeak amide = new AmidePeak(axis);
    for (int i = 0; i < present.length; i++) {
      double[] truth = unitRms(pure[present[i]], active);
      double[] found = unitRms(corrected[present[i]], active);
      error[i] = Doubles.rms(Doubles.minus(found, truth));
      chemistry[i] = cosine(Doubles.minus(truth, trueMean), Doubles.minus(found, foundMean));
      amideError[i] = Math.abs(amide.in(corrected[present[i]]) - amide.in(pure[present[i]]));
    }
    return new Score(
        known.length,
        known.length - present.length,
        Numbers.median(error),
        Numbers.quantile(error, 0.9),
        Numbers.median(chemistry),
        Numbers.median(amideError));
  }

  /** The median relative error of a map where there is a truth. A NaN there counts as 1. */
  public static double mapError(float[] truth, float[] found) {
    if (truth.length != found.length) {
      throw new BadInputException(
          "The true map has %s pixels and the result's %s. Give the maps of the same image."
              .formatted(truth.length, found.length));
    }
    return Numbers.median(
        IntStream.range(0, truth.length)
            .filter(i -> Float.isFinite(truth[i]))
            .mapToDouble(i -> Float.isFinite(found[i]) ? Math.abs(found[i] / truth[i] - 1.0) : 1)
            .toArray());
  }

  /** A cube's spectra, interpolated linearly on an axis. */
  public static double[][] spectra(Cube cube, Axis axis) {
    Resampler resampler = new Resampler(cube.info().requireAxis(), axis);
    float[][] own = (cube instanceof ArrayCube held ? held : ArrayCube.copyOf(cube)).spectra();
    return Arrays.stream(own).map(Doubles::of).map(resampler::apply).toArray(double[][]::new);
  }

  /** Below 1800 and from 2800 to 3600 1/cm: where biological matter has its bands. */
  static int[] absorbingBands(Axis axis) {
    int[] bands =
        IntStream.range(0, axis.size())
            .filter(i -> axis.at(i) < 1800 || (axis.at(i) > 2800 && axis.at(i) < 3600))
            .toArray();
    if (bands.length == 0) {
      throw nothingAbsorbs();
    }
    return bands;
  }

  /** These bands of the spectrum, scaled to an RMS of 1; NaN if they cannot be. */
  static double[] unitRms(double[] spectrum, int[] bands) {
    double[] chosen = Doubles.pick(spectrum, bands);
    double rms = Doubles.rms(chosen);
    Arrays.setAll(chosen, i -> chosen[i] / rms);
    return chosen;
  }

  private static double[] mean(double[][] spectra, int[] pixels, int[] bands) {
    double[] mean = new double[bands.length];
    for (int pixel : pixels) {
      double[] scaled = unitRms(spectra[pixel], bands);
      Arrays.setAll(mean, i -> mean[i] + scaled[i] / pixels.length);
    }
    return mean;
  }

  private static double cosine(double[] a, double[] b) {
    return Doubles.dot(a, b) / Math.max(Math.sqrt(Doubles.dot(a, a) * Doubles.dot(b, b)), 1e-9);
  }

  private static String shape(CubeInfo info) {
    return info.table() ? Integer.toString(info.pixels()) : info.width() + " x " + info.height();
  }

  private static BadInputException nothingAbsorbs() {
    return new BadInputException(
        "There is no band to score below 1800 1/cm or from 2800 to 3600. Give spectra and a truth"
            + " that share some of those wavenumbers.");
  }
}
