package org.miej.run;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.io.Formats;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.Efficiencies;
import org.miej.optics.Instrument;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.run.plan.MemoryRun;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;

/** Simulated images that plain EMSC corrects exactly: protein on a sloping baseline. */
public final class Scenes {
  public static final Axis AXIS = Axis.even(1000, 4000, 376);

  private Scenes() {}

  /** Each pixel has protein of its own height, a baseline of its own, and noise. */
  public static ArrayCube image(
      int width, int height, Axis axis, double noise, IntToDoubleFunction amideHeight) {
    double[] protein = Material.PROTEIN.spectrum().on(axis);
    Random random = new Random(7);
    float[][] spectra = new float[width * height][axis.size()];
    for (int pixel = 0; pixel < spectra.length; pixel++) {
      double offset = 0.05 * random.nextDouble();
      double slope = 2e-5 * random.nextDouble();
      for (int band = 0; band < axis.size(); band++) {
        spectra[pixel][band] =
            (float)
                (amideHeight.applyAsDouble(pixel) * protein[band]
                    + offset
                    + slope * axis.at(band)
                    + noise * random.nextGaussian());
      }
    }
    return new ArrayCube(CubeInfo.image(width, height, axis), spectra);
  }

  /** Each pixel is a sphere of protein in axial light, as a prior can be learnt from. */
  public static ArrayCube spheres(int width, int height, Axis axis, double leastRadiusUm) {
    Axis rising = axis.ascending();
    double[] protein = Material.PROTEIN.spectrum().on(rising);
    double[] k = Doubles.of(protein.length, band -> 0.17 * protein[band] * 1655 / rising.at(band));
    double[] n = Doubles.map(KramersKronig.of(rising).apply(k), swing -> 1.3 + swing);
    Mie mie = new Mie(Instrument.axial(0.65));
    Random random = new Random(7);
    float[][] spectra = new float[width * height][];
    for (int pixel = 0; pixel < spectra.length; pixel++) {
      Efficiencies light = mie.spectrum(leastRadiusUm + 0.1 * pixel, rising.toArray(), n, k);
      double[] record =
          Doubles.of(
              k.length, band -> light.absorbance(band, 0.18) + 0.001 * random.nextGaussian());
      spectra[pixel] = Vectors.toFloats(new Spectrum("", rising, record).on(axis));
    }
    return new ArrayCube(CubeInfo.image(width, height, axis), spectra);
  }

  public static ArrayCube cells(int width, int height) {
    return image(width, height, AXIS, 0.001, pixel -> 0.2 + 0.01 * (pixel % 17));
  }

  /** Settings for the quickest method, with these keys and values on top. */
  public static Settings quick(String... keysAndValues) {
    String[] all = new String[keysAndValues.length + 4];
    System.arraycopy(new String[] {"method", "emsc", "maps", "none"}, 0, all, 0, 4);
    System.arraycopy(keysAndValues, 0, all, 4, keysAndValues.length);
    return Settings.of(all);
  }

  public static Path save(Cube cube, Path file) {
    Formats.write(cube, file);
    return file;
  }

  public static ArrayCube load(Path file) {
    try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
      return ArrayCube.copyOf(cube);
    }
  }

  /** A run's spectra and statuses, in memory. */
  public record Outcome(float[][] spectra, int[] status, Axis axis, Report report) {}

  public static Outcome correct(Job job) {
    Result result = MemoryRun.correct(job, Monitor.SILENT);
    float[] codes = result.map(MapSpec.STATUS).orElseThrow();
    int[] status = IntStream.range(0, codes.length).map(pixel -> (int) codes[pixel]).toArray();
    return new Outcome(
        ArrayCube.copyOf(result.spectra()).spectra(),
        status,
        result.info().requireAxis(),
        result.report());
  }

  public static Outcome correct(Cube cube, String... keysAndValues) {
    return correct(new Job(cube, quick(keysAndValues)));
  }
}
