package org.miej.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.Shared;
import org.miej.run.Scenes;

class MainTest {
  @TempDir Path folder;

  private record Exit(int status, String out, String err) {}

  @BeforeEach
  void writeInput() {
    Scenes.save(Scenes.cells(3, 2), folder.resolve("in.hdr"));
  }

  /** Runs words parted by spaces, with ~ for the test's folder. */
  private Exit miej(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    int status =
        Main.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Exit(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private JsonObject report() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("out/report.json")))
        .getAsJsonObject();
  }

  @Test
  void correctsIntoTheContractsFiles() throws IOException {
    Exit exit = miej("correct ~/in.hdr --out ~/out --na=0.4");
    assertThat(exit.status()).as(exit.err()).isZero();
    assertThat(exit.out()).isEmpty();
    assertThat(exit.err()).contains("100%");
    assertThat(folder.resolve("out").toFile().list())
        .contains(
            "corrected.hdr",
            "corrected.dat",
            "alpha0.tif",
            "gamma.tif",
            "radius.tif",
            "index.tif",
            "scale.tif",
            "rmse.tif",
            "iterations.tif",
            "reason.tif",
            "status.tif");
    assertThat(report().get("format_version").getAsInt()).isOne();
    assertThat(report().getAsJsonObject("settings").get("na").getAsString()).isEqualTo("0.4");
    assertThat(report().getAsJsonObject("pixels").get("corrected").getAsInt()).isEqualTo(6);
  }

  @Test
  void aBlownUpFitIsCountedAndWarnedOf() throws IOException {
    Files.copy(
        Shared.file("data/mie/HeLa-controllo_complete-no-baseline.dat"),
        folder.resolve("hela.dat"));
    Exit exit = miej("correct ~/hela.dat --out ~/out --method me-emsc --maps none");
    assertThat(exit.status()).isZero();
    assertThat(exit.err()).contains("poor fit");
    assertThat(report().getAsJsonObject("pixels").get("poor_fit").getAsInt()).isPositive();
    assertThat(Files.readAllLines(folder.resolve("out/maps.csv"))).hasSize(43);
    assertThat(folder.resolve("out/corrected.csv")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "correct ~/absent.hdr --out ~/out | absent.hdr",
        "correct ~/in.hdr | --out needs a value",
        "correct --out ~/out | INPUT",
        "correct ~/in.hdr --out ~/out --iteratons 3 | --iterations",
        "correct ~/in.hdr --out ~/out --na 0,65 | --na cannot be '0,65'",
        "correct ~/in.hdr --out ~/out --na 1.4 | from 0 to",
        "correct ~/in.hdr --out ~/out --na 0.2 --na 0.3 | only once",
        "correct ~/in.hdr --out ~/out --method best | me-emsc",
        "correct ~/in.hdr --out ~/out --threads 1.5 | whole number",
        "correct ~/in.hdr --out ~/out --reference ~/absent.csv | absent.csv",
        "correct ~/in.hdr --out ~/in.dat | is a file",
        "convert ~/in.hdr ~/in.hdr --overwrite | part of the input",
        "convert ~/in.hdr ~/out.png | .tif",
        "repair ~/in.hdr | correct"
      })
  void badInputIsOneMessageAndStatusTwo(String line, String cause) {
    Exit exit = miej(line);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).startsWith("miej: ").contains(cause).hasLineCount(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void convertsUnchangedAndNeverOverwritesUnasked() {
    assertThat(miej("convert ~/in.hdr ~/${HOME}.tif").status()).isZero();
    assertThat(Scenes.load(folder.resolve("${HOME}.tif")).spectra())
        .isDeepEqualTo(Scenes.cells(3, 2).spectra());
    assertThat(miej("convert ~/in.hdr ~/${HOME}.tif").err()).contains("--overwrite");
  }

  @Test
  void infoIsOneJsonObject() {
    JsonObject info = JsonParser.parseString(miej("info ~/in.hdr").out()).getAsJsonObject();
    assertThat(info.get("width").getAsInt()).isEqualTo(3);
    assertThat(info.get("last_wavenumber").getAsDouble()).isEqualTo(4000);
    assertThat(info.get("quantity").getAsString()).isEqualTo("absorbance");
    assertThat(info.get("pixel_um").isJsonNull()).isTrue();
  }

  @Test
  void aLongHelpLeadsWithTheFewOptionsThatMatter() {
    String help = miej("correct --help").out();
    String lead = help.substring(0, help.indexOf("More options:"));
    assertThat(lead).contains("Main options:", "--out=", "--microscope=", "--pixel-size=");
    assertThat(lead.lines().filter(line -> line.startsWith("      --"))).hasSizeLessThan(9);
  }

  @Test
  void helpIsPlainTextWhereATerminalIsAssumed() {
    System.setProperty("picocli.ansi", "true");
    try {
      assertThat(miej("correct --help").out()).contains("--out=").doesNotContain("\033");
    } finally {
      System.clearProperty("picocli.ansi");
    }
  }

  @Test
  void everyVerbHasHelpForEachOption() {
    Main.verbs()
        .forEach(
            (name, verb) -> {
              String help = miej(name + " --help").out();
              assertThat(help).contains("miej " + name).doesNotContain("%%", "%n");
              verb.get().options.forEach(option -> assertThat(help).contains("--" + option.key()));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "envi/4_noimage_agg256.hdr | at least 24 bands",
        "agilent/5_mosaic_agg1024.dmt | at least 24 bands",
        "omnic/small_Omnic.map | single-beam",
        "spc/spectra.spc | Raman",
        "text/peach_juice.dpt | reflectance"
      })
  void refusesARealFileForItsTrueReason(String file, String cause) {
    Exit exit = miej("correct " + Shared.file("data/" + file) + " --out ~/out");
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(cause);
  }

  @Test
  void labelsOfATableWithPositionsReachTheMapTable() throws IOException {
    StringBuilder table = new StringBuilder("class,x,y");
    Arrays.stream(Scenes.AXIS.toArray())
        .forEach(wavenumber -> table.append(',').append(wavenumber));
    for (int pixel = 0; pixel < 6; pixel++) {
      table.append("\nkind" + pixel + "," + pixel % 3 + "," + pixel / 3);
      for (float value : Scenes.cells(3, 2).spectrum(pixel)) {
        table.append(',').append(value);
      }
    }
    Files.writeString(folder.resolve("table.csv"), table);
    assertThat(miej("correct ~/table.csv --out ~/out --method emsc --maps none").status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("out/maps.csv")).get(5)).contains("kind4");
    assertThat(folder.resolve("out/scale.tif")).exists();
  }

  @Test
  void aUrlIsNotTakenForALocalPath() {
    for (String line :
        new String[] {
          "correct ~/in.hdr --out s3a://bucket/out",
          "batch ~ --out hdfs:///out",
          "correct ~/in.hdr --out ~/out --reference dbfs:/a.csv",
          "convert ~/in.hdr file:/a.tif"
        }) {
      Exit exit = miej(line);
      assertThat(exit.status()).as(line).isEqualTo(2);
      assertThat(exit.err()).contains("mounted share, not a URL");
    }
    assertThat(Paths.of("C:/data")).isEqualTo(Path.of("C:/data"));
  }
}
