package org.miej.run.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.io.cube.EachSpectrum;
import org.miej.result.Report;
import org.miej.result.store.ResultFolder;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.plan.Plan;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class FolderRunTest {
  private static final int PIXELS = 1000;

  @TempDir Path folder;
  private Path input;
  private Path out;

  @BeforeEach
  void writeInput() {
    input = Scenes.save(Scenes.cells(40, 25), folder.resolve("in.hdr"));
    out = folder.resolve("out");
  }

  private Report run(Path into, FolderRun.Engine engine, String... options) {
    Job job = Job.open(input, Scenes.quick(options));
    try (Cube cube = job.cube()) {
      assertThat(cube.info().pixels()).isEqualTo(PIXELS);
      return FolderRun.correct(job, into, Monitor.SILENT, engine).report();
    }
  }

  private Report run(String... options) {
    return run(out, FolderRun.Engine.LOCAL, options);
  }

  private void cancelAt700(String... options) {
    FolderRun.Engine cancelled =
        (plan, first, scratch, sink, monitor) -> {
          plan.run(first, 700, sink, monitor);
          throw new CancellationException();
        };
    assertThatThrownBy(() -> run(out, cancelled, options))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void writesWhatARunInMemoryGives() {
    run();
    assertThat(ResultFolder.at(out)).isPresent();
    assertThat(Scenes.load(ResultFolder.at(out).orElseThrow().correctedFile()).spectra()[777])
        .isEqualTo(Scenes.correct(Scenes.cells(40, 25)).spectra()[777]);
    assertThat(Scenes.load(out.resolve("status.tif")).spectra()[777]).containsExactly(0);
    assertThat(out.resolve(".miej-unfinished")).doesNotExist();
  }

  @Test
  void overwritesOnlyWhenToldAndLeavesNothingStale() throws IOException {
    run();
    Files.writeString(out.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> run("format", "tiff")).hasMessageContaining("'overwrite'");
    run("format", "tiff", "overwrite", "true");
    assertThat(out.resolve("corrected.tif")).exists();
    assertThat(out.resolve("corrected.hdr")).doesNotExist();
    assertThat(out.resolve("corrected.dat")).doesNotExist();
    assertThat(out.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void neverReplacesItsOwnInput() {
    run();
    input = out.resolve("corrected.hdr");
    assertThatThrownBy(() -> run("overwrite", "true")).hasMessageContaining("which this run reads");
  }

  @Test
  void aFailedWriteLeavesTheEarlierResultWhole() throws IOException {
    run();
    byte[] before = Files.readAllBytes(out.resolve("corrected.dat"));
    FolderRun.Engine full =
        (plan, first, scratch, sink, monitor) -> {
          plan.run(first, 300, sink, monitor);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> run(out, full, "overwrite", "true", "range", "1000-2000"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No space left");
    assertThat(out.resolve("corrected.dat")).hasBinaryContent(before);
    assertThat(ResultFolder.at(out)).isPresent();
  }

  @Test
  void resumesWhereItStoppedAndGivesTheSameBytes() throws IOException {
    run(folder.resolve("whole"), FolderRun.Engine.LOCAL);
    cancelAt700();
    assertThat(out.resolve("corrected.hdr")).doesNotExist();
    assertThat(ResultFolder.at(out)).isEmpty();
    // A kill leaves bytes past the checkpoint.
    Files.write(
        out.resolve(".miej-unfinished").resolve(WorkStore.SPECTRA),
        new byte[999],
        StandardOpenOption.APPEND);
    assertThatThrownBy(this::run).hasMessageContaining("'resume'");
    AtomicLong resumedAt = new AtomicLong();
    Report report =
        run(
            out,
            (plan, first, scratch, sink, monitor) -> {
              resumedAt.set(first);
              FolderRun.Engine.LOCAL.run(plan, first, scratch, sink, monitor);
            },
            "resume",
            "true",
            "threads",
            "1");
    assertThat(resumedAt).hasValue(700);
    assertThat(report.tally().pixels()).isEqualTo(PIXELS);
    for (String name :
        new String[] {"corrected.dat", "corrected.hdr", "scale.tif", "reason.tif", "status.tif"}) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
    }
  }

  @Test
  void refusesToResumeOtherSettingsOrInput() {
    cancelAt700();
    assertThatThrownBy(() -> run("resume", "true", "range", "1000-3000"))
        .hasMessageContaining("settings");
    ArrayCube changed = Scenes.cells(40, 25);
    changed.spectra()[999][7] += 1e-3f;
    Scenes.save(changed, input);
    assertThatThrownBy(() -> run("resume", "true")).hasMessageContaining("The input has changed");
  }

  @Test
  void resumingAFinishedRunRedoesNothing() {
    run();
    FolderRun.Engine never =
        (plan, first, scratch, sink, monitor) -> {
          throw new AssertionError("ran again");
        };
    assertThat(run(out, never, "resume", "true").tally().pixels()).isEqualTo(PIXELS);
  }

  @Test
  void aSecondRunIntoTheFolderIsRefused() {
    run(
        out,
        (plan, first, scratch, sink, monitor) -> {
          assertThatThrownBy(() -> run("overwrite", "true")).hasMessageContaining("Another run");
          FolderRun.Engine.LOCAL.run(plan, first, scratch, sink, monitor);
        });
    assertThat(ResultFolder.at(out)).isPresent();
  }

  @Test
  void tooLittleDiskIsFoundBeforeTheWork() {
    ArrayCube one = Scenes.cells(1, 1);
    Cube huge =
        new Cube() {
          @Override
          public CubeInfo info() {
            return CubeInfo.image(10_000, 3_000, Scenes.AXIS);
          }

          @Override
          public void read(int firstPixel, int count, float[][] into) {
            for (int i = 0; i < count; i++) {
              one.read(0, 1, new float[][] {into[i]});
            }
          }
        };
    Plan plan = Plan.prepare(new Job(huge, Scenes.quick()), Monitor.SILENT);
    long needed = new ResultFiles(plan, ResultFiles.Format.TIFF).bytesNeeded(0);
    assertThat(needed).isBetween(2 * 4 * 376 * 30_000_000L, 100_000_000_000L);
    assertThatThrownBy(() -> FolderRun.requireSpace(folder, Long.MAX_VALUE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("MB free");
  }

  @Test
  void aResultTooLargeForMatlabIsRefusedBeforeTheWork() {
    float[] spectrum = Scenes.cells(1, 1).spectrum(0);
    Cube large =
        new EachSpectrum(
            CubeInfo.image(1500, 1000, Scenes.AXIS),
            (pixel, into) -> System.arraycopy(spectrum, 0, into, 0, spectrum.length));
    // With a source, the fingerprint takes no pass over the cube.
    Job job = new Job(large, Scenes.quick("format", "mat")).withSource(input);
    FolderRun.Engine never =
        (plan, first, scratch, sink, monitor) -> {
          throw new AssertionError("began the work");
        };
    assertThatThrownBy(() -> FolderRun.correct(job, out, Monitor.SILENT, never))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("2 GB", "ENVI");
    assertThat(out).doesNotExist();
  }

  @Test
  void resumesInAnotherFormat() {
    cancelAt700("format", "mat");
    assertThat(run("resume", "true", "format", "tiff").settled())
        .containsEntry("resumed_at_pixel", "700");
    assertThat(Scenes.load(out.resolve("corrected.tif")).spectra())
        .isDeepEqualTo(Scenes.correct(Scenes.cells(40, 25)).spectra());
    assertThatThrownBy(() -> run("resume", "true", "format", "csv"))
        .hasMessageContainingAll("another format", "corrected.tif");
    run("resume", "true", "overwrite", "true", "format", "envi");
    assertThat(ResultFolder.at(out).orElseThrow().correctedFile()).hasFileName("corrected.hdr");
  }

  @Test
  void resumingIsNoLeaveToOverwrite() throws IOException {
    cancelAt700();
    Files.writeString(out.resolve("status.tif"), "mine");
    assertThatThrownBy(() -> run("resume", "true"))
        .hasMessageContainingAll("status.tif", "'overwrite'");
    assertThat(out.resolve("status.tif")).hasContent("mine");
  }

  @Test
  void aFolderInTheWayIsRefusedBeforeTheWork() throws IOException {
    Path mine =
        Files.writeString(Files.createDirectories(out.resolve("status.tif")).resolve("a"), "mine");
    assertThatThrownBy(() -> run("overwrite", "true")).hasMessageContaining("is a folder");
    assertThat(mine).hasContent("mine");
    assertThat(out.resolve(".miej-unfinished")).doesNotExist();
  }

  @Test
  void aRefusedRunLeavesNoFolder() {
    assertThatThrownBy(() -> run("range", "10-20")).isInstanceOf(BadInputException.class);
    assertThat(out).doesNotExist();
  }
}
