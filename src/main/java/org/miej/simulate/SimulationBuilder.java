package org.miej.simulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.miej.numerics.Vectors;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;

/** A simulation while it is filled. Threads may put different pixels at once. */
final class SimulationBuilder {
  /** The detector tells no less light than this from none. */
  private static final double DARKEST = 1e-4;

  private final CubeInfo info;
  private final float[][] measured;
  private final float[][] pure;
  private final Map<String, float[]> maps = new LinkedHashMap<>();

  /** Refuses what would not fit in memory. Every pixel must then be put. */
  SimulationBuilder(CubeInfo info) {
    long bytes = (2L * Float.BYTES * info.bands() + 100) * info.pixels();
    long available = spareBytes();
    if (bytes > available) {
      throw new BadInputException(
          "The simulation needs "
              + (bytes >> 20)
              + " MB, and Java can spare "
              + (available >> 20)
              + " MB. Ask for fewer spectra or a larger 'step', or give Java more memory.");
    }

    this.info = info;
    measured = new float[info.pixels()][];
    pure = new float[info.pixels()][];
  }

  static long spareBytes() {
    return Runtime.getRuntime().maxMemory() / 4 * 3;
  }

  static double absorbanceOf(double light) {
    return -Math.log10(Math.max(DARKEST, light));
  }

  void put(int pixel, Specimen specimen) {
    measured[pixel] = Vectors.toFloats(specimen.absorbance());
    pure[pixel] = Vectors.toFloats(specimen.pure());
    synchronized (maps) {
      specimen
          .truth()
          .forEach(
              (name, value) ->
                  maps.computeIfAbsent(name, unused -> missing(info.pixels()))[pixel] =
                      value.floatValue());
    }
  }

  /** Adds white noise and a flat offset, each of this standard deviation. */
  void disturb(int pixel, double noise, double offset, RandomStream random) {
    double level = offset * random.normal();
    for (int band = 0; band < info.bands(); band++) {
      measured[pixel][band] += (float) (level + noise * random.normal());
    }
  }

  /** The same with the noise in the light, so that it grows in absorbance where little is left. */
  void disturbLight(int pixel, double noise, double offset, RandomStream random) {
    double level = offset * random.normal();
    for (int band = 0; band < info.bands(); band++) {
      double light =
          Math.exp(-Math.log(10) * measured[pixel][band]) + Math.log(10) * noise * random.normal();
      measured[pixel][band] = (float) (level + absorbanceOf(light));
    }
  }

  Simulation finish() {
    return new Simulation(
        new ArrayCube(info, measured),
        new ArrayCube(info, pure),
        Collections.unmodifiableMap(maps));
  }

  private static float[] missing(int length) {
    float[] values = new float[length];
    Arrays.fill(values, Float.NaN);
    return values;
  }
}
