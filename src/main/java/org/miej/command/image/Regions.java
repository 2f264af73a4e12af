package org.miej.command.image;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.BitSet;
import org.miej.spectra.BadInputException;

/** Selections and masks as sets of pixel numbers. */
public final class Regions {
  private Regions() {}

  /** The image's pixels inside an area, along a line, or under points. */
  public static BitSet pixels(Roi roi, ImagePlus image) {
    BitSet pixels = new BitSet();
    Rectangle bounds = new Rectangle(image.getWidth(), image.getHeight());
    for (Point point : roi) {
      if (bounds.contains(point)) {
        pixels.set(point.y * image.getWidth() + point.x);
      }
    }
    return pixels;
  }

  /** Those of the image's selection, in order; none if it has no selection. */
  public static int[] selected(ImagePlus image) {
    Roi roi = image.getRoi();
    return roi == null ? new int[0] : pixels(roi, image).stream().toArray();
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
          "%s is %s x %s pixels, but the image is %s x %s. Give one of the same size."
              .formatted(
                  name, other.getWidth(), other.getHeight(), image.getWidth(), image.getHeight()));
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
