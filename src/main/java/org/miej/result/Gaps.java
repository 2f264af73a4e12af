package org.miej.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The unmeasured pixels that lie within an object, as a detector's bad pixels and lines do. */
final class Gaps {
  /** In pixels. Nothing is known of what lies in a wider hole. */
  private static final int WIDEST = 4;

  /** So many pixels, a step apart, that follow one inside an object and lead to another. */
  private record Gap(int before, int step, int count) {}

  private final List<Gap> gaps = new ArrayList<>();

  /**
   * Adds them to the pixels inside: along rows, and then along columns, which closes a crossing.
   */
  Gaps(int width, BitSet inside, BitSet unmeasured) {
    for (int step : new int[] {1, width}) {
      for (int first = unmeasured.nextSetBit(0);
          first >= 0;
          first = unmeasured.nextSetBit(first + 1)) {
        int before = first - step;
        int count = 0;
        while (count <= WIDEST
            && unmeasured.get(first + count * step)
            && !inside.get(first + count * step)) {
          count++;
        }
        int after = first + count * step;
        boolean wraps = step == 1 && before / width != after / width;
        if (before >= 0
            && count > 0
            && count <= WIDEST
            && !wraps
            && inside.get(before)
            && inside.get(after)) {
          gaps.add(new Gap(before, step, count));
          for (int pixel = first; pixel < after; pixel += step) {
            inside.set(pixel);
          }
        }
      }
    }
  }

  /** The map with straight lines across the gaps. It is left as it is. */
  float[] bridged(float[] map) {
    float[] filled = gaps.isEmpty() ? map : map.clone();
    for (Gap gap : gaps) {
      float from = filled[gap.before];
      float rise = filled[gap.before + (gap.count + 1) * gap.step] - from;
      for (int i = 1; i <= gap.count; i++) {
        filled[gap.before + i * gap.step] = from + rise * i / (gap.count + 1);
      }
    }
    return filled;
  }
}
