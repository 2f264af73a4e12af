package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.option.Settings;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;

/** The synthetic image that every generated file and every fixture holds. */
final class Truth {
  static final int WIDTH = 5;
  static final int HEIGHT = 3;
  static final int PIXELS = WIDTH * HEIGHT;
  static final int BANDS = 12;
  static final double PIXEL_UM = 5.5;
  static final Axis AXIS = Axis.even(1000, 1044, BANDS);
  static final List<String> NAMES = IntStream.range(0, PIXELS).mapToObj(i -> "cell " + i).toList();

  private Truth() {}

  /** Different for every pixel and band, in no order along the bands, and exact as a float. */
  static float value(int x, int y, int band) {
    return (x + 10 * y) / 64f + band * 7 % 12 / 1024f;
  }

  static float value(int pixel, int band) {
    return value(pixel % WIDTH, pixel / WIDTH, band);
  }

  static float[][] spectra() {
    float[][] spectra = new float[PIXELS][BANDS];
    for (int i = 0; i < PIXELS * BANDS; i++) {
      spectra[i / BANDS][i % BANDS] = value(i / BANDS, i % BANDS);
    }
    return spectra;
  }

  static ArrayCube image() {
    return new ArrayCube(
        CubeInfo.image(WIDTH, HEIGHT, AXIS).withPixelSize(PIXEL_UM, PIXEL_UM), spectra());
  }

  /** Reads a file whole, and checks that blocks of any size and bands give the same values. */
  static ArrayCube read(Path file, String... options) {
    try (Cube cube = Formats.open(file, Settings.of(options))) {
      ArrayCube whole = ArrayCube.copyOf(cube);
      CubeInfo info = cube.info();
      for (int size : new int[] {1, 4, 7}) {
        // From the end, so that no read is served by one before it.
        for (int first = Math.min(info.pixels(), 96) - size; first >= 0; first -= size) {
          float[][] block = new float[size][info.bands()];
          cube.read(first, size, block);
          assertThat(
                  Arrays.deepEquals(
                      block, Arrays.copyOfRange(whole.spectra(), first, first + size)))
              .isTrue();
        }
      }
      float[][] band = new float[1][info.pixels()];
      float[][] expected = new float[1][info.pixels()];
      cube.readBands(info.bands() - 1, 1, band);
      whole.readBands(info.bands() - 1, 1, expected);
      assertThat(Arrays.equals(band[0], expected[0])).isTrue();
      return whole;
    }
  }

  static void assertValues(ArrayCube cube) {
    assertThat(Arrays.deepToString(cube.spectra())).isEqualTo(Arrays.deepToString(spectra()));
  }

  static void assertList(ArrayCube cube) {
    assertValues(cube);
    assertThat(cube.info().axis()).isEqualTo(AXIS);
    assertThat(cube.info().table()).isTrue();
  }

  static void assertImage(ArrayCube cube) {
    assertValues(cube);
    assertThat(cube.info().axis()).isEqualTo(AXIS);
    assertThat(cube.info().table()).isFalse();
    assertThat(cube.info().width()).isEqualTo(WIDTH);
  }

  static void assertCalibratedImage(ArrayCube cube) {
    assertImage(cube);
    assertThat(cube.info().pixelWidthUm()).isEqualTo(PIXEL_UM);
    assertThat(cube.info().pixelHeightUm()).isEqualTo(PIXEL_UM);
  }

  static List<String> column(Cube cube, String title) {
    return cube.info().columns().stream()
        .filter(column -> column.title().equals(title))
        .findFirst()
        .map(Column::values)
        .orElse(List.of());
  }

  static void assertRefused(Path file, String cause, String... options) {
    assertThatThrownBy(() -> read(file, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
