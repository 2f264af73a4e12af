package org.miej.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.batch.Batch;
import org.miej.run.batch.BatchRunner;
import org.miej.run.batch.Outcome;
import org.miej.run.batch.Summaries;
import org.miej.run.folder.FolderRun;

/** {@code miej batch}. */
public final class BatchVerb extends Subcommand {
  private final BatchRunner runner;

  public BatchVerb(BatchRunner runner) {
    super(
        "batch",
        "Correct every file of a folder, skipping those that are finished.",
        List.of("FOLDER"),
        Option.join(List.of(Paths.OUT), FolderRun.ALL_OPTIONS));
    this.runner = runner;
  }

  @Override
  public int run(List<String> arguments, Settings settings, PrintStream out, PrintStream err) {
    Path folder = settings.get(Paths.OUT);
    Batch batch = new Batch(Paths.of(arguments.get(0)), folder, settings, runner);
    List<Outcome> outcomes;
    try (ProgressBar bar = new ProgressBar(err)) {
      outcomes =
          batch.run(
              bar,
              outcome -> {
                bar.println(outcome.describe());
                if (outcome.fate() == Outcome.Fate.DONE && !outcome.message().isEmpty()) {
                  Main.warn(err, outcome.message());
                }
              });
    }
    batch.warnings().forEach(warning -> Main.warn(err, warning));
    err.println(Summaries.of(outcomes) + ". See " + folder.resolve(Batch.SUMMARY));
    return outcomes.stream().anyMatch(outcome -> outcome.fate() == Outcome.Fate.FAILED) ? 2 : 0;
  }
}
