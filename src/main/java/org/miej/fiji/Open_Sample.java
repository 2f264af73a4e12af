package org.miej.fiji;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.miej.command.image.Stacks;
import org.miej.fiji.ui.Form;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.result.store.OutputFolder;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;

/** Plugins > MieJ > Open Sample: the simulated cells that the jar holds. */
public final class Open_Sample extends MenuCommand {
  private static final String FOLDER = "sample-data";
  private static final List<String> FILES = List.of("cells.hdr", "cells.dat");

  public Open_Sample() {
    super("Open Sample", List.of());
  }

  @Override
  protected Form form(Call call) {
    return Form.of("", options());
  }

  @Override
  protected void run(Settings settings, Call call) {
    try {
      ImagePlus image = unpack();
      Stacks.setSource(image, new Stacks.Origin(Path.of(FOLDER, FILES.get(0)), Settings.DEFAULTS));
      image.setProperty(
          "Info", "Simulated cells, through a hollow cone of NA 0.65 and obscuration 0.45.");
      call.show(image);
    } catch (IOException e) {
      throw new BadInputException(
          "The sample cannot be unpacked into Java's temporary folder ("
              + e
              + "). Make room there.",
          e);
    }
  }

  private static ImagePlus unpack() throws IOException {
    Path folder = Files.createTempDirectory("miej-sample");
    try {
      for (String name : FILES) {
        try (InputStream in = Open_Sample.class.getResourceAsStream("/" + FOLDER + "/" + name)) {
          Files.copy(Objects.requireNonNull(in, name), folder.resolve(name));
        }
      }
      try (Cube cube = Formats.open(folder.resolve(FILES.get(0)), Settings.DEFAULTS)) {
        return Stacks.of(cube, "cells");
      }
    } finally {
      OutputFolder.deleteTree(folder);
    }
  }
}
