package org.miej.io.layout;

import org.miej.spectra.CubeInfo;

/** Where a pixel lies, for formats that list positions: in micrometres if known, else in pixels. */
public final class Positions {
  private Positions() {}

  public static double x(CubeInfo info, int pixel) {
    return along(pixel % info.width(), info.pixelWidthUm());
  }

  /** In the direction of the source, so that Quasar draws a result as it draws the input. */
  public static double y(CubeInfo info, int pixel) {
    int row = pixel / info.width();
    return along(info.yUp() ? info.height() - 1 - row : row, info.pixelHeightUm());
  }

  private static double along(int index, double sizeUm) {
    if (sizeUm == 1) {
      // Whole numbers one apart would read back as a count of pixels.
      return index + 0.5;
    }
    return sizeUm > 0 ? Math.rint(index * sizeUm * 1e9) / 1e9 : index;
  }
}
