package org.miej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.miej.result.Report;
import org.miej.result.store.ReportJson;
import org.miej.run.Scenes;
import org.miej.spectra.Axis;

/** The launcher and the built jar, as whole processes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;

  private ProcessBuilder miej(Object... args) {
    List<String> command = new ArrayList<>(List.of(Path.of("miej").toAbsolutePath().toString()));
    for (Object arg : args) {
      command.add(arg.toString());
    }
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile());
  }

  private void assertExit(ProcessBuilder process, int status) throws Exception {
    assertThat(process.start().waitFor())
        .as(Files.readString(folder.resolve("stderr")))
        .isEqualTo(status);
  }

  @Test
  void theReadmesCommandWorksFromAnyFolder() throws Exception {
    assertExit(
        miej("correct", Path.of("sample-data/cells.hdr").toAbsolutePath(), "--out", "out"), 0);
    assertThat(folder.resolve("stdout")).isEmptyFile();
    assertThat(folder.resolve("stderr")).content().contains("100%").doesNotContain("warning");
    assertThat(folder.resolve("out").toFile().list())
        .contains("corrected.hdr", "alpha0.tif", "gamma.tif", "image_model.tif");
    Report stored = ReportJson.read(folder.resolve("out")).orElseThrow();
    assertThat(stored.marks().lines())
        .contains("neighbours = yes", "illumination = cone", "obscuration = 0.45");
    assertThat(stored.objects().orElseThrow()).isBetween(23, 27);
    float[] models = Cubes.map(folder.resolve("out"), "image_model").orElseThrow();
    assertThat(new float[] {models[6 * 64 + 51], models[17 * 64 + 12], models[24 * 64 + 23]})
        .as("the three round cells")
        .containsOnly(2);
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("a hollow cone of light", "fitted <b>as a whole</b>");
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    ProcessBuilder process = miej("--version");
    process.environment().put("JAVA_HOME", folder.toString());
    assertExit(process, 1);
    assertThat(folder.resolve("stderr")).content().contains("Java is missing");
  }

  @Test
  @Tag("slow")
  void correctsACubeThreeTimesTheHeap() throws Exception {
    Scenes.save(
        Scenes.image(200, 200, Axis.even(1000, 4000, 751), 0.001, pixel -> 0.3),
        folder.resolve("in.hdr"));
    ProcessBuilder process =
        miej(
            "correct",
            "in.hdr",
            "--out",
            "out",
            "--method",
            "emsc",
            "--maps",
            "none",
            "--format",
            "tiff");
    process.environment().put("JAVA_OPTS", "-Xmx40m");
    assertExit(process, 0);
    assertThat(Files.size(folder.resolve("out/corrected.tif"))).isGreaterThan(3 * 40_000_000L);
  }

  @Test
  @Tag("slow")
  void aKilledRunResumesToTheSameBytesAndASecondIsRefused() throws Exception {
    Scenes.save(Scenes.cells(40, 25), folder.resolve("in.hdr"));
    Object[] run = {
      "correct",
      "in.hdr",
      "--out",
      "out",
      "--method",
      "konevskikh",
      "--iterations",
      "8",
      "--maps",
      "none",
      "--threads",
      "1",
      "--resume"
    };
    Process killed = miej(run).start();
    try {
      while (killed.isAlive() && !Files.exists(folder.resolve("out/.miej-unfinished/checkpoint"))) {
        Thread.sleep(5);
      }
      // Stopped, it holds the folder for as long as the second run takes.
      assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + killed.pid()).start().waitFor())
          .isZero();
      assertExit(miej(run), 2);
      assertThat(folder.resolve("stderr")).content().contains("Another run");
    } finally {
      killed.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("out/corrected.hdr")).doesNotExist();
    assertExit(miej(run), 0);
    assertThat(folder.resolve("out/report.json")).content().contains("resumed_at_pixel");
    run[3] = "whole";
    assertExit(miej(run), 0);
    assertSameBytes("corrected.dat");
    assertSameBytes("rmse.tif");
  }

  private void assertSameBytes(String name) throws IOException {
    assertThat(
            Files.mismatch(
                folder.resolve("out").resolve(name), folder.resolve("whole").resolve(name)))
        .isEqualTo(-1);
  }
}
