package org.miej.command.image;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.plugin.Duplicator;
import ij.process.StackProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Cubes;
import org.miej.command.CorrectScattering;
import org.miej.command.OpenSpectralImage;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.result.ObjectMap;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.result.store.PortableMaps;
import org.miej.service.MieService;
import org.miej.service.SpectralImage;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.PlaneCube;
import org.miej.spectra.Quantity;
import org.miej.spectra.Sampling;
import org.miej.study.Region;
import org.miej.study.RegionRow;

class CarriedMapsTest {
  private static final int WIDTH = 6;
  private static final int POOR = 2 * WIDTH + 3;
  private static final MieService MIE = MieService.create();

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Random spectra, with one masked pixel and one poor fit, in two objects. */
  private static ImagePlus result(int width, int height, int bands) {
    Random random = new Random(1);
    CubeInfo info = CubeInfo.image(width, height, Axis.even(1500, 1800, bands));
    float[][] planes = new float[bands][info.pixels()];
    float[] objects = new float[info.pixels()];
    float[] alpha0 = new float[info.pixels()];
    for (int at = 0; at < objects.length; at++) {
      objects[at] = at == 0 ? 0 : 1 + at % width / 3;
      alpha0[at] = at;
      for (float[] plane : planes) {
        plane[at] = at == 0 ? Float.NaN : random.nextFloat();
      }
    }
    float[] status = new float[info.pixels()];
    status[0] = Status.MASKED.code();
    status[POOR] = Status.POOR_FIT.code();
    float[] reason = status.clone();
    reason[POOR] = Reason.NOISY.code();
    Cube cube = new PlaneCube(info, planes);
    ImagePlus image = Stacks.of(cube, "a-corrected");
    Map<MapSpec, float[]> maps =
        Map.of(
            MapSpec.STATUS,
            status,
            MapSpec.REASON,
            reason,
            MapSpec.ALPHA0,
            alpha0,
            ObjectMap.SPEC,
            objects);
    CarriedMaps.attach(image, new Result(cube, maps, Report.ofInput("my \"cells\" é")));
    return image;
  }

  private static ImagePlus result() {
    return result(WIDTH, 5, 61);
  }

  private Result maps(ImagePlus image) {
    return CarriedMaps.of(image, warnings::add);
  }

  private List<Object> measured(ImagePlus image) {
    try (Result result = maps(image)) {
      List<Object> all = new ArrayList<>(List.of(result.report().input()));
      for (RegionRow row :
          RegionRow.of(result, Region.ofObjects(result), Settings.DEFAULTS, Monitor.SILENT)) {
        all.addAll(List.of(row.name(), row.figures(), Arrays.toString(row.mean().values())));
      }
      return all;
    }
  }

  private Path save(ImagePlus image, String name, Settings settings) {
    try (Result result = maps(image)) {
      MapFiles.save(result, folder.resolve(name), settings, Monitor.SILENT);
    }
    return folder.resolve(name);
  }

  private static ImagePlus open(Path file) {
    return OpenSpectralImage.open(file, Settings.DEFAULTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.hdr", "a.tif", "a.csv", "a.mat", "a.tab"})
  void aSavedResultMeasuresAlike(String name) {
    Path file = save(result(), name, Settings.DEFAULTS);
    assertThat(measured(open(file).duplicate())).isEqualTo(measured(result()));
    assertThat(Formats.inputsIn(folder)).containsExactly(file);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theReasonFollowsTheStatusButIsNoMeasurement() {
    ImagePlus image = open(save(result(), "a.hdr", Settings.DEFAULTS));
    for (int slice = 1; slice <= image.getStackSize(); slice++) {
      image.getStack().getProcessor(slice).setf(1, 0);
    }
    Result maps = maps(image);
    assertThat(maps.reason(POOR)).contains(Reason.NOISY);
    assertThat(maps.maps().get(MapSpec.REASON)).startsWith(1, 1, 0);
    assertThat(measured(image).toString()).contains("poor_fit").doesNotContain("reason");
  }

  @Test
  void eitherProgramOpensTheOthersTiff() {
    Path theirs = folder.resolve("theirs.tif");
    new FileSaver(result()).saveAsTiff(theirs.toString());
    Path ours = save(result(), "ours.tif", Settings.DEFAULTS);
    for (ImagePlus image :
        List.of(open(theirs), IJ.openImage(theirs.toString()), IJ.openImage(ours.toString()))) {
      assertThat(measured(image)).isEqualTo(measured(result()));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aResultFromItsFolderMeasuresAsAFreshOne() {
    Path input = Cubes.writeSmall(folder.resolve("in.hdr"));
    Path out = folder.resolve("out");
    ImagePlus fresh =
        CorrectScattering.correct(
                open(input), Settings.of("method", "emsc", "maps", "none"), Monitor.SILENT)
            .corrected();
    CorrectScattering.correct(
        open(input),
        Settings.of("method", "emsc", "maps", "none", "out", out.toString()),
        Monitor.SILENT);
    Path file = out.resolve("corrected.hdr");
    ImagePlus virtual = OpenSpectralImage.open(file, Settings.of("virtual", "true"));
    assertThat(
            List.of(
                measured(open(file)),
                measured(virtual),
                measured(virtual.duplicate()),
                measured(fresh.duplicate())))
        .containsOnly(measured(fresh));
    virtual.close();
    try (SpectralImage reopened = MIE.open(file);
        SpectralImage raw = MIE.open(input)) {
      List<Map<String, Object>> rows = MIE.measure(reopened, Map.of());
      assertThat(rows.get(0))
          .containsEntry("input", "in")
          .containsKeys("poor_fit", "lipid/amide_I");
      List<Map<String, Object>> direct =
          MIE.measure(
              MIE.correct(raw, Map.of("method", "emsc", "maps", "none")).corrected(), Map.of());
      direct.forEach(row -> row.put("input", "in"));
      assertThat(rows).isEqualTo(direct);
      SpectralImage processed = MIE.process(reopened, Map.of("derivative", "second"));
      assertThat(MIE.measure(processed, MIE.clusterMap(reopened, Map.of("clusters", 3)), Map.of()))
          .hasSize(3)
          .allSatisfy(
              row -> assertThat(row).containsKey("poor_fit").doesNotContainKey("lipid/amide_I"));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCropOfSomeBandsKeepsItsPart() {
    ImagePlus image = result();
    image.setRoi(2, 1, 3, 2);
    Result maps = maps(new Duplicator().run(image, 20, 40));
    assertThat(maps.maps().get(MapSpec.ALPHA0)).containsExactly(8, 9, 10, 14, 15, 16);
    assertThat(maps.isPoorFit(4)).isTrue();
  }

  @Test
  void mapsTooLargeForATextStillFollowACopy() {
    ImagePlus image = result(600, 600, 2);
    assertThat(image.getProp(PortableMaps.PROPERTY)).hasSizeLessThan(200);
    assertThat(maps(image.duplicate()).isPoorFit(POOR)).isTrue();
  }

  @Test
  void clearedPixelsAreMasked() {
    ImagePlus image = result();
    for (int slice = 1; slice <= image.getStackSize(); slice++) {
      image.getStack().getProcessor(slice).setf(1, 0);
    }
    assertThat(maps(image).maps().get(ObjectMap.SPEC)).startsWith(0, 0, 1, 2);
    assertThat(maps(image).poorFits()).isOne();
  }

  @Test
  void aFlippedResultSaysThatItHasNoStatusEvenOnceSaved() {
    ImagePlus image = result();
    new StackProcessor(image.getStack()).flipHorizontal();
    assertThat(maps(open(save(image, "a.hdr", Settings.DEFAULTS))).maps()).isEmpty();
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("poor fits cannot be left out"));
  }

  @Test
  void aDamagedOrStaleFileOfMapsIsNotBelieved() throws IOException {
    Path file = save(result(), "a.hdr", Settings.DEFAULTS);
    Path beside = folder.resolve("a.hdr.maps.json");
    Files.writeString(beside, Files.readString(beside).replace("\"width\":6", "\"width\":7"));
    assertThat(maps(open(file)).lost()).isTrue();
    save(Stacks.of(Cubes.small(), "raw"), "a.hdr", Settings.of("overwrite", "true"));
    assertThat(beside).doesNotExist();
  }

  @Test
  void aCopyOfATableHasARowForEachSpectrum() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "wavenumber,007,\"b, c\"\n1000,1,2\n1002,2,5\n1004,1,1\n");
    assertThat(measured(open(file).duplicate())).contains("007", "b, c", "[2.0, 5.0, 1.0]");
  }

  @Test
  void rowsThatCountUpwardStillDoInACopy() {
    CubeInfo up =
        new CubeInfo(
            2,
            2,
            3,
            Axis.of(1000, 1002, 1004),
            Quantity.ABSORBANCE,
            1,
            1,
            false,
            List.of(),
            "",
            List.of(),
            true,
            Sampling.UNSTATED);
    ImagePlus image = Stacks.of(new PlaneCube(up, new float[3][4]), "up").duplicate();
    try (SpectralImage saved = MIE.open(save(image, "up.hdr", Settings.DEFAULTS))) {
      MIE.save(MIE.wrap(saved.data(), saved.wavenumbers()), folder.resolve("again.hdr"));
    }
    assertThat(Cubes.read(folder.resolve("again.hdr")).info().yUp()).isTrue();
  }
}
