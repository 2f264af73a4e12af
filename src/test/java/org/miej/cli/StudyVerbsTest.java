package org.miej.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Shared;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.simulate.Simulator;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.Spectrum;
import org.miej.sphere.Bead;

/** The verbs simulate, score, compare and sphere. */
class StudyVerbsTest {
  @TempDir Path folder;
  private String printed = "";

  /** Runs a command in which {@code @} stands for the test's folder. */
  private int miej(String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Arrays.stream(command.split(" "))
            .map(w -> w.replace("@", folder + "/"))
            .toArray(String[]::new);
    int status =
        Main.run(words, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    printed = (status == 0 ? out : err).toString(UTF_8);
    return status;
  }

  private void succeeds(String command) {
    assertThat(miej(command)).as(() -> printed).isZero();
  }

  private void refuses(String command, String words) {
    assertThat(miej(command)).isEqualTo(2);
    assertThat(printed).contains(words);
  }

  private JsonObject json(String file) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(file))).getAsJsonObject();
  }

  @Test
  @Tag("slow")
  void theSampleIsWhatItsCommandMakes() {
    // The first bands of a simulation do not depend on how many follow.
    Cube fresh =
        Simulator.simulate(Settings.of("round", "3", "rays", "64", "range", "1000-1120"))
            .measured();
    try (Cube sample = Formats.open(Path.of("sample-data", "cells.hdr"), Settings.DEFAULTS)) {
      for (int pixel = 0; pixel < fresh.info().pixels(); pixel += 37) {
        assertThat(Arrays.copyOf(sample.spectrum(pixel), fresh.info().bands()))
            .containsExactly(fresh.spectrum(pixel), within(1e-6f));
      }
    }
  }

  @Test
  void simulatesWithoutLosingOrMixingResults() {
    succeeds("simulate @a.hdr --kind spheres --count 4");
    assertThat(folder.resolve("a-alpha0.tif")).exists();
    refuses("simulate @a.hdr --kind dome --count 4", "--overwrite");
    succeeds("simulate @a.hdr --kind no-scatter --count 4 --overwrite");
    assertThat(folder.resolve("a-alpha0.tif")).doesNotExist();
    succeeds("score @a-pure.hdr @a.hdr");
    assertThat(JsonParser.parseString(printed).getAsJsonObject().get("error").getAsDouble())
        .isBetween(0.001, 0.2);
    succeeds("simulate @one.csv --kind no-scatter --count 1");
    refuses("simulate @one.csv --reference @one-pure.csv --overwrite", "is an input");
    refuses("score @a-pure.hdr @one.csv", "same image");
    refuses("score @a-pure.hdr @", "no finished correction");
    refuses("simulate @a.png", "names no format");
  }

  @Test
  void comparesWhatCorrectWouldGive() throws IOException {
    succeeds("simulate @a.hdr --width 16 --height 12 --step 16 --rays 4");
    succeeds("compare @a.hdr --truth @a-pure.hdr --methods emsc,kohler --polynomial 3 --out @c");
    assertThat(printed.lines().map(line -> line.split(" ", -1)[0]))
        .containsExactly("method", "input", "emsc", "kohler", "truth");
    JsonObject emsc = json("c/report.json").getAsJsonObject("figures").getAsJsonObject("emsc");
    succeeds("correct @a.hdr --method emsc --polynomial 3 --maps none --out @e");
    succeeds("score @a-pure.hdr @e");
    assertThat(JsonParser.parseString(printed).getAsJsonObject().get("error").getAsDouble())
        .isCloseTo(emsc.get("error").getAsDouble(), within(1e-5));
    refuses("compare @a.hdr --methods emsc --out @e --overwrite", "holds a correction");
    refuses("compare @a.hdr --methods emsc,magic", "some of");
    refuses("compare @a.hdr --methods rubber-band --polynomial 3", "None of the methods");
    refuses("sphere @a.hdr --out @s", "--spectrum");
  }

  @Test
  @Tag("slow")
  void readsASphereFromDescendingTransmittanceWithAGap() throws IOException {
    Spectrum bead = Bead.polymer().spectrum(Axis.even(4000, 1000, 376), 3, 0.5, 0.2, 0);
    List<String> lines = new ArrayList<>(List.of("wavenumber,transmittance"));
    for (int band = 0; band < 376; band++) {
      if (Math.abs(bead.axis().at(band) - 2350) > 60) {
        lines.add(bead.axis().at(band) + "," + Math.pow(10, -bead.values()[band]));
      }
    }
    Files.write(folder.resolve("a&b.csv"), lines);
    succeeds("sphere @a&b.csv --na 0.5 --radius-range 2-5 --out @s");
    assertThat(json("s/report.json").get("radius_um").getAsDouble())
        .isCloseTo(3, withinPercentage(1));
    List<String> index = Files.readAllLines(folder.resolve("s/index.csv"));
    assertThat(index)
        .hasSameSizeAs(lines)
        .startsWith("wavenumber,n,k,absorbance")
        .noneMatch(line -> line.contains("NaN"));
    assertThat(index.get(1)).startsWith("4000");
    assertThat(folder.resolve("s/report.html")).content().contains("a&amp;b.csv");
    refuses("sphere @a&b.csv --out @s", "--overwrite");
  }

  @Test
  @Tag("slow")
  void retrievesTheBenchmarksBead() throws IOException {
    Files.copy(Shared.file("benchmark/pmma-bead.csv"), folder.resolve("bead.csv"));
    succeeds("sphere @bead.csv --na 0.65 --out @s");
    assertThat(json("s/report.json").get("radius_um").getAsDouble())
        .isCloseTo(4.4, withinPercentage(2));
    assertThat(json("s/report.json").get("ambiguous").getAsBoolean()).isFalse();
    Spectrum truth = Shared.spectra(Shared.file("benchmark/pmma-bead-true-k.csv")).get(0);
    Spectrum k = Shared.spectra(folder.resolve("s/index.csv")).get(1);
    assertThat(Bead.correlation(k, truth)).isGreaterThan(0.95);
  }
}
