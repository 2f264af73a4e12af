package org.miej.fiji;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.Stream;
import org.miej.command.MacroOptions;
import org.miej.command.image.CarriedMaps;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Form;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.study.Processing;

/**
 * Plugins > MieJ > Tools > Process Spectra...: a new stack of derivatives, or of normalised
 * spectra.
 */
public final class Process_Spectra extends MenuCommand {
  public Process_Spectra() {
    super("Process Spectra...", Processing.OPTIONS);
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return Form.of(
        "Opens a new stack, and leaves this one as it is. Correct the scattering first: that needs the spectra as they were measured.",
        List.of(Processing.DERIVATIVE, Processing.NORMALISE),
        options());
  }

  @Override
  protected void check(Settings settings, Call call) {
    Processing.on(call.info(), settings);
    if (Stream.of(Processing.DERIVATIVE, Processing.NORMALISE, Processing.WITHIN)
        .allMatch(settings::isDefault)) {
      throw new BadInputException(
          "Nothing would change. Set the option 'derivative' or the option 'normalise'.");
    }
  }

  @Override
  protected void run(Settings settings, Call call) {
    try (Result result = call.result()) {
      Cube processed =
          Processing.on(result.info(), settings).inMemory(result.spectra(), call.monitor());
      ImagePlus image = Stacks.of(processed, call.image().getTitle() + "-processed");
      String earlier =
          call.image().getInfoProperty() == null ? "" : call.image().getInfoProperty() + "\n";
      image.setProperty("Info", earlier + "Processed: " + MacroOptions.format(settings, options()));
      CarriedMaps.attach(image, result);
      call.show(image);
    }
  }
}
