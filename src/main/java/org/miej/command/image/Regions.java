package org.miej.command.image;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.util.BitSet;
import org.miej.spectra.BadInputException;

/** Selections and masks as sets of pixel numbers. */
public final class Regions {
  private Regions() {}

  /** The image's pixels inside an area, along a line, or under points. */
  public static BitSet pixels(Roi roi, ImagePlus image) {
    BitSet pixels = new BitSet();
    for (Point point : roi) {
      if (point.x >= 0
          && point.x < image.getWidth()
          && point.y >= 0
          && point.y < image.getHeight()) {
        pixels.set(point.y * image.getWidth() + point.x);
      }
    }
    return pixels;
  }

  /** The pixels where the mask is neither zero nor NaN. */
  public static BitSet ofMask(ImagePlus mask, ImagePlus image) {
    ImageProcessor values = requireFitting(mask, image, "mask");
    BitSet pixels = new BitSet();
    for (int i = 0; i < values.getPixelCount(); i++) {
      pixels.set(i, Math.abs(values.getf(i)) > 0);
    }
    return pixels;
  }

  /** The values of a mask or label image, which must be one grey slice of the image's size. */
  public static ImageProcessor requireFitting(ImagePlus other, ImagePlus image, String role) {
    String name = "The " + role + " '" + other.getTitle() + "'";
    if (!sameSize(other, image)) {
      throw new BadInputException(
          name
              + (" is "
                  + other.getWidth()
                  + " x "
                  + other.getHeight()
                  + " pixels, but the image is ")
              + (image.getWidth() + " x " + image.getHeight() + ". Give one of the same size."));
    }
    if (other.getStackSize() > 1 || other.getBitDepth() == 24) {
      throw new BadInputException(
          name + " is a stack or an RGB picture. Give a single grey slice, zero where empty.");
    }
    return other.getProcessor();
  }

  public static boolean sameSize(ImagePlus one, ImagePlus other) {
    return one.getWidth() == other.getWidth() && one.getHeight() == other.getHeight();
  }
}
