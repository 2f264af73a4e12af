package org.miej.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.io.OpenDialog;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.miej.command.CorrectScattering;
import org.miej.command.HeldResult;
import org.miej.command.ResultImages;
import org.miej.command.image.Regions;
import org.miej.command.image.Stacks;
import org.miej.fiji.table.TableWindow;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.MacroRecording;
import org.miej.fiji.ui.Swing;
import org.miej.option.Settings;
import org.miej.result.Heap;
import org.miej.run.CorrectionOptions;
import org.miej.run.batch.Summaries;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.Cube;
import org.miej.spectra.PlaneCube;

/** Plugins > MieJ > Correct Scattering... */
public final class Correct_Scattering extends MenuCommand {
  public Correct_Scattering() {
    super("Correct Scattering...", CorrectScattering.OPTIONS);
  }

  @Override
  protected Form form(Call call) {
    ImagePlus image = call.image();
    Stacks.requireSpectra(image);
    Form form = CorrectionForm.of(image, CorrectScattering.IMAGE_OPTIONS);
    if (image.getRoi() == null || !call.isInteractive()) {
      return form;
    }
    int selected = Regions.pixels(image.getRoi(), image).cardinality();
    return form.noting("Only the selection is corrected: " + selected + " pixels.");
  }

  @Override
  protected Settings ask(Form form, Call call) {
    if (Heap.hasRoom(call.info(), 1)) {
      return ask(form, remembered(), call);
    }
    String folder = CorrectScattering.folderBeside(call.image()).map(Object::toString).orElse("");
    return ask(
        form.noting("The result is too large for memory, so it is saved to a folder."),
        remembered().with(CorrectScattering.OUT, folder),
        call);
  }

  @Override
  protected void check(Settings settings, Call call) {
    CorrectionOptions.check(settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    if (call.isForUser()) {
      runForUser(settings, call);
      return;
    }
    ResultImages result = CorrectScattering.correct(call.image(), settings, call.monitor());
    result.all().forEach(call::show);
    String title = call.image().getTitle();
    String summary = Summaries.of(result.report().tally(), result.report().seconds());
    news(result, call.image()).forEach(warning -> call.log(title + ": " + warning));
    if (result.folder() != null) {
      call.log(title + ": " + summary + ". Results and report.html are in " + result.folder());
    }
    call.afterwards(() -> IJ.showStatus(summary));
  }

  /** Opens a few windows, and a summary that leads to the rest. */
  private void runForUser(Settings settings, Call call) {
    ImagePlus image = call.image();
    boolean inMemory =
        settings.get(CorrectScattering.OUT).isEmpty()
            && settings.isDefault(FolderRun.FORMAT)
            && Heap.hasRoom(call.info(), 1);
    HeldResult files = inMemory ? new HeldResult() : null;
    ResultImages result;
    try {
      result =
          files == null
              ? CorrectScattering.correct(image, settings, call.monitor())
              : CorrectScattering.correct(image, settings, files, call.monitor());
    } catch (RuntimeException | OutOfMemoryError e) {
      if (files != null) {
        files.close();
      }
      throw e;
    }
    List<ImagePlus> first = result.first();
    first.forEach(call::show);
    if (result.info().table() && Heap.hasRoom(call.info(), 1)) {
      try (Cube measured = Stacks.cube(image, settings)) {
        TableWindow.setMeasured(result.corrected(), PlaneCube.copyOf(measured));
      }
    }
    Form form = form(call);
    // A recording replays the saving as the option that has the same effect.
    Consumer<Path> onSaved =
        folder ->
            MacroRecording.amend(
                label(),
                recorded(settings, form),
                recorded(settings.with(CorrectScattering.OUT, folder.toString()), form));
    ResultDesk.Unsaved unsaved = new ResultDesk.Unsaved(files, suggestedFolder(image), onSaved);
    List<String> warnings =
        news(result, image).map(text -> Form.withLabels(text, options())).toList();
    call.afterwards(() -> Swing.call(() -> ResultDesk.open(result, first, unsaved, warnings)));
  }

  /** The warnings, less the reader's notes, which the Log gave when the image was opened. */
  private static Stream<String> news(ResultImages result, ImagePlus input) {
    List<String> told = Objects.requireNonNullElse(input.getInfoProperty(), "").lines().toList();
    return result.report().warnings().stream().filter(warning -> !told.contains(warning));
  }

  private static Path suggestedFolder(ImagePlus image) {
    String last =
        Objects.requireNonNullElse(
            OpenDialog.getDefaultDirectory(), System.getProperty("user.home"));
    return CorrectScattering.folderBeside(image)
        .filter(Path::isAbsolute)
        .orElseGet(() -> Path.of(last, Stacks.fileName(image) + "-corrected"));
  }
}
