package org.miej.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.miej.correct.network.LibraryEntry;
import org.miej.correct.network.TrainedModel;
import org.miej.correct.network.Training;
import org.miej.fdtd.library.Library;
import org.miej.fdtd.library.LibraryRecipe;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.FileSet;
import org.miej.run.folder.FolderRun;

/** {@code miej train}. */
final class TrainVerb extends Subcommand {
  private static final int PROGRESS_STEPS = 1000;

  private static final Option<Optional<Path>> LIBRARY =
      Option.file(
          "library",
          "Library",
          "The solved ellipsoids: built-in, or a file from miej library.",
          "built-in");
  private static final Option<Path> OUT =
      Option.path("out", "Model", "The JSON file for the model.");

  TrainVerb() {
    super(
        "train",
        "Train the networks of the method network and of shape, and print their errors.",
        List.of(),
        Option.join(List.of(OUT, LIBRARY, FolderRun.OVERWRITE), Training.OPTIONS));
  }

  @Override
  int run(Invocation call) {
    Settings settings = call.settings();
    Path file = settings.get(OUT);
    String name = Names.of(file);
    Library library = settings.get(LIBRARY).map(Library::read).orElseGet(Library::builtIn);
    LibraryRecipe recipe = library.recipe();
    Training training =
        new Training(
            library.entries(), recipe.permittivity(), recipe.axis(), recipe.instrument(), settings);
    FileSet files =
        new FileSet(
            Disk.folderOf(file),
            List.of(name),
            settings.get(FolderRun.OVERWRITE),
            settings.get(LIBRARY).stream().toList());
    TrainedModel model =
        training.run(
            (stage, done) ->
                call.bar().progress(stage, (long) (done * PROGRESS_STEPS), PROGRESS_STEPS));
    files.write(stage -> Files.writeString(stage.resolve(name), model.toJson()));
    PrintStream out = call.out();
    out.println(
        "set,entries,encoder_decoder_mse,surrogate_absorbance_mse,surrogate_absorption_mse");
    for (LibraryEntry.Role role :
        List.of(LibraryEntry.Role.TRAINING, LibraryEntry.Role.VALIDATION, LibraryEntry.Role.TEST)) {
      Training.Errors errors = training.errors(model, role);
      out.printf(
          Locale.ROOT,
          "%s,%d,%.2e,%.2e,%.2e%n",
          role.name().toLowerCase(Locale.ROOT),
          errors.entries(),
          errors.encoderDecoder(),
          errors.absorbance(),
          errors.absorption());
    }
    call.say("The model is in " + file + ". Use it with --model.");
    return 0;
  }
}
