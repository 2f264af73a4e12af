package org.miej.study.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.miej.study.groups.StudyTables.number;
import static org.miej.study.groups.StudyTables.rows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.cli.Main;
import org.miej.io.CsvWriter;
import org.miej.io.Formats;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.batch.BatchRunner;
import org.miej.service.MieService;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.study.NamedBands;
import org.miej.study.analysis.SharedAxis;
import org.miej.study.design.DesignOptions;

/** Studies of tiny made-up images, each with two square cells. */
class GroupStudyTest {
  private static final Axis AXIS = Axis.even(1000, 3104, 264);
  private static final Settings QUICK = Settings.of("method", "emsc", "maps", "none");
  private static final int WIDTH = 14;
  private static final int HEIGHT = 7;

  @TempDir Path root;
  private final Random random = new Random(1);

  private double[] spectrum(Axis axis, double lipid) {
    double[] protein = ProteinReference.spectrum().on(axis);
    return Doubles.of(
        axis.size(),
        band -> protein[band] + lipid / (1 + Math.pow((axis.at(band) - 2922) / 15, 2)));
  }

  /** The second cell has one saturated pixel, which must not count. */
  private void image(String name, Axis axis, double lipid) throws IOException {
    double[][] cells = {
      spectrum(axis, lipid + 0.002 * random.nextGaussian()),
      spectrum(axis, lipid + 0.002 * random.nextGaussian())
    };
    float[][] pixels = new float[WIDTH * HEIGHT][axis.size()];
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      int x = pixel % WIDTH;
      boolean inside = Math.abs(x % 7 - 3) <= 1 && Math.abs(pixel / WIDTH - 3) <= 1;
      for (int band = 0; band < axis.size(); band++) {
        pixels[pixel][band] =
            (float) ((inside ? 0.5 * cells[x / 7][band] : 0) + 1e-4 * random.nextGaussian());
      }
    }
    IntStream.range(0, axis.size())
        .filter(band -> Math.abs(axis.at(band) - 1652) < 16)
        .forEach(band -> pixels[2 * WIDTH + 9][band] = 6);
    Path file = root.resolve("in/" + name);
    Files.createDirectories(file.getParent());
    Formats.write(new ArrayCube(CubeInfo.image(WIDTH, HEIGHT, axis), pixels), file);
  }

  private GroupStudy.Conclusion study(String source, Settings settings) {
    return new GroupStudy(root.resolve(source), root.resolve("out"), settings)
        .run(BatchRunner.LOCAL, Monitor.SILENT, line -> {});
  }

  private void assertRefused(String table, String message) throws IOException {
    Files.writeString(root.resolve("groups.csv"), table);
    assertThatThrownBy(() -> study("groups.csv", QUICK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void findsADifferenceBetweenFilesFromTheirGoodPixels() throws IOException {
    for (String name : List.of("1.hdr", "2.hdr", "3.hdr")) {
      image("untreated/" + name, AXIS, 0.2);
      image("=a&b/" + name, AXIS, 0.3);
    }
    Files.writeString(root.resolve("in/untreated/broken.hdr"), "ENVI\n");
    GroupStudy.Conclusion conclusion = study("in", QUICK);
    assertThat(conclusion.findings())
        .anyMatch(text -> text.startsWith("lipid/amide_I is higher in '=a&b' than in 'untreated'"));
    assertThat(conclusion.page())
        .content()
        .contains("broken.hdr (untreated) failed", "=a&amp;b", "href=\"%3Da%26b/1/report.html\"")
        .doesNotContain("a&b", "only one file", "NaN");
    List<Map<String, String>> cells = rows(root.resolve("out/objects.csv"));
    assertThat(cells).hasSize(12);
    assertThat(cells.get(1))
        .containsAllEntriesOf(
            Map.of("group", "=a&b", "object", "2", "x", "10", "pixels", "9", "pixels_used", "8"));
    assertThat(number(cells.get(1), "lipid/amide_I"))
        .isCloseTo(number(cells.get(0), "lipid/amide_I"), within(0.01));
    assertThat(root.resolve("out/objects.csv")).content().contains("\n'=a&b,1.hdr,1,");
    assertThat(rows(root.resolve("out/spectra.csv")).get(0)).hasSize(13);
    assertThat(rows(root.resolve("out/effects.csv"))).allMatch(r -> "file".equals(r.get("unit")));
  }

  @ParameterizedTest
  @CsvSource({"emsc, 600", "network, 1000"})
  void theSharedRangeBeginsWhereTheMethodsOwnDoes(String method, double low) {
    List<Axis> axes = List.of(Axis.even(500, 4000, 401), Axis.even(500, 3600, 351));
    Settings shared = SharedAxis.narrowed(Settings.of("method", method), axes, warning -> {});
    assertThat(shared.get(CorrectionOptions.RANGE)).contains(RangeSet.of(new Range(low, 3600)));
  }

  @Test
  void saysWhereAGroupHasOneFileOrNoneAndCutsToTheSharedRange() throws IOException {
    image("a/x.hdr", AXIS, 0.2);
    image("b/x.hdr", Axis.even(1900, 1100, 201), 0.2);
    image("c/x.hdr", Axis.even(3300, 3800, 64), 0.2);
    String warnings = String.join("\n", study("in", QUICK).warnings());
    assertThat(warnings)
        .contains(
            "x.hdr (c) is left out",
            "these groups are left out: 'c'",
            "unit of replication in 'a' and 'b'",
            "within 1100-1900 1/cm",
            "brought to the wider step",
            "not measured: lipid");
    assertThat(rows(root.resolve("out/spectra.csv")))
        .allMatch(row -> new Range(1100, 1900).contains(number(row, "wavenumber")));
  }

  @Test
  void aTableKeepsFilesOfOneNameApartAndOnlyUnchangedTablesAreRenewed() throws IOException {
    image("monday/x.hdr", AXIS, 0.1);
    image("friday/x.hdr", AXIS, 0.4);
    Files.writeString(
        root.resolve("groups.csv"),
        "Group;File\n\"a; b\";in/monday/x.hdr\n\"a;\u00a0b\";in/friday/x.hdr");
    assertThat(study("groups.csv", QUICK).findings().get(0)).contains("only one group");
    Path objects = root.resolve("out/objects.csv");
    String first = Files.readString(objects);
    assertThat(study("groups.csv", QUICK).cells()).isEqualTo(4);
    assertThat(objects).hasContent(first);
    assertThatThrownBy(() -> study("in", QUICK)).hasMessageContaining("holds the study of");
    Files.writeString(objects, first + "my note");
    assertThatThrownBy(() -> study("groups.csv", QUICK)).hasMessageContaining("has been changed");
    assertThat(objects).content().endsWith("my note");
  }

  @Test
  void theServiceTakesATableOfSpectraThatNamesTheirGroups() throws IOException {
    Path file = root.resolve("spectra.csv");
    try (CsvWriter table = new CsvWriter(file)) {
      for (int row = 0; row <= 8; row++) {
        List<Object> cells =
            new ArrayList<>(
                row == 0 ? List.of("name", "group") : List.of("s" + row, row % 2 == 0 ? "b" : "a"));
        Arrays.stream(row == 0 ? AXIS.toArray() : spectrum(AXIS, 0.2 + row % 2 * 0.1 + row * 1e-3))
            .forEach(cells::add);
        table.row(cells);
      }
      table.commit();
    }
    List<String> said =
        MieService.create()
            .study(
                file,
                root.resolve("out"),
                Map.of("method", "emsc", "maps", "none", "control", "b"),
                share -> true);
    assertThat(said).anyMatch(text -> text.matches("lipid.* higher in 'a'.* these cells only.*"));
    assertThat(rows(root.resolve("out/objects.csv")).get(3))
        .containsAllEntriesOf(Map.of("group", "b", "name", "s4", "object", "4"));
  }

  @Test
  void theCommandLineFailsButWritesThePageIfNoCellIsUsable() throws IOException {
    Files.createDirectories(root.resolve("in/a"));
    Files.writeString(root.resolve("in/a/broken.hdr"), "ENVI\n");
    PrintStream said = new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8);
    String[] args = {"study", root.resolve("in").toString(), "--out", root + "/out"};
    assertThat(Main.run(args, said, said)).isEqualTo(2);
    assertThat(root.resolve("out/report.html"))
        .content()
        .contains("No group has a usable cell", "broken.hdr (a) failed");
  }

  @Test
  void badGroupsAreRefusedBeforeAnyWork() throws IOException {
    image("a/x.hdr", AXIS, 0.2);
    assertRefused("file,group\nin/a/x.hdr,a\nin/a/x.dat,b\n", "twice");
    assertRefused("file,group\nin/a/x.hdr,\n", "lacks its group");
    assertRefused("file,group\nx.hdr,Fat\ny.hdr,fat\n", "Spell them alike");
    assertRefused("file,group\nx.hdr,1 \u00b5M\ny.hdr,1 \u03bcM\n", "Spell them alike");
    assertRefused("file,group\n", "lists no file");
    assertRefused("image,treatment\nx.hdr,a\n", "the columns 'file' and 'group'");
    assertThatThrownBy(() -> study("in", QUICK.with(DesignOptions.CONTROL, "z")))
        .hasMessageContaining("one of: a.");
    assertThatThrownBy(() -> study("in", QUICK.with(NamedBands.BANDS, "far:3500-3600")))
        .hasMessageContaining("is not covered");
    assertThatThrownBy(() -> new GroupStudy(root.resolve("in"), root.resolve("in"), QUICK))
        .hasMessageContaining("among the inputs");
    assertThat(root.resolve("out")).doesNotExist();
  }

  @Test
  void aResultWhoseSpectraWereReplacedIsRefusedAndKept() throws IOException {
    for (String name : List.of("1.hdr", "2.hdr")) {
      image("untreated/" + name, AXIS, 0.2);
      image("drug/" + name, AXIS, 0.3);
    }
    assertThat(study("in", QUICK).cells()).isEqualTo(8);
    Path replaced = root.resolve("out/drug/1/corrected.dat");
    Path other = root.resolve("out/untreated/1/corrected.dat");
    Files.copy(other, replaced, StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(() -> study("in", QUICK))
        .hasMessageContainingAll("1.hdr (drug) failed", "no longer belong together", "are kept");
    assertThat(replaced).hasSameBinaryContentAs(other);
    assertThat(study("in", QUICK.with(Settings.of("overwrite", "true", "resume", "true"))).cells())
        .isEqualTo(8);
  }
}
