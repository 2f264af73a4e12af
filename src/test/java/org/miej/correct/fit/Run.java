package org.miej.correct.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.miej.Shared;
import org.miej.correct.MapSpec;
import org.miej.numerics.Vectors;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.run.Job;
import org.miej.run.plan.MemoryRun;
import org.miej.simulate.Scorer;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

/** Spectra before and after a run such as a user starts, on the result's ascending axis. */
record Run(Axis axis, List<String> names, double[][] raw, double[][] corrected, Result result) {
  static Run of(String sharedFile, String... options) {
    Path file = Shared.file(sharedFile);
    try (Job job = Job.open(file, Settings.of(options))) {
      return of(job);
    }
  }

  static Run of(Axis axis, double[]... spectra) {
    return of(CubeInfo.image(spectra.length, 1, axis), spectra, "mask none");
  }

  /** The options are keys and values, with a space between each two. */
  static Run of(CubeInfo info, double[][] spectra, String options) {
    float[][] floats = Arrays.stream(spectra).map(Vectors::toFloats).toArray(float[][]::new);
    return of(
        new Job(
            new ArrayCube(info, floats),
            Settings.of(("input absorbance " + options).split(" ", -1))));
  }

  static Run of(Job job) {
    Result result = MemoryRun.correct(job, Monitor.SILENT);
    Axis axis = result.spectra().info().requireAxis().ascending();
    return new Run(
        axis,
        job.cube().info().names(),
        Scorer.spectra(job.cube(), axis),
        Scorer.spectra(result.spectra(), axis),
        result);
  }

  /** Prints a figure for the accuracy page, and hands it on. */
  static double figure(String label, double value) {
    System.out.printf(Locale.ROOT, "%s: %.3f%n", label, value);
    return value;
  }

  float[] map(MapSpec spec) {
    return result.map(spec).orElseThrow();
  }

  boolean isTrusted(int spectrum) {
    return map(MapSpec.STATUS)[spectrum] == 0;
  }

  double share(IntPredicate test) {
    return (double) IntStream.range(0, raw.length).filter(test).count() / raw.length;
  }

  /** The mean of the bands from one wavenumber to another. */
  double level(double[] spectrum, double low, double high) {
    return Arrays.stream(spectrum, axis.nearest(low), axis.nearest(high) + 1)
        .average()
        .orElseThrow();
  }

  /** The RMS difference where matter absorbs, with both smoothed by 8 1/cm and at an RMS of 1. */
  double error(double[] one, double[] other) {
    return Trial.score(axis, new double[][] {one}, new double[][] {other}).error();
  }
}
