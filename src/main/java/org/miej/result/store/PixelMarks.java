package org.miej.result.store;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.miej.io.cube.Blocks;
import org.miej.result.BlankedCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.PlaneCube;

/**
 * What a cube's pixels can be recognised by after it has been copied, cropped or cut to fewer
 * bands: a byte for the value in each of a few bands.
 *
 * @param wavenumbers those of the bands
 * @param planes as {@code planes[band][pixel]}; zero where the spectrum is blank, and only there
 */
record PixelMarks(int width, int height, double[] wavenumbers, byte[][] planes) {
  private static final int BANDS = 24;

  /** Fewer bytes than this could agree with another place by chance. */
  private static final int LEAST_EVIDENCE = 8;

  /** The marks in bands that are spread over the cube's axis. */
  static PixelMarks of(Cube cube) {
    Axis axis = cube.info().requireAxis();
    int count = Math.min(BANDS, axis.size());
    int[] order = axis.ascendingOrder();
    return read(
        cube,
        IntStream.range(0, count)
            .map(i -> order[(2 * i + 1) * axis.size() / (2 * count)])
            .toArray());
  }

  private static PixelMarks read(Cube cube, int[] bands) {
    CubeInfo info = cube.info();
    byte[][] planes = new byte[bands.length][info.pixels()];
    float[] values = new float[bands.length];
    if (cube instanceof PlaneCube held) {
      for (int pixel = 0; pixel < info.pixels(); pixel++) {
        for (int i = 0; i < bands.length; i++) {
          values[i] = held.planes()[bands[i]][pixel];
        }
        mark(values, planes, pixel);
      }
    } else {
      Blocks.ofSpectra(
          cube,
          (first, count, spectra) -> {
            for (int next = 0; next < count; next++) {
              for (int i = 0; i < bands.length; i++) {
                values[i] = spectra[next][bands[i]];
              }
              mark(values, planes, first + next);
            }
          });
    }
    double[] wavenumbers = Arrays.stream(bands).mapToDouble(info.requireAxis()::at).toArray();
    return new PixelMarks(info.width(), info.height(), wavenumbers, planes);
  }

  private static void mark(float[] values, byte[][] planes, int pixel) {
    if (!BlankedCube.isBlank(values)) {
      for (int i = 0; i < values.length; i++) {
        // Adding zero makes -0 into 0, as a text file does.
        planes[i][pixel] = (byte) (1 + Math.floorMod(Float.floatToIntBits(values[i] + 0f), 251));
      }
    }
  }

  boolean isBlank(int pixel) {
    return planes[0][pixel] == 0;
  }

  /** The marks of another cube in those of these bands that it has; empty if it has too few. */
  Optional<PixelMarks> alike(Cube cube) {
    Axis axis = cube.info().requireAxis();
    int[] bands =
        Arrays.stream(wavenumbers)
            .filter(wanted -> Math.abs(axis.at(axis.nearest(wanted)) - wanted) < 0.01)
            .mapToInt(axis::nearest)
            .toArray();
    // One band cannot tell a cleared pixel from a measured one.
    return bands.length < 2 ? Optional.empty() : Optional.of(read(cube, bands));
  }

  /**
   * The pixel at which the top left corner of the part lies; empty if it fits nowhere, or in
   * several places. A blank pixel of the part fits anything, since it may have been cleared.
   */
  OptionalInt cornerOf(PixelMarks part) {
    Axis own = Axis.of(wavenumbers);
    byte[][] shared =
        Arrays.stream(part.wavenumbers)
            .mapToObj(w -> planes[own.nearest(w)])
            .toArray(byte[][]::new);
    int[] telling =
        IntStream.range(0, part.width * part.height).filter(at -> !part.isBlank(at)).toArray();
    boolean whole = part.width == width && part.height == height;
    if (!whole && (long) telling.length * shared.length < LEAST_EVIDENCE) {
      return OptionalInt.empty();
    }
    int[] corners =
        IntStream.range(0, width * height)
            .filter(at -> at % width + part.width <= width && at / width + part.height <= height)
            .filter(at -> fits(shared, at, part, telling))
            .limit(2)
            .toArray();
    return corners.length == 1 ? OptionalInt.of(corners[0]) : OptionalInt.empty();
  }

  /** The number here of a pixel of the part whose corner lies there. */
  int pixelOf(PixelMarks part, int corner, int pixel) {
    return corner + pixel / part.width * width + pixel % part.width;
  }

  private boolean fits(byte[][] shared, int corner, PixelMarks part, int[] telling) {
    for (int pixel : telling) {
      int here = pixelOf(part, corner, pixel);
      for (int band = 0; band < shared.length; band++) {
        if (shared[band][here] != part.planes[band][pixel]) {
          return false;
        }
      }
    }
    return true;
  }
}
