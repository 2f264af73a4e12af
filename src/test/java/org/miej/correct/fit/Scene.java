package org.miej.correct.fit;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.miej.Shared;
import org.miej.numerics.Doubles;
import org.miej.run.Scenes;
import org.miej.simulate.Scorer;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/** One of the shared scenes, to which a test adds what an instrument or a sample would. */
record Scene(CubeInfo info, double[][] measured, double[][] pure) {
  static final String CONE = "na 0.62 illumination cone obscuration 0.45";

  static Scene named(String name) {
    String stem = "benchmark/scenes/" + name;
    Cube cube = Scenes.load(Shared.file(stem + ".hdr"));
    Axis axis = cube.info().requireAxis();
    return new Scene(
        cube.info(),
        Scorer.spectra(cube, axis),
        Scorer.spectra(Scenes.load(Shared.file(stem + "-pure.hdr")), axis));
  }

  Axis axis() {
    return info.requireAxis();
  }

  /** With this function of the pixel's number and the wavenumber added. */
  Scene plus(DoubleBinaryOperator added) {
    double[][] sums = new double[measured.length][];
    Arrays.setAll(
        sums,
        i ->
            Doubles.of(
                axis().size(),
                band -> measured[i][band] + added.applyAsDouble(i, axis().at(band))));
    return new Scene(info, sums, pure);
  }

  Run correct(String options) {
    return Run.of(info, measured, options);
  }

  /** Of each pixel that has a truth, over the bands that the result has; else NaN. */
  double[] errors(Run run) {
    return Doubles.of(
        pure.length,
        i -> {
          double[] found = run.corrected()[i];
          double[] known = Doubles.map(found, value -> Double.isNaN(value) ? 0 : 1);
          return Doubles.isFinite(pure[i]) && Doubles.max(known) > 0
              ? run.error(
                  Doubles.product(new Spectrum("", axis(), pure[i]).on(run.axis()), known),
                  Doubles.map(found, value -> Double.isNaN(value) ? 0 : value))
              : Double.NaN;
        });
  }

  double error(Run run) {
    return Numbers.median(errors(run));
  }

  /** The share of the pixels with a truth that have status 0 and an error above 0.25. */
  double wrongButTrusted(Run run) {
    double[] errors = errors(run);
    return run.share(i -> run.isTrusted(i) && errors[i] > 0.25)
        / run.share(i -> Doubles.isFinite(pure[i]));
  }
}
