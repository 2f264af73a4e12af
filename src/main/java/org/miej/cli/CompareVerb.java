package org.miej.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.miej.compare.CompareOptions;
import org.miej.compare.Comparison;
import org.miej.compare.ComparisonFiles;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.run.pass.OptionSpectra;
import org.miej.spectra.Cube;

/** {@code miej compare}. */
final class CompareVerb extends Subcommand {
  private static final Option<Optional<Path>> TRUTH =
      Option.file(
          "truth", "Pure spectra", "The pure spectra of the same pixels, if known.", "none");

  private static final Option<Optional<Path>> OUT =
      Option.path("out", "Output folder", "A folder for the plots, spectra and figures.")
          .or("none");

  CompareVerb() {
    super(
        "compare",
        "Run several methods on the same spectra, and tabulate times and scores.",
        List.of("INPUT"),
        Option.join(
            List.of(OUT, TRUTH, FolderRun.OVERWRITE), CompareOptions.ALL, Formats.READ_OPTIONS));
  }

  @Override
  int run(Invocation call) {
    Settings settings = call.settings();
    Path input = call.path(0);
    List<Path> inputs = new ArrayList<>(Formats.files(input));
    settings.get(TRUTH).ifPresent(inputs::add);
    inputs.addAll(settings.files(CompareOptions.ALL));
    Optional<ComparisonFiles> files =
        settings
            .get(OUT)
            .map(to -> new ComparisonFiles(to, settings.get(FolderRun.OVERWRITE), inputs));
    Comparison comparison;
    try (Job job = Job.open(input, settings);
        Cube truth =
            settings
                .get(TRUTH)
                .map(OptionSpectra.of(TRUTH, settings, call::warn)::open)
                .orElse(null)) {
      job.cube().info().requireAxis();
      comparison = Comparison.run(job, truth, call.bar());
    }
    files.ifPresent(folder -> folder.write(comparison));
    comparison.warnings().forEach(call::warn);
    print(ComparisonFiles.table(comparison), call.out());
    settings.get(OUT).ifPresent(to -> call.say("The plots are in " + to.resolve("report.html")));
    return 0;
  }

  private static void print(List<List<String>> rows, PrintStream out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      out.println(line.toString().strip());
    }
  }
}
