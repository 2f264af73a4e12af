package org.miej.run.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.miej.run.batch.Outcome.Fate.DONE;
import static org.miej.run.batch.Outcome.Fate.FAILED;
import static org.miej.run.batch.Outcome.Fate.SKIPPED;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.miej.disk.FaultyDisk;
import org.miej.disk.Impatient;
import org.miej.io.table.CsvRows;
import org.miej.result.store.OutputFolder;
import org.miej.result.store.ResultFolder;
import org.miej.run.Scenes;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.Monitor;

/** A batch's output folder, which it shares with earlier batches, other runs and other programs. */
@ExtendWith(Impatient.class)
class SharedFolderTest {
  @TempDir Path first;
  @TempDir Path second;
  @TempDir Path out;

  private static void write(Path folder, String... names) {
    for (String name : names) {
      Scenes.save(Scenes.cells(2, 2), folder.resolve(name));
    }
  }

  private static List<Outcome> run(Path in, Path into, String... options) {
    return new Batch(in, into, Scenes.quick(options), BatchRunner.LOCAL)
        .run(Monitor.SILENT, outcome -> {});
  }

  private List<String> column(String title) throws IOException {
    List<List<String>> rows = CsvRows.parse(Files.readString(out.resolve(Batch.SUMMARY)));
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(title))).toList();
  }

  @Test
  void aSecondBatchKeepsTheFirstOnesRowsAndResults() throws IOException {
    String awkward = OS.WINDOWS.isCurrentOs() ? "=x, y" : "=x, \"y\"";
    write(first, awkward + ".tif", "a.tif");
    write(second, "a.csv", "b.tif");
    run(first, out);
    List<String> before = Files.readAllLines(out.resolve(Batch.SUMMARY));
    run(second, out, "overwrite", "true");
    assertThat(Files.readAllLines(out.resolve(Batch.SUMMARY))).hasSize(5).containsSequence(before);
    assertThat(column("folder")).containsExactly(awkward, "a", "a.csv", "b");
    assertThat(ResultFolder.at(out.resolve("a")).orElseThrow().correctedFile())
        .hasFileName("corrected.tif");
  }

  @Test
  void aFailureStandsBesideTheResultThatItLeftAndGoesWhenMended() throws IOException {
    write(first, "a.csv");
    run(first, out, "illumination", "axial");
    List<String> warnings = column("message");
    assertThat(warnings.get(0)).isNotEmpty();
    run(first, out, "range", "1000-2000");
    assertThat(column("result")).containsExactly("done", "failed");
    run(first, out, "illumination", "axial");
    assertThat(column("result")).containsExactly("skipped");
    assertThat(column("message")).isEqualTo(warnings);
  }

  @Test
  void rowsWithOtherColumnsAreKeptAndCountInTheWarnings() throws IOException {
    Files.writeString(
        out.resolve(Batch.SUMMARY),
        "\uFEFFgroup,file,result,folder,na\r\ntreated,old.csv,done,old,0.1\r\n");
    write(first, "a.tif");
    Batch batch = new Batch(first, out, Scenes.quick(), BatchRunner.LOCAL);
    batch.run(Monitor.SILENT, outcome -> {});
    assertThat(column("file")).containsExactly("old.csv", "a.tif");
    assertThat(column("group")).containsExactly("treated", "");
    assertThat(batch.warnings()).singleElement().asString().contains("differ in na");
  }

  @Test
  void aFileKeepsItsFolderWhenANamesakeComesAndACopyIsLeftAlone() throws IOException {
    write(first, "a.tif");
    run(first, out);
    Files.move(out.resolve("a"), out.resolve("Kept"));
    assertThat(run(first, out)).extracting(Outcome::folderName).containsExactly("a");
    write(first, "a.csv");
    List<Outcome> outcomes = run(first, out);
    assertThat(outcomes).extracting(Outcome::folderName).containsExactly("a.csv", "a");
    assertThat(outcomes).extracting(Outcome::fate).containsExactly(DONE, SKIPPED);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "Elsewhere these inputs cannot all exist")
  void namesThatWindowsRefusesEndNoBatch() {
    write(first, "B.csv", "a .csv", "a..csv", "aux.csv", "b.csv", "c?.csv", "summary.csv");
    List<Outcome> outcomes = run(first, new FaultyDisk(FaultyDisk.Rules.WINDOWS).path(out));
    assertThat(outcomes).extracting(Outcome::fate).containsOnly(DONE);
    assertThat(outcomes)
        .extracting(Outcome::folderName)
        .containsExactly(
            "B.csv",
            "a .csv",
            "a..csv",
            "_aux.csv-results",
            "b.csv-results",
            "c_.csv-results",
            "summary");
  }

  @Test
  void aNameThatEndsInABlankOrADotEndsNoBatch() {
    write(first, "a .csv", "a..csv", "a.csv");
    assertThat(run(first, out)).extracting(Outcome::fate).containsExactly(DONE, DONE, DONE);
  }

  @Test
  void anOpenSummaryIsFoundBeforeTheWork() throws IOException {
    write(first, "a.tif");
    run(first, out);
    write(first, "b.tif");
    FaultyDisk disk = new FaultyDisk(FaultyDisk.Rules.WINDOWS);
    Closeable spreadsheet = disk.hold(out.resolve(Batch.SUMMARY));
    assertThatThrownBy(() -> run(first, disk.path(out)))
        .hasMessageContainingAll(Batch.SUMMARY, "Close");
    spreadsheet.close();
    assertThat(out.resolve("b")).doesNotExist();
  }

  @Test
  void aReferenceNamedByItsBodyIsNoInputAndItsHeaderCounts() throws IOException {
    write(first, "a.tif", "reference.hdr");
    String reference = first.resolve("reference.dat").toString();
    assertThat(run(first, out, "reference", reference))
        .extracting(Outcome::fate)
        .containsExactly(DONE);
    Path header = first.resolve("reference.hdr");
    Files.writeString(header, Files.readString(header).replace("1008", "1009"));
    assertThat(run(first, out, "reference", reference))
        .singleElement()
        .satisfies(one -> assertThat(one.message()).contains("a file that they name"));
  }

  @Test
  void aRetriedItemWaitsForTheRunThatHoldsItsFolder() throws IOException {
    write(first, "a.tif");
    BatchItem item =
        new BatchItem(
            first.resolve("a.tif"),
            out,
            new BatchSettings(Scenes.quick(), null),
            FolderRun.Engine.LOCAL);
    OutputFolder earlier = new OutputFolder(out);
    assertThat(item.finish(Monitor.SILENT).fate()).isEqualTo(FAILED);
    Monitor releasing =
        (stage, done, total) -> {
          if (stage.startsWith("Waiting")) {
            earlier.close();
          }
        };
    assertThat(item.finishInTurn(releasing).fate()).isEqualTo(DONE);
  }
}
