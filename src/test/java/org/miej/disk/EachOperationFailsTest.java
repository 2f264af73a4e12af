package org.miej.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.miej.disk.FaultyDisk.Rules;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.result.store.FileSet;
import org.miej.result.store.Saving;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.batch.Batch;
import org.miej.run.batch.BatchRunner;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/**
 * Makes each file operation fail in turn: alone, and with all that follow it, which leaves on the
 * disk what a kill would.
 */
@ExtendWith(Impatient.class)
class EachOperationFailsTest {
  private static final Axis AXIS = Axis.even(1000, 1800, 41);
  private static final ArrayCube OLD = Scenes.image(2, 2, AXIS, 0.001, pixel -> 0.2);
  private static final ArrayCube NEW = Scenes.image(3, 2, AXIS, 0.001, pixel -> 0.3);

  @TempDir Path root;

  /** Writes into a folder; the flag says that it is the try after a failure. */
  private interface Work extends BiConsumer<Path, Boolean> {}

  private static final class Countdown implements FaultyDisk.Fault {
    private final boolean lasting;
    private int left;
    private String hit = "";

    Countdown(int operation, boolean lasting) {
      left = operation;
      this.lasting = lasting;
    }

    @Override
    public void before(String operation, Path file) throws IOException {
      if (left-- == 0) {
        hit = operation + " " + file + (lasting ? " and all after it" : "");
      } else if (hit.isEmpty() || !lasting) {
        return;
      }
      throw new IOException("Input/output error");
    }
  }

  private static Work run(ArrayCube cube, String format, String range, boolean overwrite) {
    Settings settings =
        Scenes.quick("format", format, "range", range, "mask", "none", "threads", "1")
            .with(FolderRun.OVERWRITE, Boolean.toString(overwrite));
    return (folder, again) ->
        FolderRun.correct(
            new Job(cube, settings.with(FolderRun.RESUME, again.toString())),
            folder,
            Monitor.SILENT);
  }

  private static Work save(ArrayCube cube, String ending) {
    return (folder, again) ->
        Saving.save(
            Result.plain(cube),
            folder.resolve("a." + ending),
            Settings.of("overwrite", "true"),
            Monitor.SILENT);
  }

  private static Work set(ArrayCube cube, String... made) {
    return (folder, again) ->
        new FileSet(folder, List.of("a.csv", "b.csv", "c.csv"), true, List.of())
            .write(
                stage -> List.of(made).forEach(name -> Formats.write(cube, stage.resolve(name))));
  }

  private Path folderAfter(String name, Work... works) throws IOException {
    Path folder = Files.createDirectory(root.resolve(name));
    Files.writeString(folder.resolve("notes.txt"), "mine");
    List.of(works).forEach(work -> work.accept(folder, false));
    return folder;
  }

  private void sweep(Rules rules, boolean lasting, Work work, Work... earlier) throws IOException {
    Path start = folderAfter("start", earlier);
    Map<String, String> before = Contents.of(start);
    Map<String, String> after = Contents.of(folderAfter("goal", work));
    assertThat(after).isNotEqualTo(before);
    Path folder = root.resolve("out");
    int failures = 0;
    for (int operation = 0; ; operation++) {
      Contents.copy(start, folder);
      FaultyDisk disk = new FaultyDisk(rules);
      Countdown fault = new Countdown(operation, lasting);
      disk.set(fault);
      try {
        work.accept(disk.path(folder), false);
        assertThat(Contents.of(folder)).as(fault.hit).isEqualTo(after);
      } catch (BadInputException e) {
        failures++;
        assertThat(fault.hit).as(e.getMessage()).isNotEmpty();
        assertEarlierIsWhole(folder, before, after, fault);
        disk.set(FaultyDisk.Fault.NONE);
        work.accept(disk.path(folder), true);
        assertThat(Contents.of(folder)).as("again after " + fault.hit).isEqualTo(after);
        assertThat(Disk.list(folder, ".miej-earlier-*")).as(fault.hit).isEmpty();
      }
      assertThat(disk.openFiles()).as(fault.hit).isEmpty();
      Disk.delete(folder);
      if (fault.hit.isEmpty()) {
        break;
      }
    }
    assertThat(failures).isGreaterThan(4);
    Disk.delete(start);
    Disk.delete(root.resolve("goal"));
  }

  /** A dead disk can put nothing back; then nothing looks whole, and the earlier files wait. */
  private static void assertEarlierIsWhole(
      Path folder, Map<String, String> before, Map<String, String> after, Countdown fault)
      throws IOException {
    Map<String, String> found = Contents.of(folder);
    if (!fault.lasting) {
      assertThat(found).as(fault.hit).isEqualTo(before);
    } else if (!found.equals(before)) {
      assertThat(Contents.withThoseAside(folder)).as(fault.hit).containsAllEntriesOf(before);
      assertThat(found.keySet()).as(fault.hit).noneMatch(name -> name.matches(".*\\.hdr|c\\.csv"));
      assertThat(
              before.entrySet().containsAll(found.entrySet())
                  || after.entrySet().containsAll(found.entrySet()))
          .as("earlier and new files are not mixed after " + fault.hit)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"hdr", "tif", "csv", "mat", "tab"})
  void ofASaveOnWindows(String ending) throws IOException {
    sweep(Rules.WINDOWS, false, save(NEW, ending), save(OLD, ending));
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"hdr", "tif", "csv", "mat", "tab"})
  void ofASave(String ending) throws IOException {
    for (Rules rules : Rules.values()) {
      for (boolean lasting : new boolean[] {false, true}) {
        sweep(rules, lasting, save(NEW, ending), save(OLD, ending));
      }
    }
    sweep(Rules.WINDOWS, false, save(NEW, ending));
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"WINDOWS, false", "POSIX, true"})
  void ofASetOfFiles(Rules rules, boolean lasting) throws IOException {
    sweep(rules, lasting, set(NEW, "b.csv", "c.csv"), set(OLD, "a.csv", "c.csv"));
  }

  @Test
  @Tag("slow")
  void ofAnOverwriteOnWindows() throws IOException {
    sweep(
        Rules.WINDOWS, false, run(NEW, "envi", "1000-1600", true), run(OLD, "envi", "auto", false));
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void ofARunAndOfAnOverwrite(Rules rules) throws IOException {
    Work earlier = run(OLD, "envi", "auto", false);
    for (boolean lasting : new boolean[] {false, true}) {
      sweep(rules, lasting, run(NEW, "envi", "1000-1600", false));
      for (String format : List.of("envi", rules == Rules.POSIX ? "tiff" : "csv")) {
        sweep(rules, lasting, run(NEW, format, "1000-1600", true), earlier);
      }
    }
  }

  @Tag("long")
  @Test
  void ofASecondBatch() throws IOException {
    Path first = Files.createDirectory(root.resolve("first"));
    Path second = Files.createDirectory(root.resolve("second"));
    Scenes.save(OLD, first.resolve("a.tif"));
    Scenes.save(NEW, second.resolve("b.csv"));
    Path folder = root.resolve("out");
    Countdown fault;
    int operation = 0;
    do {
      batch(first, folder);
      FaultyDisk disk = new FaultyDisk(Rules.WINDOWS);
      fault = new Countdown(operation++, false);
      disk.set(fault);
      try {
        batch(second, disk.path(folder));
      } catch (BadInputException e) {
        assertThat(fault.hit).as(e.getMessage()).isNotEmpty();
      }
      batch(second, folder);
      assertThat(Files.readAllLines(folder.resolve(Batch.SUMMARY)))
          .as(fault.hit)
          .hasSize(3)
          .anyMatch(row -> row.startsWith("a.tif,done,a,"))
          .anyMatch(row -> row.matches("b.csv,(done|skipped),b,.*"));
      Disk.delete(folder);
    } while (!fault.hit.isEmpty());
  }

  private static void batch(Path input, Path output) {
    new Batch(input, output, Scenes.quick(), BatchRunner.LOCAL).run(Monitor.SILENT, outcome -> {});
  }
}
