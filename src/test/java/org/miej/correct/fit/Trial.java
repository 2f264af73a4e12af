package org.miej.correct.fit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.miej.FixedHost;
import org.miej.Shared;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.io.Formats;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.simulate.Score;
import org.miej.simulate.Scorer;
import org.miej.simulate.Simulation;
import org.miej.simulate.Simulator;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.Numbers;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;

/** Spectra to correct, with whatever is known of their truth. */
record Trial(
    Axis axis,
    Spectrum reference,
    double na,
    double[][] measured,
    double[][] pure,
    Map<String, float[]> truth) {

  /** A fresh draw around the built-in reference, from the simulator's options. */
  static Trial draw(String kind, double na, String... options) {
    return draw(ProteinReference.spectrum(), kind, na, options);
  }

  static Trial draw(Spectrum reference, String kind, double na, String... options) {
    Settings settings =
        Settings.of(options)
            .with(Simulator.KIND, kind)
            .with(InstrumentOptions.NA, Double.toString(na));
    Simulation drawn = Simulator.simulate(settings, reference);
    Axis axis = drawn.axis();
    return new Trial(
        axis,
        reference,
        na,
        Scorer.spectra(drawn.measured(), axis),
        Scorer.spectra(drawn.pure(), axis),
        drawn.maps());
  }

  /** A set of the shared benchmark, with the NA in its name. */
  static Trial benchmark(String name) {
    String stem = "benchmark/" + name;
    double na = name.contains("-na") ? Integer.parseInt(name.split("-na", 2)[1]) / 100.0 : 0.65;
    Trial trial = measured(stem + ".hdr");
    Map<String, float[]> truth = new HashMap<>();
    if (Files.exists(Shared.file(stem + "-truth.csv"))) {
      truth.put("alpha0", column(stem + "-truth.csv", 0));
      truth.put("gamma", column(stem + "-truth.csv", 1));
    }
    return new Trial(
        trial.axis,
        trial.reference,
        na,
        trial.measured,
        measured(stem + "-pure.hdr").measured,
        truth);
  }

  /** Bassan's published simulation, in which scatter is added to the absorbance. */
  static Trial bassan() {
    Trial trial = measured("data/mie/Simulated_Sept.mat", "dataset", "Sc_Spectra");
    double[][] pure = measured("data/mie/Simulated_Sept.mat", "dataset", "Spectra").measured;
    return new Trial(trial.axis, trial.reference, trial.na, trial.measured, pure, Map.of());
  }

  /** Shared spectra with no truth, on the bands that Matrigel covers. */
  static Trial measured(String file, String... reading) {
    Spectrum matrigel = Shared.matrigel();
    try (Cube cube = Formats.open(Shared.file(file), Settings.of(reading))) {
      double[] all = cube.info().requireAxis().ascending().toArray();
      Axis axis = Axis.of(Arrays.stream(all).filter(matrigel.axis().range()::contains).toArray());
      return new Trial(axis, matrigel, 0.65, Scorer.spectra(cube, axis), new double[0][], Map.of());
    }
  }

  static Spectrum spectrum(String file) {
    try (Cube cube = Formats.open(Shared.file(file), Settings.DEFAULTS)) {
      Axis axis = cube.info().requireAxis();
      return new Spectrum(file, axis, Scorer.spectra(cube, axis)[0]);
    }
  }

  static float[] column(String file, int column) {
    try {
      List<String> lines = Files.readAllLines(Shared.file(file));
      return Vectors.toFloats(
          lines.stream()
              .skip(1)
              .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
              .toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What an instrument makes of a pure absorbance. */
  interface Distortion {
    double record(double pure, double wavenumber, double[] draws);
  }

  /**
   * The same chemistry recorded another way, with four even draws a spectrum and noise of 0.001.
   */
  Trial recordedAs(Distortion distortion) {
    Random random = new Random(1);
    double[][] recorded = new double[pure.length][axis.size()];
    for (int i = 0; i < pure.length; i++) {
      double[] draws = random.doubles(4).toArray();
      for (int band = 0; band < axis.size(); band++) {
        recorded[i][band] =
            distortion.record(pure[i][band], axis.at(band), draws) + 0.001 * random.nextGaussian();
      }
    }
    return new Trial(axis, reference, na, recorded, pure, Map.of());
  }

  Trial withNoise(double deviation) {
    Random random = new Random(4);
    double[][] noisy =
        rows(
            measured.length,
            i ->
                Arrays.stream(measured[i])
                    .map(v -> v + deviation * random.nextGaussian())
                    .toArray());
    return new Trial(axis, reference, na, noisy, pure, truth);
  }

  Trial told(Spectrum otherReference, double otherNa) {
    return new Trial(axis, otherReference, otherNa, measured, pure, truth);
  }

  Problem problem(String... options) {
    Settings settings = Settings.of(options).with(InstrumentOptions.NA, Double.toString(na));
    return FixedHost.problem(axis, reference.on(axis), settings, measured);
  }

  Block correct(Method method, String... options) {
    return FixedHost.correct(method.prepare(problem(options)), measured);
  }

  Block fit(String... options) {
    return correct(new MieFit(), options);
  }

  static double[][] spectra(Block block) {
    return rows(block.count(), block::corrected);
  }

  private static double[][] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }

  Score score(Block block) {
    return score(axis, pure, spectra(block));
  }

  double error(Block block, int spectrum) {
    return score(axis, new double[][] {pure[spectrum]}, new double[][] {block.corrected(spectrum)})
        .error();
  }

  /**
   * Of spectra that are smoothed by a Gaussian of 8 1/cm, so that painting over noise earns little.
   */
  static Score score(Axis axis, double[][] pure, double[][] found) {
    return Scorer.score(
        axis,
        rows(pure.length, i -> smoothed(axis, pure[i])),
        rows(found.length, i -> smoothed(axis, found[i])));
  }

  private static double[] smoothed(Axis axis, double[] spectrum) {
    int reach = (int) (40 / axis.step());
    double[] bell = Doubles.of(reach + 1, lag -> Math.exp(-Math.pow(lag * axis.step() / 8, 2) / 2));
    return Doubles.of(
        spectrum.length,
        band -> {
          double sum = 0;
          double total = 0;
          for (int i = Math.max(0, band - reach); i <= band + reach && i < spectrum.length; i++) {
            sum += bell[Math.abs(i - band)] * spectrum[i];
            total += bell[Math.abs(i - band)];
          }
          return sum / total;
        });
  }

  /** The score of handing back the reference. */
  Score referenceScore() {
    double[] values = reference.on(axis);
    return score(axis, pure, rows(pure.length, i -> values));
  }

  /** The median relative error of a map, where NaN counts as an error of 1. */
  double mapError(Block block, MapSpec map) {
    float[] expected = truth.get(map.name());
    double[] errors = new double[expected.length];
    Arrays.setAll(errors, i -> Math.abs(block.map(map)[i] / expected[i] - 1));
    return Numbers.median(Arrays.stream(errors).map(e -> Double.isNaN(e) ? 1 : e).toArray());
  }

  /** The share of a map's values that lie within twice their stated uncertainty of the truth. */
  double coverage(Block block, MapSpec map, MapSpec uncertainty) {
    float[] expected = truth.get(map.name());
    double[] found = block.map(map);
    return IntStream.range(0, expected.length)
        .filter(i -> !Double.isNaN(found[i]))
        .map(i -> Math.abs(expected[i] / found[i] - 1) <= 2 * block.map(uncertainty)[i] ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }
}
