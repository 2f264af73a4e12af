package org.miej;

import java.nio.file.Path;
import java.util.Optional;
import org.miej.io.Formats;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Small cubes for the tests of the front ends. */
public final class Cubes {
  public static final Path SAMPLE = Path.of("sample-data", "cells.hdr").toAbsolutePath();

  private static final Path SMALL =
      Path.of("src/test/resources/org/miej/small.hdr").toAbsolutePath();

  private Cubes() {}

  public static ArrayCube read(Path file) {
    try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
      return ArrayCube.copyOf(cube);
    }
  }

  /**
   * 16 x 12 simulated pixels: separate cells with no halos, on an empty background. The pixels are
   * too large for the slow fit of a whole image.
   */
  public static ArrayCube small() {
    ArrayCube stored = read(SMALL);
    return new ArrayCube(
        CubeInfo.image(16, 12, stored.info().requireAxis()).withPixelSize(11, 11),
        stored.spectra());
  }

  /** Writes {@link #small} to the file, and returns that. */
  public static Path writeSmall(Path file) {
    Formats.write(small(), file);
    return file;
  }

  /** The values of a one-band file, such as a map. */
  public static float[] plane(Path file) {
    ArrayCube map = read(file);
    float[][] plane = new float[1][map.info().pixels()];
    map.readBands(0, 1, plane);
    return plane[0];
  }

  /** The values of the map with this name in a result's folder. */
  public static Optional<float[]> map(Path folder, String name) {
    ResultFolder done = ResultFolder.at(folder).orElseThrow();
    return done
        .maps(done.report().maps().stream().filter(map -> map.name().equals(name)).toList())
        .values()
        .stream()
        .findAny();
  }

  /** For each spectrum, the RMS by which the second result differs, over that of the first. */
  public static double[] relativeDifferences(float[][] first, float[][] second) {
    return Doubles.of(
        first.length,
        i ->
            Doubles.rms(Doubles.minus(Doubles.of(first[i]), Doubles.of(second[i])))
                / Doubles.rms(Doubles.of(first[i])));
  }
}
