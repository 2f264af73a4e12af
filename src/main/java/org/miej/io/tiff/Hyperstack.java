package org.miej.io.tiff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.miej.io.disk.Limits;

/**
 * Planes that lie along several dimensions, any of which may be that of the bands.
 *
 * @param order the letters C, Z and T of channels, slices and time, the fastest first
 */
record Hyperstack(String order, int[] sizes) {
  /** More channels or slices than a colour picture has are bands, however long the time series. */
  private static final int MOST_COLOURS = 4;

  /** So many planes along a dimension, from a first one and a step apart. */
  record Line(String name, char letter, int first, int step, int count) {
    IntStream planes() {
      return IntStream.range(0, count).map(i -> first + i * step);
    }
  }

  Hyperstack {
    long planes = 1;
    for (int size : sizes) {
      planes = Limits.positive(planes * size, Limits.BANDS, "pages");
    }
  }

  int planes() {
    return sizes[0] * sizes[1] * sizes[2];
  }

  int plane(int[] place) {
    return place[0] + sizes[0] * (place[1] + sizes[1] * place[2]);
  }

  /**
   * The stacks along every dimension, the likeliest first, named by where they lie in the others.
   */
  List<Line> lines() {
    int[] used = IntStream.range(0, 3).filter(d -> sizes[d] > 1).toArray();
    if (used.length == 0) {
      return List.of(new Line("", 'C', 0, 1, 1));
    }
    List<Line> lines = new ArrayList<>();
    for (int along : used) {
      for (int plane = 0; plane < planes(); plane++) {
        if (index(plane, along) == 0) {
          lines.add(
              new Line(name(plane, along), order.charAt(along), plane, step(along), sizes[along]));
          Limits.entries(lines.size());
        }
      }
    }
    lines.sort(
        Comparator.comparing((Line line) -> line.letter == 'T' || line.count <= MOST_COLOURS)
            .thenComparingInt(line -> -line.count));
    return lines;
  }

  private String name(int plane, int along) {
    return IntStream.range(0, 3)
        .filter(d -> d != along && sizes[d] > 1)
        .mapToObj(d -> word(order.charAt(d)) + "-" + (index(plane, d) + 1))
        .collect(Collectors.joining("-"));
  }

  private static String word(char letter) {
    return letter == 'C' ? "channel" : letter == 'Z' ? "slice" : "time";
  }

  private int step(int dimension) {
    return dimension == 0 ? 1 : step(dimension - 1) * sizes[dimension - 1];
  }

  private int index(int plane, int dimension) {
    return plane / step(dimension) % sizes[dimension];
  }
}
