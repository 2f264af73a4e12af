package org.miej.study.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.cli.Main;
import org.miej.io.disk.Disk;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;
import org.miej.spectra.ProteinReference;

/** Studies of small tables of made-up spectra: their designs, what they write, and reruns. */
class SmallStudiesTest {
  private static final Axis AXIS = Axis.even(1000, 1800, 101);

  @TempDir Path root;
  private final Random random = new Random(1);
  private String said = "";

  /** Its values, with commas between. */
  private String spectrum(Axis axis, double ester, double thickness, double noise) {
    double[] protein = ProteinReference.spectrum().on(axis);
    double amount = ester + 0.002 * random.nextGaussian();
    return joined(
        Doubles.of(
            axis.size(),
            i ->
                thickness * (protein[i] + amount / (1 + Math.pow((axis.at(i) - 1742) / 10, 2)))
                    + noise * random.nextGaussian()));
  }

  private static String joined(double[] values) {
    return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(","));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private void file(String name, Axis axis, double ester) throws IOException {
    StringBuilder text = new StringBuilder("name," + joined(axis.toArray()));
    IntStream.range(0, 3)
        .forEach(i -> text.append("\nc" + i + "," + spectrum(axis, ester, 0.5, 1e-4)));
    write(name, text.toString());
  }

  /** Returns the exit status. */
  private int study(String source, String... flags) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    String[] usual = {
      "study", root + "/" + source, "--out", root + "/out", "--method", "emsc", "--maps", "none"
    };
    int status =
        Main.run(Stream.of(usual, flags).flatMap(Stream::of).toArray(String[]::new), out, out);
    said = printed.toString(StandardCharsets.UTF_8);
    return status;
  }

  private List<Map<String, String>> table(String name) throws IOException {
    return StudyTables.rows(root.resolve("out/" + name));
  }

  @Test
  void copiesAreNoReplicatesAndTheFilesWarningsAreTold() throws IOException {
    for (String group : List.of("control", "drug")) {
      file("in/" + group + "/a.csv", AXIS, 0.1);
      Files.copy(root.resolve("in/" + group + "/a.csv"), root.resolve("in/" + group + "/b.csv"));
    }
    assertThat(study("in", "--illumination", "axial")).isZero();
    assertThat(said)
        .contains("copies of cells are left out: b.csv (control) of a.csv", "No band ratio differs")
        .containsOnlyOnce("All 4 files: The method emsc does not allow");
    assertThat(root.resolve("out/report.html"))
        .content()
        .contains("All 4 files: The method emsc does not allow", "href=\"drug/b/report.html\"");
    assertThat(table("objects.csv")).hasSize(6);
    assertThat(table("effects.csv")).allMatch(row -> row.get("unit").equals("cell"));
  }

  @Test
  void theMethodsAndTheReportsClaimNoWavenumbersThatWereLeftOut() throws IOException {
    file("in/control/a.csv", AXIS, 0.1);
    file("in/drug/a.csv", AXIS, 0.2);
    assertThat(study("in", "--range", "1000-1200,1400-1800")).as(said).isZero();
    assertThat(root.resolve("out/methods.txt"))
        .content()
        .contains("spectra from 1000 to 1200 and from 1400 to 1800 cm-1");
    assertThat(root.resolve("out/drug/a/report.html"))
        .content()
        .contains("77 bands from 1000 to 1200 and from 1400 to 1800 1/cm");
  }

  @Test
  void aTableOfSpectraNamesItsFilesSeriesAndPairs() throws Exception {
    StringBuilder text = new StringBuilder("series,group,file,replicate," + joined(AXIS.toArray()));
    for (int i = 0; i < 48; i++) {
      int day = i % 4;
      boolean drug = i / 4 % 2 == 1;
      boolean responds = i < 24;
      text.append(
          "\n%s,%s,f%s,day %s,%s"
              .formatted(
                  responds ? "<A\1>" : "B",
                  drug ? "drug" : "control",
                  i % 8,
                  day,
                  spectrum(AXIS, 0.1 + 0.05 * day + (drug && responds ? 0.03 : 0), 0.5, 1e-4)));
    }
    write("paired.csv", text.toString());
    assertThat(study("paired.csv")).as(said).isZero();
    assertThat(table("effects.csv"))
        .filteredOn(row -> row.get("ratio").equals("ester/amide_I"))
        .extracting(
            row ->
                row.get("series").length()
                    + " "
                    + row.get("unit")
                    + " "
                    + row.get("verdict")
                    + " "
                    + (StudyTables.number(row, "p_value") < 0.05))
        .containsExactly("4 pair higher true", "1 pair no clear difference false");
    assertThat(root.resolve("out/methods.txt"))
        .content()
        .contains(
            "method emsc",
            "n = 4 pairs of replicates; 12 cells",
            "paired t-tests",
            "Smyth GK (2004)")
        .doesNotContain("Cochran");
    for (String export : List.of("spectra.tab", "spectra.mat")) {
      assertThat(Cubes.read(root.resolve("out/" + export)).info().columns())
          .extracting(CubeInfo.Column::title)
          .contains("series", "group", "file", "replicate", "status", "rmse");
    }
    List<Path> figures = Disk.list(root.resolve("out/figures"), "*.svg");
    assertThat(figures).contains(root.resolve("out/figures/ester-area.svg"));
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (Path figure : figures) {
      assertThat(parser.parse(figure.toFile()).getDocumentElement().getAttribute("width"))
          .isEqualTo("85mm");
    }

    write("paired.csv", text.toString().replace(",replicate,", ",day,"));
    assertThat(study("paired.csv", "--overwrite")).isZero();
    assertThat(table("effects.csv"))
        .allMatch(
            row -> row.get("unit").equals("file") && row.get("verdict").startsWith("no clear"));
  }

  @Test
  void noiseIsJudgedAgainstTheSignal() throws IOException {
    StringBuilder text = new StringBuilder("group," + joined(AXIS.toArray()));
    for (int i = 0; i < 9; i++) {
      text.append(
          "\n"
              + List.of("control", "thick", "thin").get(i % 3)
              + ","
              + spectrum(
                  AXIS, 0, new double[] {0.3, 1.2, 0.075}[i % 3], i % 3 == 1 ? 0.012 : 0.003));
    }
    write("noise.csv", text.toString());
    assertThat(study("noise.csv")).isZero();
    assertThat(said).containsPattern("noise over signal: [\\d.]+% in 'thin', against");
  }

  @Test
  void aControlThatFailsIsNotReplaced() throws IOException {
    write("in/control/broken.hdr", "ENVI\n");
    file("in/a/x.csv", AXIS, 0.1);
    file("in/b/x.csv", AXIS, 0.2);
    assertThat(study("in")).isEqualTo(2);
    assertThat(said).contains("The control 'control' has no usable cell");
    assertThat(table("effects.csv")).isEmpty();
  }

  @Test
  void rowsMayComeAndGoAndNoFailureCostsAGoodStudy() throws IOException {
    for (String day : List.of("1", "2", "3")) {
      file(day + "/data/x.csv", AXIS, 0.1);
    }
    file("narrow.csv", Axis.even(1200, 1800, 76), 0.1);
    String rows = "2/data/x.csv,control\n3/data/x.csv,drug\n";
    write("list.csv", "file,group\n" + rows);
    assertThat(study("list.csv")).isZero();
    write("list.csv", "file,group\n1/data/x.csv,control\n" + rows + "missing.csv,drug\n");
    assertThat(study("list.csv")).isEqualTo(2);
    assertThat(said).contains("3+data/x.csv: skipped", "missing.csv (drug) failed", "9 cells");
    String effects = Files.readString(root.resolve("out/effects.csv"));

    assertThat(study("list.csv", "--range", "1100-1800")).isEqualTo(2);
    assertThat(said).contains("settings of the correction");
    file("1/data/x.csv", AXIS, 0.2);
    assertThat(study("list.csv")).isEqualTo(2);
    assertThat(said).contains("1 file of the earlier study failed now", "are kept");
    write("list.csv", "file,group\nmissing.csv,drug\n");
    assertThat(study("list.csv", "--overwrite")).isEqualTo(2);
    assertThat(root.resolve("out/effects.csv")).hasContent(effects);

    write("list.csv", "file,group\n" + rows + "narrow.csv,drug\n");
    assertThat(study("list.csv")).as(said).isZero();
    assertThat(said).contains("range that the files share has changed", "9 cells");
    assertThat(root.resolve("out/earlier/effects.csv")).hasContent(effects);
    write("out/figures/spectra.svg", "mine");
    assertThat(study("list.csv")).isEqualTo(2);
    assertThat(root.resolve("out/figures/spectra.svg")).hasContent("mine");
  }
}
