package org.miej.run.detector;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.miej.correct.Picture;
import org.miej.run.bands.WorkingAxis;

/**
 * The hot, dead and noisy pixels of an image. The answer for a pixel depends only on the spectra in
 * and around its patch, so a preview or a part of a run reads no others. Threads may share it.
 */
public final class BadPixels {
  private static final int MOST_PATCH_PIXELS = 128;

  /** A cluster at a patch's border, and the neighbours that judge it. */
  private static final int MARGIN = 4;

  private final WorkingAxis axis;
  private final int patchWidth;
  private final int patchHeight;

  /** By the first pixel of each patch that has been examined. */
  private final Map<Integer, BitSet> found = new ConcurrentHashMap<>();

  /** For one image of this size, whose spectra are read on this axis. */
  public BadPixels(int width, int height, WorkingAxis axis) {
    this.axis = axis;
    patchWidth = evenShare(width);
    patchHeight = evenShare(height);
  }

  /** So that the last patch is no sliver. */
  private static int evenShare(int pixels) {
    return (pixels - 1) / ((pixels - 1) / MOST_PATCH_PIXELS + 1) + 1;
  }

  /** False for a pixel that is invalid anyway, and in an image too small to be an array's. */
  public boolean contains(Picture picture, int x, int y) {
    if (Math.min(picture.width(), picture.height()) < Picture.FEWEST_PIXELS) {
      return false;
    }
    int column = x - x % patchWidth;
    int row = y - y % patchHeight;
    return found
        .computeIfAbsent(row * picture.width() + column, first -> examine(picture, column, row))
        .get((y - row) * patchWidth + x - column);
  }

  private BitSet examine(Picture picture, int column, int row) {
    int left = Math.max(0, column - MARGIN);
    int top = Math.max(0, row - MARGIN);
    int width = Math.min(picture.width(), column + patchWidth + MARGIN) - left;
    int height = Math.min(picture.height(), row + patchHeight + MARGIN) - top;
    BitSet own = new BitSet();
    for (int place : new DetectorPatch(picture, axis, left, top, width, height).badPlaces()) {
      int x = left + place % width - column;
      int y = top + place / width - row;
      if (x >= 0 && x < patchWidth && y >= 0 && y < patchHeight) {
        own.set(y * patchWidth + x);
      }
    }
    return own;
  }
}
