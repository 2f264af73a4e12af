package org.miej.result.particle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The size and shape of a set of pixels, in the unit of their sides.
 *
 * @param x of the centre, from the image's left edge
 * @param length of the longest way through it, which follows a fibre's bends
 */
public record Outline(double x, double y, double area, double length) {
  /** The usual criterion: a fibre is at least so many times as long as it is wide. */
  private static final double FIBRE_RATIO = 3;

  /** A fragment's unseen height over its width: it lies on its flattest side. */
  private static final double HEIGHT_OVER_WIDTH = 2.0 / 3;

  /** A way may step over a pixel, so that it is nearly straight in any direction. */
  private static final int STRIDE = 2;

  private record Stop(int place, double distance) {}

  /** The pixels are in rising order. */
  static Outline of(int[] pixels, Lattice lattice, double pixelWidth, double pixelHeight) {
    int width = lattice.width();
    Stop end = farthest(0, pixels, lattice, pixelWidth, pixelHeight);
    Stop otherEnd = farthest(end.place, pixels, lattice, pixelWidth, pixelHeight);
    return new Outline(
        pixelWidth
            * (0.5 + Arrays.stream(pixels).map(pixel -> pixel % width).average().orElseThrow()),
        pixelHeight
            * (0.5 + Arrays.stream(pixels).map(pixel -> pixel / width).average().orElseThrow()),
        pixels.length * pixelWidth * pixelHeight,
        otherEnd.distance + Math.sqrt(pixelWidth * pixelHeight));
  }

  /** By Dijkstra's search. */
  private static Stop farthest(
      int start, int[] pixels, Lattice lattice, double pixelWidth, double pixelHeight) {
    double[] distances = new double[pixels.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    PriorityQueue<Stop> ahead = new PriorityQueue<>(Comparator.comparingDouble(Stop::distance));
    Stop last = new Stop(start, 0);
    ahead.add(last);
    distances[start] = 0;
    int width = lattice.width();
    while (!ahead.isEmpty()) {
      Stop here = ahead.remove();
      if (here.distance > distances[here.place]) {
        continue;
      }
      last = here;
      int from = pixels[here.place];
      for (int to : lattice.square(from, STRIDE)) {
        int place = Arrays.binarySearch(pixels, to);
        double across = (to % width - from % width) * pixelWidth;
        double down = (Math.floorDiv(to, width) - Math.floorDiv(from, width)) * pixelHeight;
        double distance = here.distance + Math.sqrt(across * across + down * down);
        if (place >= 0 && distance < distances[place]) {
          distances[place] = distance;
          ahead.add(new Stop(place, distance));
        }
      }
    }
    return last;
  }

  /** Of a disc with this area. */
  public double diameter() {
    return 2 * Math.sqrt(area / Math.PI);
  }

  public boolean isFibre() {
    return length >= FIBRE_RATIO * widthAsEllipse();
  }

  /** Of a ribbon with this length and area for a fibre, and of an ellipse for a fragment. */
  public double width() {
    return isFibre() ? area / length : Math.min(length, widthAsEllipse());
  }

  private double widthAsEllipse() {
    return 4 * area / (Math.PI * length);
  }

  /** A fibre is a cylinder, and a fragment an ellipsoid. */
  public double volume() {
    return isFibre()
        ? Math.PI / 4 * width() * width() * length
        : Math.PI / 6 * length * width() * HEIGHT_OVER_WIDTH * width();
  }
}
