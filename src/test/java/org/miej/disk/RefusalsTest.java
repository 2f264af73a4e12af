package org.miej.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.miej.io.Formats;
import org.miej.io.disk.Disk;
import org.miej.result.Report;
import org.miej.result.store.FileSet;
import org.miej.result.store.OutputFolder;
import org.miej.result.store.ResultFolder;
import org.miej.result.store.WriteLock;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/** Open files, virus scanners, kills, and shares without locks or links. */
@ExtendWith(Impatient.class)
class RefusalsTest {
  private static final FolderRun.Engine NEVER =
      (plan, first, scratch, sink, monitor) -> assertThat(first).as("pixels done").isEqualTo(6);

  private static final FaultyDisk.Fault NO_LOCKS =
      (operation, file) -> {
        if (operation.equals("lock")) {
          throw new IOException("Operation not supported");
        }
      };

  private final FaultyDisk disk = new FaultyDisk(FaultyDisk.Rules.WINDOWS);
  @TempDir Path real;
  private Path out;

  @BeforeEach
  void mount() {
    out = disk.path(real);
  }

  private Report run(FolderRun.Engine engine, String... options) {
    Job job = new Job(Scenes.cells(3, 2), Scenes.quick(options));
    return FolderRun.correct(job, out, Monitor.SILENT, engine).report();
  }

  private Report run(String... options) {
    return run(FolderRun.Engine.LOCAL, options);
  }

  /** The disk answers no more once a file is about to be moved to this place. */
  private void dieAt(Path target) {
    AtomicBoolean dead = new AtomicBoolean();
    disk.set(
        (operation, file) -> {
          if (dead.get()
              || (operation.equals("move") && file.equals(target) && !Files.exists(file))) {
            dead.set(true);
            throw new IOException("Host is down");
          }
        });
  }

  @Test
  void anOpenResultIsFoundBeforeTheWork() throws IOException {
    run();
    Map<String, String> before = Contents.of(real);
    Closeable window = disk.hold(out.resolve("corrected.dat"));
    assertThatThrownBy(() -> run(NEVER, "overwrite", "true"))
        .hasMessageContainingAll("corrected.dat", "Close any program");
    assertThatThrownBy(() -> Formats.write(Scenes.cells(1, 1), out.resolve("corrected.hdr")))
        .hasMessageContainingAll("corrected.dat", "Close any program");
    window.close();
    assertThat(Contents.of(real)).isEqualTo(before);
  }

  @Test
  void aResultOpenedDuringTheRunCostsNeitherItNorTheWork() throws IOException {
    run();
    Map<String, String> before = Contents.of(real);
    List<Closeable> windows = new ArrayList<>();
    FolderRun.Engine opening =
        (plan, first, scratch, sink, monitor) -> {
          FolderRun.Engine.LOCAL.run(plan, first, scratch, sink, monitor);
          windows.add(disk.hold(out.resolve("status.tif")));
        };
    assertThatThrownBy(() -> run(opening, "overwrite", "true", "range", "1000-1600"))
        .hasMessageContainingAll("status.tif", "'resume'");
    assertThat(Contents.of(real)).isEqualTo(before);
    windows.get(0).close();
    run(NEVER, "resume", "true", "range", "1000-1600");
    assertThat(Scenes.load(real.resolve("corrected.hdr")).info().bands()).isEqualTo(76);
  }

  @Test
  void aScannerThatRefusesEachRenameAndDeletionOnceEndsNoRun() throws IOException {
    run();
    Set<String> scanned = new HashSet<>();
    disk.set(
        (operation, file) -> {
          if (operation.matches("move|delete") && !scanned.remove(operation + file)) {
            scanned.add(operation + file);
            throw new AccessDeniedException(file.toString());
          }
        });
    run("overwrite", "true", "format", "tiff");
    assertThat(ResultFolder.at(real).orElseThrow().correctedFile())
        .hasFileName("corrected.tif")
        .exists();
    assertThat(Disk.list(real, ".*")).containsExactly(real.resolve(".miej-lock"));
  }

  @Test
  void afterAKillInAnOverwriteTheEarlierResultComesBackAndTheWorkIsKept() throws IOException {
    run();
    Map<String, String> before = Contents.of(real);
    dieAt(real.resolve("corrected.hdr"));
    assertThatThrownBy(() -> run("overwrite", "true", "range", "1000-1600"))
        .hasMessageContaining("are safe in");
    disk.set(FaultyDisk.Fault.NONE);
    assertThatThrownBy(this::run).hasMessageContaining("unfinished run");
    assertThat(Contents.of(real)).isEqualTo(before);
    run(NEVER, "resume", "true", "range", "1000-1600");
    assertThat(Scenes.load(real.resolve("corrected.hdr")).info().bands()).isEqualTo(76);
  }

  @Test
  void aFileThatCameAfterTheKillIsNotRolledBack() throws IOException {
    Path file = out.resolve("a.hdr");
    Formats.write(Scenes.cells(1, 1), file);
    Map<String, String> before = Contents.of(real);
    dieAt(real.resolve("a.hdr"));
    assertThatThrownBy(() -> Formats.write(Scenes.cells(2, 1), file)).hasMessageContaining("safe");
    disk.set(FaultyDisk.Fault.NONE);
    Files.writeString(real.resolve("a.dat"), "mine");
    assertThatThrownBy(() -> Formats.write(Scenes.cells(2, 1), file))
        .hasMessageContainingAll("'a.dat' has changed", ".miej-earlier-");
    assertThat(real.resolve("a.dat")).hasContent("mine");
    assertThat(Contents.withThoseAside(real)).isEqualTo(before);
  }

  @Test
  void aShareWithoutLocksTakesARunAndLeavesNoClaim() {
    disk.set(NO_LOCKS);
    run(
        (plan, first, scratch, sink, monitor) -> {
          assertThat(real.resolve(".miej-running")).exists();
          FolderRun.Engine.LOCAL.run(plan, first, scratch, sink, monitor);
        });
    assertThat(ResultFolder.at(real)).isPresent();
    assertThat(real.resolve(".miej-running")).doesNotExist();
  }

  @Test
  void aLivingClaimKeepsOutRunsWithAndWithoutLocks() throws IOException {
    System.setProperty(Disk.PATIENCE, "300");
    FaultyDisk other = new FaultyDisk(FaultyDisk.Rules.POSIX);
    other.set(NO_LOCKS);
    Path lockFile = other.path(real.resolve(".miej-lock"));
    try (FileChannel file =
            FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        WriteLock lock = WriteLock.take(file, real.resolve(".miej-running"), "busy")) {
      assertThatThrownBy(this::run).hasMessageContaining("Another run is writing");
      disk.set(NO_LOCKS);
      assertThatThrownBy(this::run).hasMessageContaining("Another run is writing");
      lock.requireHeld();
    }
  }

  @Test
  void aDeadRunsClaimIsTakenOver() throws IOException {
    disk.set(NO_LOCKS);
    Files.writeString(real.resolve(".miej-running"), "a dead run 17");
    run();
    assertThat(ResultFolder.at(real)).isPresent();
  }

  @Test
  void aRunThatLostItsClaimPublishesNothing() throws IOException {
    System.clearProperty(Disk.PATIENCE);
    disk.set(NO_LOCKS);
    try (OutputFolder folder = new OutputFolder(out)) {
      Files.delete(real.resolve(".miej-running"));
      Files.writeString(real.resolve(".miej-running"), "another");
      assertThatThrownBy(() -> folder.publish(List.of())).hasMessageContaining("taken over");
    }
    assertThat(real.resolve(".miej-running")).hasContent("another");
  }

  @Test
  void aSetThatCouldNotBeWrittenIsRefusedAtOnce() throws IOException {
    assertThatThrownBy(
            () -> new FileSet(real.resolve("new"), List.of("x".repeat(300)), false, List.of()))
        .isInstanceOf(BadInputException.class);
    disk.set(
        (operation, file) -> {
          if (operation.equals("mkdir")) {
            throw new AccessDeniedException(file.toString());
          }
        });
    assertThatThrownBy(() -> new FileSet(out.resolve("a/b"), List.of("c.csv"), false, List.of()))
        .hasMessageContaining("permission denied");
    assertThat(real).isEmptyDirectory();
  }

  @Test
  void aSetDoesNotReplaceTheCompanionOfAnInput() {
    Path input = Scenes.save(Scenes.cells(1, 1), real.resolve("a.hdr"));
    assertThatThrownBy(() -> new FileSet(real, List.of("a.dat"), true, List.of(input)))
        .hasMessageContaining("is an input");
  }

  @Test
  void noHeaderIsWrittenThatWouldDescribeAnotherBody() throws IOException {
    Scenes.save(Scenes.cells(2, 2), real.resolve("a.dat"));
    Scenes.save(Scenes.cells(2, 2), real.resolve("b.img"));
    Map<String, String> before = Contents.of(real);
    assertThatThrownBy(() -> Formats.write(Scenes.cells(1, 1), real.resolve("a.img")))
        .hasMessageContaining("a.dat");
    assertThatThrownBy(() -> Formats.write(Scenes.cells(1, 1), real.resolve("b.hdr")))
        .hasMessageContaining("b.img");
    assertThat(Contents.of(real)).isEqualTo(before);
  }

  @Test
  void anInterruptedThreadStillSaves() {
    Thread.currentThread().interrupt();
    try {
      Formats.write(Scenes.cells(2, 1), real.resolve("a.hdr"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(Scenes.load(real.resolve("a.hdr")).info().pixels()).isEqualTo(2);
  }
}
