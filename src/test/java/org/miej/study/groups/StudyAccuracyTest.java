package org.miej.study.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.miej.study.groups.StudyTables.number;
import static org.miej.study.groups.StudyTables.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Shared;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.run.batch.BatchRunner;
import org.miej.simulate.CultureImage;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.study.BandColumn;
import org.miej.study.MeanSpectrum;
import org.miej.study.NamedBands;

/** Whole studies of simulated cells, with the default method. They print the docs' figures. */
@Tag("long")
class StudyAccuracyTest {
  private static final int STUDIES = 10;
  private static final String ESTER = "ester/amide_I";

  private static final String MORE_LIPID = "lipid/amide_I is higher";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"flat-cells", "round-cells"})
  void findsTheCellsOfAScene(String scene) throws IOException {
    Path table = folder.resolve("groups.csv");
    Files.writeString(table, "file,group\n" + Shared.file(part(scene, ".hdr")) + ",all\n");
    Path out = folder.resolve("out");
    new GroupStudy(table, out, CultureImage.OPTICS).run(BatchRunner.LOCAL, Monitor.SILENT, s -> {});
    List<Map<String, String>> cells = rows(out.resolve("objects.csv"));
    List<Map<String, String>> truth = rows(Shared.file(part(scene, "-truth.csv")));
    SimpleRegression line = new SimpleRegression();
    try (Cube pure = Formats.open(Shared.file(part(scene, "-pure.hdr")), Settings.DEFAULTS)) {
      NamedBands bands = NamedBands.on(pure.info().requireAxis(), Settings.DEFAULTS);
      int ester = bands.columns().stream().map(BandColumn::heading).toList().indexOf(ESTER);
      for (Map<String, String> cell : cells) {
        long centre =
            Math.round(number(cell, "y")) * pure.info().width() + Math.round(number(cell, "x"));
        double object = number(truth.get((int) centre), "object");
        int[] pixels =
            IntStream.range(0, truth.size())
                .filter(pixel -> number(truth.get(pixel), "object") == object)
                .toArray();
        assertThat(object).isPositive();
        line.addData(
            bands.measure(MeanSpectrum.of(pure, pixels, Monitor.SILENT).values())[ester],
            number(cell, ESTER));
      }
    }
    System.out.printf(
        "%s: %d cells, slope %.3f, r %.3f%n", scene, cells.size(), line.getSlope(), line.getR());
    assertThat(cells).hasSizeBetween(24, 26);
    if (scene.equals("flat-cells")) {
      assertThat(line.getSlope()).isBetween(0.85, 1.15);
    }
  }

  @Test
  void findsMoreLipidAndIsNotMisledBySize() throws IOException {
    int found = 0;
    int foundByThree = 0;
    int misled = 0;
    for (int study = 0; study < STUDIES; study++) {
      Path root = folder.resolve("study" + study);
      simulate(root.resolve("control"), 1, 7.5, 100 * study);
      simulate(root.resolve("fat"), 1.2, 7.5, 100 * study + 10);
      simulate(root.resolve("small"), 1, 5.5, 100 * study + 20);
      found += compare(root, "fat", 4).contains(MORE_LIPID) ? 1 : 0;
      foundByThree += compare(root, "fat", 3).contains(MORE_LIPID) ? 1 : 0;
      String bySize = compare(root, "small", 4);
      misled += bySize.contains("No band ratio differs clearly") ? 0 : 1;
      assertThat(bySize).contains("differ in the size of their cells");
    }
    System.out.printf(
        "Of %d: lipid found in %d, and by three images in %d; misled by size in %d%n",
        STUDIES, found, foundByThree, misled);
    assertThat(found).isGreaterThanOrEqualTo(9);
    assertThat(misled).isLessThanOrEqualTo(1);
  }

  @Test
  void findsMoreLipidThoughSugarVariesByHalfBetweenFiles() throws IOException {
    Random random = new Random(1);
    int found = 0;
    for (int study = 0; study < STUDIES; study++) {
      Path root = folder.resolve("study" + study);
      for (int image = 0; image < 8; image++) {
        double sugar = Math.max(0, 1 + 0.5 * random.nextGaussian());
        Path group = Files.createDirectories(root.resolve(image < 4 ? "control" : "fat"));
        Formats.write(
            CultureImage.measured(image < 4 ? 1 : 1.2, sugar, 7.5, 2000 + 10 * study + image),
            group.resolve(image + ".hdr"));
      }
      List<String> findings =
          new GroupStudy(root, root.resolve("out"), CultureImage.OPTICS)
              .run(BatchRunner.LOCAL, Monitor.SILENT, line -> {})
              .findings();
      found += findings.toString().contains(MORE_LIPID) ? 1 : 0;
    }
    System.out.printf("Of %d with variable sugar: lipid found in %d%n", STUDIES, found);
    assertThat(found).isGreaterThanOrEqualTo(8);
  }

  private static String part(String scene, String ending) {
    return "benchmark/scenes/" + scene + ending;
  }

  private static void simulate(Path group, double lipid, double radiusUm, int seed)
      throws IOException {
    Files.createDirectories(group);
    for (int image = 1; image <= 4; image++) {
      Formats.write(
          CultureImage.measured(lipid, 1, radiusUm, seed + image), group.resolve(image + ".hdr"));
    }
  }

  /** Both comparisons go into one folder, so that the controls are corrected once. */
  private static String compare(Path root, String other, int images) throws IOException {
    StringBuilder rows = new StringBuilder("file,group\n");
    for (String group : List.of("control", other)) {
      for (int image = 1; image <= images; image++) {
        rows.append(group + "/" + image + ".hdr," + group + "\n");
      }
    }
    Path table = Files.writeString(root.resolve("groups.csv"), rows);
    GroupStudy.Conclusion conclusion =
        new GroupStudy(table, root.resolve("out"), CultureImage.OPTICS)
            .run(BatchRunner.LOCAL, Monitor.SILENT, line -> {});
    System.out.println(other + ": " + conclusion.findings());
    return conclusion.findings() + " " + conclusion.warnings();
  }
}
