package org.miej.correct.scatter.image;

import org.miej.correct.Picture;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.Vectors;
import org.miej.optics.image.ImageGrid;

/**
 * A square of an image with its margins, which may reach past the image's border.
 *
 * @param left the image's column at the grid's first pixel, and likewise the top
 * @param margin the pixels before the core on each side; after it there may be more
 */
record Tile(ImageGrid grid, int left, int top, int margin, int coreWidth, int coreHeight) {
  /** Bounds a tile's memory where pixels are small. */
  private static final int MOST_TILE_PIXELS = 128;

  /** Two or three rings of the point spread function at amide I. */
  private static final double MARGIN_UM = 17;

  /** Half the shortest wavelength. */
  static final double CELL_UM = 1.3;

  /** The side of the core of a tile that is about this wide with its margins. */
  static int side(double pixelUm, double widthUm) {
    int pixels = (int) Vectors.clamp(widthUm / pixelUm, 32, MOST_TILE_PIXELS);
    return ComplexPlane.fastSize(pixels) - 2 * margin(pixelUm);
  }

  private static int margin(double pixelUm) {
    return (int)
        Math.min(Math.ceil(MARGIN_UM / pixelUm), MOST_TILE_PIXELS / 4.0);
  }

  /** The tile whose core starts at this pixel, and has at most this side. */
  static Tile at(Picture picture, int x, int y, int side) {
    double pixelUm = picture.pixelUm();
    int margin = margin(pixelUm);
    int width = Math.min(side, picture.width() - x);
    int height = Math.min(side, picture.height() - y);
    int pixels = ComplexPlane.fastSize(Math.max(width, height) + 2 * margin);
    int cells = (int) Math.ceil(pixelUm / CELL_UM);
    while (ComplexPlane.fastSize(pixels * cells) != pixels * cells) {
      cells++;
    }
    return new Tile(
        new ImageGrid(pixels, cells, pixelUm), x - margin, y - margin, margin, width, height);
  }

  int size() {
    return grid.pixels();
  }

  int area() {
    return size() * size();
  }

  boolean inCore(int place) {
    int x = place % size() - margin;
    int y = place / size() - margin;
    return x >= 0 && y >= 0 && x < coreWidth && y < coreHeight;
  }

  /** The place on the grid of an image's pixel. */
  int place(int pixel, int imageWidth) {
    return (pixel / imageWidth - top) * size() + pixel % imageWidth - left;
  }
}
