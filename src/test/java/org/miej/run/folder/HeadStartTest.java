package org.miej.run.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.option.Settings;
import org.miej.result.store.ResultFolder;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Previews;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class HeadStartTest {
  private static final Settings SETTINGS =
      Settings.of("neighbours", "yes", "illumination", "axial", "range", "1400-1800");

  @TempDir Path folder;

  private final ArrayCube cube = withPixels(Cubes.small(), 3);
  private Previews previews;
  private HeadStart start;
  private volatile boolean closed;
  private Runnable meanwhile = () -> {};

  private static ArrayCube withPixels(ArrayCube given, double sizeUm) {
    return new ArrayCube(given.info().withPixelSize(sizeUm, sizeUm), given.spectra());
  }

  @BeforeEach
  void explore() throws IOException {
    Cube explorers =
        new Cube() {
          @Override
          public CubeInfo info() {
            return cube.info();
          }

          @Override
          public void read(int firstPixel, int count, float[][] into) {
            assertThat(closed).isFalse();
            cube.read(firstPixel, count, into);
          }

          @Override
          public void close() {
            closed = true;
          }
        };
    Job job = new Job(explorers, SETTINGS);
    Fingerprint fingerprint = Fingerprint.of(job, Monitor.SILENT);
    previews = new Previews(Plan.prepare(job, Monitor.SILENT));
    previews.of(5, Monitor.SILENT);
    start = new HeadStart(fingerprint, previews);
  }

  /**
   * Whether the run made a first pass of its own. Either way, its result is that of a plain run.
   */
  private boolean prepares(Job job) {
    List<String> stages = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public synchronized void progress(String stage, long done, long total) {
            if (stages.isEmpty()) {
              meanwhile.run();
            }
            stages.add(stage);
          }
        };
    start.correct(job, folder.resolve("helped"), monitor);
    FolderRun.correct(job, folder.resolve("plain"), Monitor.SILENT);
    for (String name : List.of("corrected.dat", "alpha0.tif", "status.tif")) {
      assertThat(folder.resolve("helped/" + name))
          .hasSameBinaryContentAs(folder.resolve("plain/" + name));
    }
    return stages.contains("Preparing");
  }

  @Test
  void aRunTakesOverTheFirstPass() {
    assertThat(prepares(new Job(cube, SETTINGS.with(CorrectionOptions.THREADS, "1")))).isFalse();
    assertThat(ResultFolder.at(folder.resolve("helped")).orElseThrow().report().settings())
        .containsEntry("threads", "1");
  }

  @Test
  void evenIfTheExplorerClosesMeanwhile() {
    meanwhile =
        () -> {
          previews.release();
          assertThat(closed).isFalse();
        };
    assertThat(prepares(new Job(cube, SETTINGS))).isFalse();
    assertThat(closed).isTrue();
  }

  @Test
  void butNotOnceItHasClosed() {
    previews.release();
    assertThat(prepares(new Job(cube, SETTINGS))).isTrue();
  }

  @Test
  void aResultIsNotResumedUnderAnotherCalibration() {
    Settings resuming = Settings.of("method", "rubber-band", "maps", "none", "resume", "true");
    FolderRun.correct(new Job(cube, resuming), folder, Monitor.SILENT);
    assertThatThrownBy(
            () -> FolderRun.correct(new Job(withPixels(cube, 4), resuming), folder, Monitor.SILENT))
        .hasMessageStartingWith("The input has changed");
  }

  @Test
  void norAfterAnEditInPlace() {
    cube.spectra()[100][70] += 0.01f;
    assertThat(prepares(new Job(cube, SETTINGS))).isTrue();
  }

  @Test
  void norAfterANewCalibration() {
    assertThat(prepares(new Job(withPixels(cube, 4), SETTINGS))).isTrue();
  }

  @Test
  void norWithOtherSettings() {
    assertThat(prepares(new Job(cube, SETTINGS.with(CorrectionOptions.RANGE, "1300-1800"))))
        .isTrue();
  }
}
