package org.miej.fdtd;

/**
 * One axis of the grid. From the outside in come the absorber, a gap, and the box that holds the
 * sample. A mirrored axis has only its upper half.
 *
 * @param origin the index, whole or half, at which the coordinate is zero
 * @param low the first node of the box, as {@code high} is the last
 * @param layers the absorber's thickness in cells
 */
record GridLine(
    double step, int cells, double origin, int low, int high, int layers, boolean mirrored) {
  /** Across a film nothing changes, so one cell will do. */
  static final GridLine UNIFORM = new GridLine(Double.POSITIVE_INFINITY, 1, 0, 0, 0, 0, true);

  /**
   * The axis around a sample.
   *
   * @param between whether zero lies half-way between two nodes
   */
  static GridLine around(
      double halfExtent, double step, boolean between, boolean mirrored, int gap, int layers) {
    double offset = between ? 0.5 : 0;
    int reach = (int) Math.min(Math.ceil(halfExtent / step + 0.501 - offset), 1e8);
    int margin = gap + layers;
    if (mirrored) {
      return new GridLine(step, reach + margin, -offset, 0, reach, layers, true);
    }
    int high = margin + 2 * reach + (between ? 1 : 0);
    return new GridLine(step, high + margin, margin + reach + offset, margin, high, layers, false);
  }

  boolean isUniform() {
    return layers == 0;
  }

  /** The coordinate of a node, or of the point half a cell above it. */
  double position(int index, boolean half) {
    return isUniform() ? 0 : (index + (half ? 0.5 : 0) - origin) * step;
  }

  /** The first node that is not below zero. */
  int middle() {
    return (int) Math.ceil(origin);
  }

  /** How far a point lies inside the absorber, from 0 to 1. */
  double depth(int index, boolean half) {
    double at = index + (half ? 0.5 : 0);
    double cellsIn = Math.max(at - (cells - layers), mirrored ? 0 : layers - at);
    return isUniform() ? 0 : Math.max(cellsIn, 0) / layers;
  }

  /** The distance from the origin to the box's face. */
  double reach() {
    return position(high, false);
  }

  /** The length that a node stands for, with its mirror image. */
  double weight() {
    return isUniform() ? 1 : mirrored ? 2 * step : step;
  }
}
