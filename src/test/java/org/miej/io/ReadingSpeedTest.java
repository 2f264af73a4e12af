package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.io.cube.EachSpectrum;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Prints how fast each format is read. Values and memory are asserted, never times. */
@Tag("long")
class ReadingSpeedTest {
  private static final int BANDS = 1000;
  private static final int BLOCK = 256;

  @TempDir Path folder;

  @Test
  void openCubeHoldsLittleOfItsValues() throws Exception {
    String report = ChildJvm.runOptimised(folder, 256, ReadingSpeedTest.class);
    System.out.println(report);
    // The larger cube has 51 MB of values, of which a spool keeps at most 8 in memory.
    assertThat(report.lines().map(line -> Double.valueOf(line.replaceAll(".*ms, | MB held", ""))))
        .hasSize(10)
        .allSatisfy(heldMb -> assertThat(heldMb).isLessThan(16));
  }

  /** Takes a folder. */
  public static void main(String[] arguments) throws IOException {
    for (String ending : List.of("hdr", "tif", "mat", "csv", "tab")) {
      for (int height : new int[] {10, 100}) {
        CubeInfo info = CubeInfo.image(128, height, Axis.even(1000, 3997, BANDS));
        Path file = Path.of(arguments[0], "speed." + ending);
        Formats.write(new EachSpectrum(info, ReadingSpeedTest::fill), file);
        long nanos = Long.MAX_VALUE;
        for (int round = 0; round < (height == 10 ? 5 : 2); round++) {
          long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
          try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
            readAll(cube);
          }
          nanos =
              Math.min(
                  nanos, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        long before = heapInUse();
        try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
          System.out.printf(
              Locale.ROOT,
              "%s: %d spectra, %.0f ms, %.1f MB held%n",
              ending,
              cube.info().pixels(),
              nanos / 1e6,
              (heapInUse() - before) / 1e6);
        }
      }
    }
  }

  private static void fill(int pixel, float[] spectrum) {
    SplittableRandom random = new SplittableRandom(pixel);
    for (int band = 0; band < BANDS; band++) {
      spectrum[band] = (float) random.nextDouble();
    }
  }

  private static void readAll(Cube cube) {
    float[][] block = new float[BLOCK][BANDS];
    for (int first = 0; first < cube.info().pixels(); first += BLOCK) {
      cube.read(first, BLOCK, block);
      float[] last = new float[BANDS];
      fill(first + BLOCK - 1, last);
      if (!Arrays.equals(block[BLOCK - 1], last)) {
        throw new AssertionError("The block from pixel " + first + " differs");
      }
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
