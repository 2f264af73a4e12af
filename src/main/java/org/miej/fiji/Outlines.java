package org.miej.fiji;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.miej.study.Region;

/** The outlines that MieJ draws in an image's overlay, beside any of the user's own. */
final class Outlines {
  private static final String MARK = "miej.outline";

  private Outlines() {}

  /** Under the region's name. The region has a pixel at least. */
  static Roi of(Region region, int width, Color colour) {
    int[] pixels = region.pixels();
    IntSummaryStatistics columns =
        Arrays.stream(pixels).map(pixel -> pixel % width).summaryStatistics();
    int left = columns.getMin();
    int top = pixels[0] / width;
    ByteProcessor mask =
        new ByteProcessor(columns.getMax() - left + 1, pixels[pixels.length - 1] / width - top + 1);
    Arrays.stream(pixels).forEach(pixel -> mask.set(pixel % width - left, pixel / width - top, 1));
    mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
    Roi roi = new ThresholdToSelection().convert(mask);
    roi.setLocation(left, top);
    roi.setName(region.name());
    roi.setStrokeColor(colour);
    roi.setProperty(MARK, "yes");
    return roi;
  }

  /** Shows these with their names, in place of MieJ's earlier ones. */
  static void show(List<Roi> outlines, ImagePlus image) {
    Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    Arrays.stream(overlay.toArray()).filter(Outlines::isOurs).forEach(overlay::remove);
    outlines.forEach(overlay::add);
    overlay.drawLabels(true);
    overlay.drawNames(true);
    overlay.drawBackgrounds(true);
    image.setOverlay(overlay);
  }

  /** What the user has put into the overlay. */
  static Roi[] ofUser(ImagePlus image) {
    return image.getOverlay() == null
        ? new Roi[0]
        : Arrays.stream(image.getOverlay().toArray())
            .filter(roi -> !isOurs(roi))
            .toArray(Roi[]::new);
  }

  private static boolean isOurs(Roi roi) {
    return roi.getProperty(MARK) != null;
  }
}
