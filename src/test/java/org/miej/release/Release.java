package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.miej.cli.Main;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;

/** What a release offered and wrote. Later versions may add to it, so its files never change. */
enum Release {
  FIRST("0.1.0", 16, 12, Axis.even(1000, 4000, 251), 1.1),
  SECOND("0.2.0", 20, 14, Axis.even(1000, 3992, 188), 2.2);

  final Path folder;

  /** That of {@code cells.hdr}, and of its results. */
  final CubeInfo image;

  Release(String version, int width, int height, Axis axis, double pixelUm) {
    folder = Path.of("src/test/resources/org/miej/release", version).toAbsolutePath();
    image = CubeInfo.image(width, height, axis).withPixelSize(pixelUm, pixelUm);
  }

  /** Unpacks the files that it wrote; {@code cells.hdr} was the input of the corrections. */
  void unpack(Path into) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(folder.resolve("files.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = into.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }

  /** Runs today's command line, which must succeed, and returns all that it printed. */
  static String miej(Object... words) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    int status =
        Main.run(Arrays.stream(words).map(String::valueOf).toArray(String[]::new), out, out);
    String text = printed.toString(StandardCharsets.UTF_8);
    assertThat(status).as(text).isZero();
    return text;
  }

  /** Corrects the input with today's command line, and returns the report. */
  static JsonObject correct(Path input, Path out, String... flags) throws IOException {
    miej(Stream.concat(Stream.of("correct", input, "--out", out), Stream.of(flags)).toArray());
    return json(out.resolve("report.json"));
  }

  static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
