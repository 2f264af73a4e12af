package org.miej.fiji;

import ij.ImagePlus;
import java.util.List;
import java.util.Objects;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Form;
import org.miej.io.GivenAxis;
import org.miej.io.reading.ReadOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

/** Plugins > MieJ > Tools > Set Wavenumbers... */
public final class Set_Wavenumbers extends MenuCommand {
  /** The reader's option, but required, and with a button to browse. */
  private static final Option<String> WAVENUMBERS =
      new Option<>(
          ReadOptions.WAVENUMBERS.key(),
          ReadOptions.WAVENUMBERS.label(),
          "FIRST:LAST for even steps, or a file with one wavenumber for each slice.",
          Option.Kind.FILE,
          List.of(),
          "",
          text -> {
            if (text.isBlank() || text.equals(ReadOptions.WAVENUMBERS.defaultText())) {
              throw new IllegalArgumentException("FIRST:LAST, such as 4000:900, or a file");
            }
            return text;
          });

  public Set_Wavenumbers() {
    super("Set Wavenumbers...", List.of(WAVENUMBERS, ReadOptions.AXIS_UNIT));
  }

  @Override
  protected Form form(Call call) {
    Stacks.requireSpectra(call.image());
    return Form.of(
        "Give the wavenumbers of the first and the last slice, such as 4000:900, or a file that lists all "
            + call.image().getStackSize()
            + ".",
        List.of(WAVENUMBERS),
        List.of(ReadOptions.AXIS_UNIT));
  }

  @Override
  protected void check(Settings settings, Call call) {
    axis(settings, call.image());
  }

  @Override
  protected void run(Settings settings, Call call) {
    ImagePlus image = call.image();
    Stacks.setAxis(image, axis(settings, image));
    image.changes = true;
    image.repaintWindow();
  }

  private static Axis axis(Settings settings, ImagePlus image) {
    settings.get(WAVENUMBERS);
    return Objects.requireNonNull(GivenAxis.of(settings, image.getStackSize()));
  }
}
