package org.miej.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.correct.network.LibraryEntry;
import org.miej.fdtd.library.Library;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Quantity;

/** The verbs shape and train. */
class ShapeVerbTest {
  private static final List<LibraryEntry> UNSEEN =
      Library.builtIn().entries().stream()
          .filter(e -> e.role() == LibraryEntry.Role.TEST)
          .limit(4)
          .toList();

  @TempDir Path folder;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private int miej(Object... args) {
    PrintStream stream = new PrintStream(printed, true, UTF_8);
    return Main.run(
        Arrays.stream(args).map(Object::toString).toArray(String[]::new), stream, stream);
  }

  /** The cells as a table or a picture, from high wavenumbers to low. */
  private Path write(String name, boolean lastIsInvalid) {
    float[][] spectra = new float[UNSEEN.size()][251];
    for (int i = 0; i < spectra.length * 251; i++) {
      boolean invalid = lastIsInvalid && i / 251 == spectra.length - 1;
      spectra[i / 251][250 - i % 251] =
          invalid ? Float.NaN : (float) UNSEEN.get(i / 251).absorbance()[i % 251];
    }
    Path file = folder.resolve(name);
    Axis axis = Axis.even(4000, 1000, 251);
    CubeInfo info =
        name.endsWith(".csv")
            ? new CubeInfo(
                4,
                1,
                251,
                axis,
                Quantity.ABSORBANCE,
                Double.NaN,
                Double.NaN,
                true,
                List.of(),
                "csv",
                List.of())
            : CubeInfo.image(2, 2, axis);
    Formats.write(new ArrayCube(info, spectra), file);
    return file;
  }

  @Test
  void bandsBeyondTheModelAreLeftOut() throws IOException {
    double[] absorbance = UNSEEN.get(0).absorbance();
    StringBuilder text = new StringBuilder("wavenumber,cell\n");
    for (int band = -12; band < 260; band++) {
      double value = absorbance[Math.max(0, Math.min(250, band))];
      text.append(1000 + 12 * band).append(',').append(value).append('\n');
    }
    Path wide = Files.writeString(folder.resolve("wide.csv"), text);
    Path out = folder.resolve("out");
    assertThat(miej("correct", wide, "--method", "network", "--out", out))
        .as(printed.toString(UTF_8))
        .isZero();
    try (Cube corrected =
        Formats.open(ResultFolder.at(out).orElseThrow().correctedFile(), Settings.DEFAULTS)) {
      assertThat(corrected.info().requireAxis()).isEqualTo(Axis.even(1000, 4000, 251));
    }
    assertThat(miej("shape", wide, "--out", folder.resolve("shape"), "--starts", 1))
        .as(printed.toString(UTF_8))
        .isZero();
  }

  @Test
  void aTableGetsItsSolutionsListed() throws IOException {
    Path out = folder.resolve("out");
    assertThat(miej("shape", write("cells.csv", true), "--out", out, "--starts", 4))
        .as(printed.toString(UTF_8))
        .isZero();
    List<String> lines = Files.readAllLines(out.resolve("shapes.csv"));
    assertThat(lines)
        .startsWith(
            "spectrum,solution,rx,ry,rz,k,misfit,rx_min,rx_max,ry_min,ry_max,rz_min,rz_max,status");
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[4]))
        .isCloseTo(UNSEEN.get(0).cell().rz(), withinPercentage(13));
    assertThat(lines.get(1)).endsWith(",0");
    assertThat(lines.get(lines.size() - 1)).endsWith("NaN,2");
    assertThat(miej("shape", folder.resolve("cells.csv"), "--out", out)).isEqualTo(2);
  }

  @Test
  void anImageGetsMaps() {
    Path image = write("cells.hdr", false);
    Path out = folder.resolve("out");
    assertThat(miej("shape", image)).isEqualTo(2);
    assertThat(miej("shape", image, "--out", out, "--na", 0.4)).isEqualTo(2);
    assertThat(miej("shape", image, "--out", out, "--mask", "none"))
        .as(printed.toString(UTF_8))
        .isZero();
    try (Cube rz = Formats.open(out.resolve("rz.tif"), Settings.DEFAULTS)) {
      for (int pixel = 0; pixel < UNSEEN.size(); pixel++) {
        assertThat((double) rz.spectrum(pixel)[0])
            .isCloseTo(UNSEEN.get(pixel).cell().rz(), withinPercentage(13));
      }
    }
    assertThat(out.resolve("ry_max.tif")).exists();
  }

  @Test
  void theCommandThatARefusalNamesTrainsAModelThatWorks() {
    Path table = write("cells.csv", false);
    Path model = folder.resolve("my.json");
    Path out = folder.resolve("out");
    assertThat(miej("correct", table, "--method", "network", "--range", "1300-1800", "--out", out))
        .isEqualTo(2);
    assertThat(printed.toString(UTF_8)).contains("miej train --range 1300-1792 --out my.json");
    assertThat(miej("train", "--range", "1300-1792", "--out", model, "--effort", 0.001)).isZero();
    assertThat(printed.toString(UTF_8)).containsPattern("\ntest,\\d+,");
    assertThat(
            miej(
                "correct",
                table,
                "--method",
                "network",
                "--range",
                "1300-1800",
                "--out",
                out,
                "--model",
                model,
                "--maps",
                "none"))
        .isZero();
    assertThat(miej("train", "--range", "900-1800", "--out", folder.resolve("other.json")))
        .isEqualTo(2);
  }
}
