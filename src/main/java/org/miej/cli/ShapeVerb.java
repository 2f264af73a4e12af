package org.miej.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.miej.correct.Status;
import org.miej.fdtd.library.ShapeRun;
import org.miej.io.CsvWriter;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.FileSet;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.BadInputException;

/** {@code miej shape}. */
final class ShapeVerb extends Subcommand {
  private static final String TABLE = "shapes.csv";
  private static final int MOST_PRINTED = 50;

  private static final Option<Optional<Path>> OUT =
      Option.path(
              "out",
              "Output folder",
              "The folder for shapes.csv, or for an image's maps; none only prints.")
          .or("none");

  ShapeVerb() {
    super(
        "shape",
        "Find the ellipsoids that explain a table's spectra, or map their size over an image.",
        List.of("INPUT"),
        Option.join(
            List.of(OUT, FolderRun.OVERWRITE, FolderRun.RESUME),
            ShapeRun.OPTIONS,
            Formats.READ_OPTIONS));
  }

  @Override
  public int run(List<String> arguments, Settings settings, PrintStream out, PrintStream err) {
    Path input = Paths.of(arguments.get(0));
    try (Job job = Job.open(input, ShapeRun.asCorrection(settings, false))) {
      job.cube().info().requireAxis();
      if (job.cube().info().table() || job.cube().info().pixels() == 1) {
        list(job, input, out, err);
        return 0;
      }
    }
    if (settings.get(OUT).isEmpty()) {
      throw new BadInputException("An image's maps need a folder. Name it with the option 'out'.");
    }
    return new CorrectVerb(FolderRun.Engine.LOCAL)
        .run(arguments, ShapeRun.asCorrection(settings, true), out, err);
  }

  private static void list(Job job, Path input, PrintStream out, PrintStream err) {
    Settings settings = job.settings();
    if (settings.get(CorrectionOptions.MASK).isPresent() || settings.get(FolderRun.RESUME)) {
      throw new BadInputException(
          "The option 'mask' and the option 'resume' are for an image. Leave them out.");
    }
    Optional<FileSet> files =
        settings
            .get(OUT)
            .map(
                folder ->
                    new FileSet(
                        folder,
                        List.of(TABLE),
                        settings.get(FolderRun.OVERWRITE),
                        Formats.files(input)));
    List<List<Object>> rows;
    try (ProgressBar bar = new ProgressBar(err)) {
      rows = new ShapeRun(job, bar).solutions(bar);
    }
    files.ifPresent(set -> set.write(stage -> write(rows, stage.resolve(TABLE))));
    if (files.isEmpty() || rows.size() <= MOST_PRINTED) {
      print(ShapeRun.COLUMNS, out);
      rows.forEach(row -> print(row, out));
    }
    if (rows.stream().anyMatch(row -> row.get(row.size() - 1).equals(Status.POOR_FIT.code()))) {
      err.println(
          "warning: A spectrum with status 4 is unlike the model's cells. Do not trust its shape.");
    }
    settings
        .get(OUT)
        .ifPresent(folder -> err.println("The solutions are in " + folder.resolve(TABLE)));
  }

  private static void print(List<?> row, PrintStream out) {
    StringBuilder line = new StringBuilder("%-16s".formatted(row.get(0)));
    row.stream().skip(1).forEach(cell -> line.append(" %8s".formatted(cell)));
    out.println(line);
  }

  private static void write(List<List<Object>> rows, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row(ShapeRun.COLUMNS);
      rows.forEach(csv::row);
      csv.commit();
    }
  }
}
