package org.miej.run.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Faults;
import org.miej.option.Settings;
import org.miej.result.Marks;
import org.miej.result.store.OutputFolder;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.Monitor;

/**
 * Several batches in subfolders of one folder, for which the optics and the prior are settled once.
 * Files in different subfolders may have the same name.
 */
public final class NestedBatch {
  /** The names in the folder that no subfolder may have. */
  public static final List<String> OWN_NAMES = Settlement.NAMES;

  private record Started(Path input, Path folder, BatchRunner.Pending pending) {}

  private final Map<String, List<Path>> inputs;
  private final Path output;
  private final Settings settings;
  private final BatchRunner runner;

  /** The inputs are by subfolder, and within one no two have the same name. */
  public NestedBatch(
      Map<String, List<Path>> inputs, Path output, Settings settings, BatchRunner runner) {
    this.inputs = inputs;
    this.output = output;
    this.runner = runner;
    this.settings =
        settings.get(FolderRun.OVERWRITE) ? settings : settings.with(FolderRun.RESUME, "true");
  }

  /** Runs them all, and tells of each input as it ends, in the order in which they were given. */
  public void run(Monitor monitor, Consumer<Ended> listener, Consumer<String> warn) {
    List<Started> started;
    try {
      started = inputs.isEmpty() ? List.of() : start(monitor, warn);
    } catch (IOException e) {
      throw Faults.unwritable(output, e);
    }
    List<Marks> marks = new ArrayList<>();
    for (int i = 0; i < started.size(); i++) {
      monitor.stopIfCancelled();
      Started one = started.get(i);
      String place = "File " + (i + 1) + " of " + started.size() + ": ";
      Outcome outcome = one.pending().finish(monitor.renaming(stage -> place + stage));
      Path summary = one.folder().resolveSibling(Batch.SUMMARY);
      Faults.writing(summary, () -> addToSummary(summary, outcome));
      if (!outcome.marks().equals(Marks.NONE)) {
        marks.add(outcome.marks());
      }
      listener.accept(new Ended(one.input(), one.folder(), outcome));
    }
    Summaries.warnings(marks).forEach(warn);
  }

  /** What became of an input, and the folder that holds its result unless it failed. */
  public record Ended(Path input, Path folder, Outcome outcome) {}

  private List<Started> start(Monitor monitor, Consumer<String> warn) throws IOException {
    List<Path> all = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (Map.Entry<String, List<Path>> batch : inputs.entrySet()) {
      Path subfolder = output.resolve(batch.getKey());
      if (!Files.isDirectory(subfolder)) {
        Files.createDirectories(subfolder);
      }
      SummaryTable.read(subfolder.resolve(Batch.SUMMARY), settings.get(FolderRun.OVERWRITE));
      all.addAll(batch.getValue());
      folders.addAll(FolderNames.of(batch.getValue(), subfolder));
    }
    BatchSettings settled = new Settlement(output, settings).settle(all, hasBegun(), monitor, warn);
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                new Started(
                    all.get(i), folders.get(i), runner.start(all.get(i), folders.get(i), settled)))
        .toList();
  }

  /** The names of the files in which a batch keeps what it settled, if it has in this folder. */
  public static List<String> settledIn(Path folder) throws IOException {
    return Disk.has(folder.resolve(Settlement.NAME)) ? OWN_NAMES : List.of();
  }

  /** Results count even if their inputs have since been taken away. */
  private boolean hasBegun() throws IOException {
    for (Path entry : Disk.list(output, "*")) {
      if (OutputFolder.holdsWork(entry) || OutputFolder.holdsResults(entry)) {
        return true;
      }
    }
    return false;
  }

  private void addToSummary(Path summary, Outcome outcome) throws IOException {
    SummaryTable table = SummaryTable.read(summary, settings.get(FolderRun.OVERWRITE));
    table.add(outcome);
    table.write();
  }
}
