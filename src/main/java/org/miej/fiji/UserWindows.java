package org.miej.fiji;

import ij.IJ;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import org.miej.command.image.StackDisplay;
import org.miej.command.image.Verdicts;
import org.miej.fiji.table.TableWindow;

/** Opens an image as a user wants to see it. A macro gets ImageJ's plain window, at amide I. */
final class UserWindows {
  static {
    // Keeps each band of MieJ's stacks in view as the slider moves.
    ImagePlus.addImageListener(
        new ImageListenerAdapter() {
          @Override
          public void imageUpdated(ImagePlus image) {
            if (!IJ.macroRunning() && !image.isLocked()) {
              StackDisplay.follow(image);
            }
          }
        });
  }

  private UserWindows() {}

  static void open(ImagePlus image) {
    if (TableWindow.suits(image)) {
      TableWindow.open(image);
      return;
    }
    if (StackDisplay.isStretched(image) && Verdicts.of(image).isPresent()) {
      StackDisplay.showStructure(image);
    }
    image.show();
  }
}
