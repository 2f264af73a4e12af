package org.miej.command.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.result.store.MapFiles;
import org.miej.result.store.PortableMaps;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;

/** Has a result's status and maps follow its stack through Duplicate, Crop and Save As. */
public final class CarriedMaps {
  private static final String ON_DISK = "miej.maps";

  /** More values would make a TIFF's tags too large to read back. */
  private static final long MOST_IN_TEXT = 1 << 20;

  /**
   * ImageJ copies only text properties, and those by reference. So an entry lasts as long as any
   * copy of its stack does, and serves where the maps are too large for the text itself.
   */
  private static final Map<String, PortableMaps> BY_TEXT =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** One of our virtual stacks cannot be edited, so its file need not be read to be sure. */
  private record OnDisk(WeakReference<ImageStack> stack, PortableMaps maps) {}

  private CarriedMaps() {}

  /** The result's maps are those of the stack as it is now. */
  public static void attach(ImagePlus image, Result result) {
    if (!result.isCorrected() || image.getStackSize() == 1) {
      return;
    }
    Verdicts.attach(image, result);
    PortableMaps portable;
    try (Cube cube = Stacks.cube(image, Settings.DEFAULTS)) {
      portable = keep(image, result.withSpectra(cube));
    }
    if (image.getStack() instanceof CubeStack) {
      image.setProperty(ON_DISK, new OnDisk(new WeakReference<>(image.getStack()), portable));
    }
  }

  /**
   * The stack as it is now, with a warning if it is a result that has lost its maps. The caller
   * closes it.
   */
  public static Result of(ImagePlus image, Consumer<String> warn) {
    Cube cube = Stacks.cube(image, Settings.DEFAULTS);
    try {
      Result result = find(image, cube);
      result.warning(image.getTitle()).ifPresent(warn);
      return result;
    } catch (RuntimeException | OutOfMemoryError e) {
      cube.close();
      throw e;
    }
  }

  private static PortableMaps keep(ImagePlus image, Result result) {
    PortableMaps portable = PortableMaps.of(result);
    long values = result.maps().values().stream().mapToLong(map -> map.length).sum();
    String text = values <= MOST_IN_TEXT ? portable.text() : portable.token();
    // An equal key that stayed would tie the entry to the life of another stack.
    BY_TEXT.remove(text);
    BY_TEXT.put(text, portable);
    image.setProp(PortableMaps.PROPERTY, text);
    return portable;
  }

  private static Result find(ImagePlus image, Cube cube) {
    if (image.getProperty(ON_DISK) instanceof OnDisk known
        && image.getStack().equals(known.stack().get())) {
      return known.maps().with(cube);
    }
    if (image.getProp(PortableMaps.PROPERTY) == null) {
      adopt(image);
    }
    String text = image.getProp(PortableMaps.PROPERTY);
    if (text == null) {
      FileInfo file = image.getOriginalFileInfo();
      boolean named =
          file != null && file.fileName != null && MapFiles.isNamedAsResult(file.fileName);
      boolean marked = String.valueOf(image.getInfoProperty()).contains(MapFiles.CORRECTED_BY);
      return named || marked ? Result.lost(cube, "") : Result.plain(cube);
    }
    return BY_TEXT.computeIfAbsent(text, PortableMaps::parse).fittedTo(cube);
  }

  /** For a file that ImageJ itself opened. The stack may have been edited since; the file not. */
  private static void adopt(ImagePlus image) {
    Path file = Stacks.source(image).map(Stacks.Origin::file).orElse(null);
    if (file != null && Files.isRegularFile(file) && MapFiles.mayExistFor(file)) {
      try (Cube stored = Formats.open(file, Settings.DEFAULTS)) {
        keep(image, MapFiles.of(file, stored));
      } catch (BadInputException e) {
        image.setProp(PortableMaps.PROPERTY, PortableMaps.lost("").text());
      }
    }
  }
}
