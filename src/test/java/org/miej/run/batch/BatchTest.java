package org.miej.run.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.miej.run.batch.Outcome.Fate.DONE;
import static org.miej.run.batch.Outcome.Fate.FAILED;
import static org.miej.run.batch.Outcome.Fate.SKIPPED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.cli.Main;
import org.miej.command.MacroOptions;
import org.miej.io.Formats;
import org.miej.result.store.ResultFolder;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;

class BatchTest {
  private static final String QUICK = "method=me-emsc iterations=1 maps=none ";

  @TempDir Path in;
  @TempDir Path out;

  @BeforeEach
  void writeInputs() {
    Cubes.writeSmall(in.resolve("a.hdr"));
    Cubes.writeSmall(in.resolve("=c [1].tif"));
  }

  private List<Outcome.Fate> run(String options) {
    return new Batch(in, out, MacroOptions.parse(options, FolderRun.ALL_OPTIONS), BatchRunner.LOCAL)
        .run(Monitor.SILENT, outcome -> {}).stream().map(Outcome::fate).toList();
  }

  @Test
  void aBadFileIsReportedAndTheOthersAreCorrected() throws IOException {
    Files.writeString(in.resolve("Broken.hdr"), "ENVI\nsamples = 3\n");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = {
      "batch",
      in.toString(),
      "--out",
      out.toString(),
      "--method=me-emsc",
      "--maps=none",
      "--iterations=1"
    };
    assertThat(Main.run(words, System.out, new PrintStream(err))).isEqualTo(2);
    assertThat(err.toString()).contains("Broken.hdr: failed", "2 done, 0 skipped, 1 failed");
    assertThat(ResultFolder.at(out.resolve("a"))).isPresent();
    assertThat(ResultFolder.at(out.resolve("=c [1]"))).isPresent();
    assertThat(Files.readAllLines(out.resolve(Batch.SUMMARY)))
        .hasSize(4)
        .noneMatch(line -> line.startsWith("="))
        .anyMatch(line -> line.matches("a.hdr,done,a,\\d+,\\d+,.*"));
  }

  @Test
  void aSecondRunSkipsWhatIsFinished() throws IOException {
    run(QUICK);
    FileTime written = Files.getLastModifiedTime(out.resolve("a/corrected.dat"));
    Cubes.writeSmall(in.resolve("z.hdr"));
    assertThat(run(QUICK)).containsExactly(SKIPPED, SKIPPED, DONE);
    assertThat(Files.getLastModifiedTime(out.resolve("a/corrected.dat"))).isEqualTo(written);
  }

  @Test
  void resultsOfOtherSettingsAreNeitherPassedOffNorLost() {
    run(QUICK);
    assertThat(run(QUICK + "range=1000-1800")).containsExactly(FAILED, FAILED);
    assertThat(run(QUICK + "range=1000-1800 overwrite")).containsExactly(DONE, DONE);
  }

  @Test
  void filesOfOneStemGetFoldersOfTheirOwn() {
    Cubes.writeSmall(in.resolve("a.tif"));
    run(QUICK);
    assertThat(out.resolve("a.hdr/corrected.hdr")).exists();
    assertThat(out.resolve("a.tif/corrected.tif")).exists();
  }

  @Test
  void aReferenceAmongTheInputsIsNotOne() {
    ArrayCube small = Cubes.small();
    Path reference = in.resolve("reference.hdr");
    double[] protein = ProteinReference.spectrum().on(small.info().requireAxis());
    float[][] one = new float[1][protein.length];
    for (int band = 0; band < protein.length; band++) {
      one[0][band] = (float) protein[band];
    }
    Formats.write(new ArrayCube(CubeInfo.image(1, 1, small.info().requireAxis()), one), reference);
    assertThat(run(QUICK + "reference=[" + reference + "]")).containsExactly(DONE, DONE);
  }

  @Test
  void anotherSummaryIsNotOverwritten() throws IOException {
    Files.writeString(out.resolve(Batch.SUMMARY), "mine");
    assertThatThrownBy(() -> run(QUICK)).isInstanceOf(BadInputException.class);
    assertThat(out.resolve(Batch.SUMMARY)).hasContent("mine");
  }
}
