package org.miej.command.image;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.miej.io.disk.Faults;
import org.miej.result.store.Saving;
import org.miej.spectra.BadInputException;

/** Keeps a save from pulling a file away from under a virtual stack. */
public final class StackFiles {
  private StackFiles() {}

  /**
   * Has each of our stacks that reads one of the files take a copy of its values, and refuses if
   * another's virtual stack reads one.
   *
   * @param saved the image that is about to be written, which need not be shown
   */
  public static void vacate(List<Path> files, ImagePlus saved) {
    List<ImagePlus> images = new ArrayList<>(List.of(saved));
    int[] ids = WindowManager.getIDList();
    for (int id : ids == null ? new int[0] : ids) {
      Optional.ofNullable(WindowManager.getImage(id)).ifPresent(images::add);
    }
    for (Path file : files) {
      for (ImagePlus image : images) {
        Faults.writing(
            file,
            () -> {
              if (Saving.isAmong(file, read(image).stream().filter(Files::exists).toList())) {
                vacate(file, image);
              }
            });
      }
    }
  }

  private static List<Path> read(ImagePlus image) {
    if (image.getStack() instanceof CubeStack ours) {
      // A stack whose file has changed already has nothing left to lose.
      return ours.file().isUnchanged() ? ours.file().files() : List.of();
    }
    return image.getStack().isVirtual()
        ? Stacks.source(image).map(Stacks.Origin::file).stream().toList()
        : List.of();
  }

  private static void vacate(Path file, ImagePlus image) {
    if (!(image.getStack() instanceof CubeStack ours)) {
      throw new BadInputException(
          "The virtual stack '"
              + image.getTitle()
              + "' reads its slices from '"
              + file
              + "'. Choose another name, or duplicate that stack and close it.");
    }
    ours.leaveFile();
  }
}
