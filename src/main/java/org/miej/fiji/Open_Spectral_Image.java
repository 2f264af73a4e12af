package org.miej.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.io.OpenDialog;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.miej.command.OpenSpectralImage;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.FormDialog;
import org.miej.fiji.ui.Windows;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;

/** Plugins > MieJ > Open Spectral Image... */
public final class Open_Spectral_Image extends MenuCommand {
  public static final Option<Path> OPEN = Option.path("open", "File", "The file to open.");

  /** What has been read already; ImageJ makes a new command for each use. */
  private @Nullable ImagePlus opened;

  public Open_Spectral_Image() {
    super("Open Spectral Image...", Option.join(List.of(OPEN), OpenSpectralImage.OPTIONS));
  }

  @Override
  protected Form form(Call call) {
    return Form.of("", List.of(OPEN), OpenSpectralImage.OPTIONS);
  }

  /** Asks for the file alone, and for more only if the file leaves something open. */
  @Override
  protected Settings ask(Form form, Call call) {
    boolean wantsOptions = IJ.shiftKeyDown();
    String path = new OpenDialog("Open Spectral Image").getPath();
    if (path == null) {
      throw new CancellationException();
    }
    return complete(Settings.DEFAULTS.with(OPEN, path), wantsOptions, call);
  }

  /** Opens a file that ImageJ's own Open has got, and has recorded. Null if that fails. */
  @Nullable ImagePlus openChosen(String path) {
    boolean interactive = Windows.available() && !IJ.isMacro() && !Messages.inMacro();
    Settings settings = Settings.DEFAULTS.with(OPEN, path);
    perform(
        null, interactive, false, call -> interactive ? complete(settings, false, call) : settings);
    return opened;
  }

  private Settings complete(Settings settings, boolean wantsOptions, Call call) {
    String question = "";
    try {
      opened = wantsOptions ? null : open(settings, call);
    } catch (BadInputException e) {
      question = String.valueOf(e.getMessage());
      if (!question.contains("option '")) {
        throw e;
      }
    }
    if (question.isEmpty() && !wantsOptions) {
      return settings;
    }
    Form all = Form.of(Form.withLabels(question, options()), options());
    return FormDialog.ask("Open Spectral Image", all, settings, Open_Spectral_Image::tryToOpen);
  }

  private static ImagePlus open(Settings settings, Call call) {
    return call.await("Reading", () -> OpenSpectralImage.open(settings.get(OPEN), settings));
  }

  private static void tryToOpen(Settings settings) {
    Formats.open(settings.get(OPEN), settings.only(Formats.READ_OPTIONS)).close();
  }

  @Override
  protected void run(Settings settings, Call call) {
    ImagePlus image = opened != null ? opened : open(settings, call);
    opened = image;
    if (image.getInfoProperty() != null) {
      image.getInfoProperty().lines().forEach(note -> call.log(image.getTitle() + ": " + note));
    }
    if (image.getStackSize() > 1 && Stacks.info(image, Settings.DEFAULTS).axis() == null) {
      call.log(
          image.getTitle()
              + " has no wavenumbers. Use Plugins > MieJ > Tools > Set Wavenumbers...");
    }
    call.show(image);
  }
}
