package org.miej.command;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.miej.command.image.CarriedMaps;
import org.miej.command.image.Stacks;
import org.miej.io.Formats;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Heap;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.spectra.Cube;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens a spectral file as a stack. It has no menu path, which would override plugins.config. */
@Plugin(type = Command.class, name = "miej.open", headless = true)
public final class OpenSpectralImage implements Command {
  private static final Option<Boolean> VIRTUAL =
      Option.flag(
          "virtual",
          "Virtual stack",
          "Leave the values on disk. A cube too large for memory is opened so in any case.");

  public static final List<Option<?>> OPTIONS = Option.join(Formats.READ_OPTIONS, List.of(VIRTUAL));

  @Parameter(persist = false)
  private File file;

  @Parameter(persist = false, required = false, description = "As in a macro: key=value")
  private String options = "";

  @Parameter(type = ItemIO.OUTPUT)
  @SuppressWarnings("UnusedVariable") // SciJava reads it.
  private ImagePlus image;

  @Override
  public void run() {

    image = open(file.toPath(), MacroOptions.parse(options, OPTIONS));
  }

  /** A stack titled with the file's name less its ending; virtual if memory is short. */
  public static ImagePlus open(Path path, Settings settings) {
    Cube cube = Formats.open(path, settings.only(Formats.READ_OPTIONS));
    Result result;
    try {
      result = MapFiles.of(path, cube);
    } catch (RuntimeException e) {
      cube.close();
      throw e;
    }
    ImagePlus image = stack(result, path, settings);
    CarriedMaps.attach(image, result);
    if (result.isCorrected()) {
      String input = result.report().input();
      String from = input.isEmpty() ? "" : " from " + input;
      String notes = image.getInfoProperty() == null ? "" : "\n" + image.getInfoProperty();
      image.setProperty("Info", MapFiles.CORRECTED_BY + from + notes);
    }
    return image;
  }

  /** Takes over the closing of the result, which was opened from the path with these settings. */
  static ImagePlus stack(Result result, Path path, Settings settings) {
    Cube cube = result.spectra();
    Stacks.Origin origin =
        new Stacks.Origin(path.toAbsolutePath(), settings.only(Formats.READ_OPTIONS));
    String title = Names.of(path).replaceFirst("(?<=.)\\.[^.]*$", "");
    ImagePlus image;
    // A correction needs as much room again.
    if (settings.get(VIRTUAL) || !Heap.hasRoom(cube.info(), 2)) {
      image = Stacks.virtual(cube, title, origin);
    } else {
      try (cube) {
        image = Stacks.of(cube, title);
      }
    }
    Stacks.setSource(image, origin);
    List<String> info = new ArrayList<>(cube.info().notes());
    info.addAll(result.report().marks().lines());
    if (!info.isEmpty()) {
      image.setProperty("Info", String.join("\n", info));
    }
    return image;
  }
}
