package org.miej.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.Cubes;
import org.miej.optics.Instrument;
import org.miej.optics.Mie;
import org.miej.spectra.CubeInfo;

class FdtdVerbTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int fdtd(String options, String... more) {
    List<String> args = new ArrayList<>(List.of("fdtd", "--out", table().toString()));
    args.addAll(List.of(options.split(" ", -1)));
    args.addAll(List.of(more));
    PrintStream stream = new PrintStream(err, true, UTF_8);
    return Main.run(args.toArray(String[]::new), stream, stream);
  }

  private Path table() {
    return folder.resolve("q.csv");
  }

  private double cell(int line, int column) throws IOException {
    return Double.parseDouble(Files.readAllLines(table()).get(line).split(",", -1)[column]);
  }

  @Test
  void aPlaneWaveGivesEfficienciesAt251Points() throws IOException {
    assertThat(fdtd("--ellipsoid 1,1,1 --index 1.34+0.02i --beam plane")).isZero();
    assertThat(Files.readAllLines(table())).hasSize(252).startsWith("wavenumber,qext,qabs");
    double[] exact =
        new Mie(Instrument.axial(0))
            .spectrum(1, new double[] {4000}, new double[] {1.34}, new double[] {0.02})
            .extinction();
    assertThat(cell(251, 0)).isEqualTo(4000);
    assertThat(cell(251, 1)).isCloseTo(exact[0], within(0.03 * exact[0]));
    assertThat(err.toString(UTF_8))
        .containsPattern("needs \\d+ MB and about \\d+ s")
        .doesNotContain("warning");
  }

  @Test
  void theFieldGoesBesideTheTableAndChangesNoSpectrum() throws IOException {
    String cell = "--ellipsoid 1,1,1 --index 1.3+0.2i --points 5 --overwrite";
    assertThat(fdtd(cell)).isZero();
    String alone = Files.readString(table());
    assertThat(fdtd(cell, "--field", "3900,1100")).isZero();
    assertThat(table()).hasContent(alone);
    CubeInfo field = Cubes.read(folder.resolve("q-field.tif")).info();
    assertThat(field.requireAxis().toArray()).containsExactly(3900, 1100);
    assertThat(field.width() * field.pixelWidthUm()).isCloseTo(4, within(0.2));
    assertThat(fdtd("--film 2 --points 5 --field auto --overwrite")).isZero();
    assertThat(folder.toFile().list()).containsExactly("q.csv");
  }

  @Test
  void aStrongConstantAbsorptionIsSolvedInParts() throws IOException {
    assertThat(fdtd("--film 4 --index 1.2+0.2i --points 7")).isZero();
    assertThat(Files.readAllLines(table()))
        .hasSize(8)
        .startsWith("wavenumber,absorbance,absorption");
    assertThat(err.toString(UTF_8)).doesNotContain("warning");
    double beerLambert = 4 * Math.PI * 0.2 * 0.4 * 4 / Math.log(10);
    assertThat(cell(7, 1)).isBetween(beerLambert, 1.08 * beerLambert);
  }

  @Test
  void aStackFromImageJIsASample() throws IOException {
    ImagePlus block = IJ.createImage("block", "8-bit white", 4, 3, 5);
    block.getCalibration().setUnit("micron");
    block.getCalibration().pixelDepth = 0.3;
    String file = folder.resolve("block.tif").toString();
    IJ.saveAsTiff(block, file);
    String options = "--index 1.4 --beam plane --aperture 10 --points 3 --mesh 0.18 --stack";
    assertThat(fdtd(options, file)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("--voxel");
    assertThat(fdtd(options, file, "--voxel", "0.5,0.5,0.3")).as(err.toString(UTF_8)).isZero();
    assertThat(Files.readAllLines(table()))
        .startsWith("wavenumber,qext,qabs,absorbance,absorption");
    assertThat(cell(3, 3)).isBetween(0.001, -Math.log10(1 - 3 * cell(3, 1) / 100));
  }

  @Test
  void aCoarseMeshIsWarnedOf() {
    assertThat(fdtd("--ellipsoid 1,1,1 --index 1.34 --mesh 0.3 --points 2")).isZero();
    assertThat(err.toString(UTF_8)).contains("warning: The mesh of 0.3,0.3 um is too coarse");
  }

  @Test
  void anEarlierTableIsKept() throws IOException {
    Files.writeString(table(), "mine");
    assertThat(fdtd("--film 1 --index 1.5")).isEqualTo(2);
    assertThat(table()).hasContent("mine");
    assertThat(fdtd("--film 1 --index 1.5 --overwrite")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--index 1.3|There is no sample",
        "--film 1 --ellipsoid 1,1,1|more than one sample",
        "--ellipsoid 1,1|3 numbers from",
        "--ellipsoid 1,NaN,1|3 numbers from",
        "--ellipsoid 1,-1,1|3 numbers from",
        "--film 1 --index 1.3-0.1i|K from 0 to 1",
        "--film 1 --index 1.3 --k 0.1|describes the whole material",
        "--film 1 --index 1.3,1.4|the sample has 1",
        "--film 1 --range 500-4000|is known from 1000-4000",
        "--film 1 --index 1.3 --aperture 9|for a particle in a plane wave",
        "--ellipsoid 3,3,3 --index 1.3 --beam plane --aperture 6|too small",
        "--ellipsoid 3,3,3 --index 1.3 --mesh 1|too coarse",
        "--ellipsoid 900,900,900 --index 1.3|MB free",
        "--ellipsoid 1000,1000,1 --index 1.3 --mesh 0.0001|MB free"
      })
  void badInputIsRefusedAndWritesNothing(String options, String message) {
    assertThat(fdtd(options)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
