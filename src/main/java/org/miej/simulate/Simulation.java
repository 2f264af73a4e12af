package org.miej.simulate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.miej.numerics.Vectors;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.RangeSet;

/**
 * Simulated spectra with their truth, which is NaN where a pixel has next to no matter.
 *
 * @param measured what the microscope records
 * @param pure each pixel's true spectrum, with a maximum of 1
 * @param maps a value a pixel, by name. Spheres have {@code alpha0}, {@code gamma}, {@code radius}
 *     and {@code index}, in the units of a correction's maps; {@code group} and {@code cell} are
 *     labels. Images and mirrors have {@code thickness}, in micrometres, at every pixel
 */
public record Simulation(ArrayCube measured, ArrayCube pure, Map<String, float[]> maps) {
  /** The true maps that a correction's maps of the same names can be scored against. */
  public static final List<String> PHYSICAL_MAPS = List.of("alpha0", "gamma", "radius", "index");

  /** The maps of all kinds together. */
  public static final List<String> MAPS =
      List.of(
          "alpha0",
          "gamma",
          "radius",
          "index",
          "dome_radius",
          "dome_height",
          "group",
          "cell",
          "thickness");

  public Axis axis() {
    return measured.info().requireAxis();
  }

  /** The same without the bands outside the ranges. */
  Simulation within(RangeSet ranges) {
    int[] bands = axis().bandsIn(ranges);
    return new Simulation(select(measured, bands), select(pure, bands), maps);
  }

  private ArrayCube select(ArrayCube cube, int[] bands) {
    float[][] spectra = new float[cube.spectra().length][bands.length];
    for (int pixel = 0; pixel < spectra.length; pixel++) {
      for (int i = 0; i < bands.length; i++) {
        spectra[pixel][i] = cube.spectra()[pixel][bands[i]];
      }
    }
    return new ArrayCube(cube.info().withAxis(axis().select(bands)), spectra);
  }

  /** One of the maps, as an image of one band. */
  public ArrayCube mapImage(String name) {
    float[] map = Objects.requireNonNull(maps.get(name), name);
    float[][] pixels = Vectors.transposed(new float[][] {map});
    return new ArrayCube(measured.info().ofMaps(1), pixels);
  }
}
