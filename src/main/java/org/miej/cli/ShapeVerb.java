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
  int run(Invocation call) {
    Settings settings = call.settings();
    try (Job job = Job.open(call.path(0), ShapeRun.asCorrection(settings, false))) {
      job.cube().info().requireAxis();
      if (job.cube().info().table() || job.cube().info().pixels() == 1) {
        list(job, call);
        return 0;
      }
    }
    if (settings.get(OUT).isEmpty()) {
      throw new BadInputException("An image's maps need a folder. Name it with the option 'out'.");
    }
    return new CorrectVerb(FolderRun.Engine.LOCAL)
        .correct(ShapeRun.asCorrection(settings, true), call);
  }

  private static void list(Job job, Invocation call) {
    Settings settings = job.settings();
    if (settings.get(CorrectionOptions.MASK).isPresent() || settings.get(FolderRun.RESUME)) {
      throw new BadInputException(
          "The option 'mask' and the option 'resume' are for an image. Leave them out.");
    }
    Optional<Path> folder = settings.get(OUT);
    boolean overwrite = settings.get(FolderRun.OVERWRITE);
    Optional<FileSet> files =
        folder.map(to -> new FileSet(to, List.of(TABLE), overwrite, Formats.files(call.path(0))));
    List<List<Object>> rows = new ShapeRun(job, call.bar()).solutions(call.bar());
    files.ifPresent(set -> set.write(stage -> write(rows, stage.resolve(TABLE))));
    if (files.isEmpty() || rows.size() <= MOST_PRINTED) {
      print(ShapeRun.COLUMNS, call.out());
      rows.forEach(row -> print(row, call.out()));
    }
    if (rows.stream().anyMatch(row -> row.get(row.size() - 1).equals(Status.POOR_FIT.code()))) {
      call.warn("A spectrum with status 4 is unlike the model's cells. Do not trust its shape.");
    }
    folder.ifPresent(to -> call.say("The solutions are in " + to.resolve(TABLE)));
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
