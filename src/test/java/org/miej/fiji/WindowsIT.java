package org.miej.fiji;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.run.Scenes;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.CubeInfo;

/** Drives the windows in a plain ImageJ, installed as the docs say, on a display of its own. */
class WindowsIT {
  @TempDir Path folder;
  private Process xvfb;
  private String display;

  @BeforeEach
  void startDisplay() throws IOException {
    try {
      xvfb =
          new ProcessBuilder(
                  "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x768x24")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      assertThat(OS.LINUX.isCurrentOs() && "true".equals(System.getenv("CI")))
          .as("CI on Linux needs Xvfb")
          .isFalse();
      assumeTrue(false, "No Xvfb, so no display for the windows");
    }
    display = ":" + xvfb.inputReader(US_ASCII).readLine();
  }

  @AfterEach
  void stopDisplay() {
    if (xvfb != null) {
      xvfb.destroy();
    }
  }

  private Jvm tour(Class<?> tour, String argument, int compilerTier)
      throws IOException, InterruptedException {
    Path plugins = Files.createDirectories(folder.resolve("plugins/MieJ"));
    try (Stream<Path> jars = Files.list(Jvm.TARGET.resolve("imagej/MieJ"))) {
      for (Path jar : jars.toList()) {
        Files.copy(jar, plugins.resolve(jar.getFileName()));
      }
    }
    List<Path> classes =
        Stream.of("ij.IJ", WindowTour.class.getName(), Assertions.class.getName())
            .map(Jvm::source)
            .toList();
    return Jvm.run(
        Jvm.HOME,
        folder,
        Map.of("DISPLAY", display),
        List.of(
            "-XX:TieredStopAtLevel=" + compilerTier,
            "-Dplugins.dir=" + folder,
            "-cp",
            Jvm.classPath(classes),
            tour.getName(),
            argument));
  }

  @Test
  void dialogExplorerRecorderAndCancelling() throws IOException, InterruptedException {
    // The tests' own locale may have no accents, so the tour gives the file its real name.
    Jvm run = tour(WindowTour.class, Cubes.writeSmall(folder.resolve("in.tif")).toString(), 1);
    System.err.print(run.err());
    assertThat(run.out().lines())
        .as(run.all())
        .containsExactly("dialog", "summary", "explorer", "recorder", "cancel", "crop");
    assertThat(run.err()).doesNotContain("Exception");
  }

  @Test
  void aTableGoesFromOpeningToAFigureAndReplaysWithNoDisplay()
      throws IOException, InterruptedException {
    ArrayCube cells = Scenes.cells(3, 2);
    List<String> names =
        List.of("<html><b>a_1", "<html><b>a_2", "<html><b>a_3", "drug_1", "drug_2", "drug_3");
    CubeInfo info =
        CubeInfo.list(6, cells.info().requireAxis(), List.of(new CubeInfo.Column("name", names)));
    Path file = folder.resolve("cells.csv");
    Scenes.save(new ArrayCube(info, cells.spectra()), file);
    Jvm run = tour(TableTour.class, file.toString(), 1);
    assertThat(run.out().lines()).as(run.all()).containsExactly("table", "figure", "dialogs");
    assertThat(run.err()).doesNotContain("Exception");

    Path empty = Files.createDirectory(folder.resolve("replay"));
    String recording = Files.readString(folder.resolve("recording.ijm"));
    Jvm replay =
        new HeadlessFiji(empty)
            .run(recording + "saveAs('PNG', 'figure.png'); saveAs('Results', 'rows.csv');");
    assertThat(empty.resolve("rows.csv"))
        .as(replay.all())
        .hasSameTextualContentAs(folder.resolve("rows.csv"));
    assertThat(empty.resolve("figure.png")).hasSameBinaryContentAs(folder.resolve("figure.png"));
  }

  @Test
  void inFijiADroppedFileIsRecordedAndRecent() throws IOException, InterruptedException {
    List<String> files =
        Stream.of("dropped.hdr", "chosen.hdr", "scripted.hdr")
            .map(name -> Cubes.writeSmall(folder.resolve(name)).toString())
            .toList();
    List<String> words = HeadlessFiji.patched(folder, List.of(Jvm.TARGET.resolve("MieJ_.jar")));
    words.add("org.miej.fiji.FijiDrop");
    words.addAll(files);
    Jvm run = Jvm.run(Jvm.HOME, folder, Map.of("DISPLAY", display), words);
    assertThat(run.out().lines())
        .as(run.all())
        .containsExactly(
            "open(\"" + files.get(0) + "\");",
            "dropped chosen scripted",
            files.get(1),
            files.get(0));
  }

  @Test
  @Tag("long")
  void timeTheExplorer() throws IOException, InterruptedException {
    Jvm run = tour(WindowTour.class, "time", 4);
    System.out.print(run.all());
    assertThat(run.out()).contains("click to plot");
  }
}
