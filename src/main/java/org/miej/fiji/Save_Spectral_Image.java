package org.miej.fiji;

import ij.io.OpenDialog;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.miej.command.image.StackFiles;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Form;
import org.miej.io.Formats;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.result.store.Saving;

/** Plugins > MieJ > Save Spectral Image... */
public final class Save_Spectral_Image extends MenuCommand {
  private static final String FORMATS =
      "The ending names the format: .hdr (ENVI), .tif, .csv, .mat (MATLAB) or .tab (Quasar).";
  private static final Option<Path> SAVE = Option.path("save", "Save as", FORMATS);

  public Save_Spectral_Image() {
    super("Save Spectral Image...", List.of(SAVE, Saving.OVERWRITE));
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return Form.of(FORMATS, options());
  }

  @Override
  protected Settings ask(Form form, Call call) {
    String folder = Objects.requireNonNullElse(OpenDialog.getDefaultDirectory(), "");
    String name = Stacks.fileName(call.image()) + (call.info().table() ? ".csv" : ".hdr");
    return ask(form, Settings.DEFAULTS.with(SAVE, folder + name), call);
  }

  @Override
  protected void check(Settings settings, Call call) {
    Saving.check(settings.get(SAVE), settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    call.info();
    StackFiles.vacate(Formats.outputs(settings.get(SAVE)), call.image());
    try (Result result = call.result()) {
      MapFiles.save(result, settings.get(SAVE), settings, call.monitor());
    }
    call.image().changes = false;
  }
}
