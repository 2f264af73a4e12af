package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.FileBytes;
import org.miej.io.cube.Blocks;
import org.miej.io.cube.EachSpectrum;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Cubes larger than the heap pass through the writers and readers. */
class StreamingTest {
  private static final int BANDS = 1000;

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void binaryFormatsStreamACubeLargerThanTheHeap() throws Exception {
    assertThat(
            ChildJvm.run(folder, 48, StreamingTest.class, "128", "hdr", "tif", "mat", "packed.mat"))
        .contains("packed.mat: 65 MB");
  }

  @Test
  @Tag("long")
  void tablesDoToo() throws Exception {
    assertThat(ChildJvm.run(folder, 48, StreamingTest.class, "128", "csv", "tab"))
        .contains("tab: 65 MB");
  }

  /** Takes a folder, the image's side, and the endings to try. */
  public static void main(String[] arguments) throws IOException {
    int side = Integer.parseInt(arguments[1]);
    CubeInfo info = CubeInfo.image(side, side, Axis.even(1000, 3997, BANDS));
    for (String ending : List.of(arguments).subList(2, arguments.length)) {
      Path file = Path.of(arguments[0], "large." + ending);
      Formats.write(new EachSpectrum(info, StreamingTest::fill), file);
      if (ending.equals("packed.mat")) {
        compress(file);
      }
      try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
        float[] expected = new float[BANDS];
        Blocks.ofSpectra(
            cube,
            (first, count, spectra) -> {
              for (int i = 0; i < count; i++) {
                fill(first + i, expected);
                if (!Arrays.equals(spectra[i], expected)) {
                  throw new AssertionError(ending + " differs at pixel " + (first + i));
                }
              }
            });
        System.out.println(ending + ": " + 4L * cube.info().pixels() * BANDS / 1_000_000 + " MB");
      }
      for (Path output : Formats.outputs(file)) {
        Files.delete(output);
      }
    }
  }

  private static void fill(int pixel, float[] spectrum) {
    for (int band = 0; band < BANDS; band++) {
      spectrum[band] = (pixel * 31 + band * 17) % 1009 / 1024f;
    }
  }

  /** Compresses each variable, as MATLAB does by default. */
  private static void compress(Path file) throws IOException {
    Path plain = Files.move(file, file.resolveSibling("plain"));
    try (Bytes in = new FileBytes(plain);
        RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(in.buffer(0, 128).array());
      for (long at = 128, length; at < in.size(); at += length) {
        length = 8 + in.buffer(at + 4, 4).getInt();
        long tag = out.length();
        out.seek(tag + 8);
        DeflaterOutputStream packed =
            new DeflaterOutputStream(new FileOutputStream(out.getFD()), new Deflater(1), 1 << 16);
        in.stream(at, length).transferTo(packed);
        packed.finish();
        out.seek(tag);
        out.writeInt(Integer.reverseBytes(15));
        out.writeInt(Integer.reverseBytes((int) (out.length() - tag - 8)));
      }
    }
    Files.delete(plain);
  }
}
