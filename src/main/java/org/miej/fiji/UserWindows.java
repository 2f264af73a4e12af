package org.miej.fiji;

import ij.IJ;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import org.miej.command.image.StackDisplay;
import org.miej.command.image.Verdicts;
import org.miej.fiji.table.TableWindow;

/** Opens an image as a user wants to see it. A macro gets ImageJ's plain window, at amide I. */
final class UserWindows {
  private UserWindows() {}

  static void open(ImagePlus image) {
    if (TableWindow.suits(image)) {
      TableWindow.open(image);
      return;
    }
    if (StackDisplay.isStretched(image)) {
      if (Verdicts.of(image).isPresent()) {
        StackDisplay.showStructure(image);
      }
      ImagePlus.addImageListener(new Stretcher(image));
    }
    image.show();
  }

  /** Keeps each band in view as the slider moves. */
  private static final class Stretcher extends ImageListenerAdapter {
    private final ImagePlus stack;

    Stretcher(ImagePlus stack) {
      this.stack = stack;
    }

    @Override
    public void imageUpdated(ImagePlus image) {
      if (image.equals(stack) && !IJ.macroRunning() && !image.isLocked()) {
        StackDisplay.follow(image);
      }
    }

    @Override
    public void imageClosed(ImagePlus image) {
      if (image.equals(stack)) {
        ImagePlus.removeImageListener(this);
      }
    }
  }
}
