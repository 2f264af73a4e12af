package org.miej.fdtd;

import org.miej.numerics.Rows;

/**
 * The inner loops. Java 17 turns a loop into vector instructions only if it is short and reads
 * every array at the same index, so callers pass shifted copies in place of neighbours.
 */
final class Kernels {
  private Kernels() {}

  /** Adds {@code a (a1 - a0) + b (b1 - b0)}. */
  static void curl(
      float[] field, float a, float[] a1, float[] a0, float b, float[] b1, float[] b0) {
    for (int i = 0; i < field.length; i++) {
      field[i] += a * (a1[i] - a0[i]) + b * (b1[i] - b0[i]);
    }
  }

  /** Adds the same, times a weight for each node. */
  static void curl(
      float[] field,
      float[] weight,
      float a,
      float[] a1,
      float[] a0,
      float b,
      float[] b1,
      float[] b0) {
    for (int i = 0; i < field.length; i++) {
      field[i] += weight[i] * (a * (a1[i] - a0[i]) + b * (b1[i] - b0[i]));
    }
  }

  /** Steps the absorber's memory of a difference, and adds it to the neighbour. */
  static void absorb(
      float[] neighbour,
      float[] own,
      float[] memory,
      float[] keep,
      float[] gain,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float next = keep[i] * memory[i] + gain[i] * (neighbour[i] - own[i]);
      memory[i] = next;
      neighbour[i] += next;
    }
  }

  /** Steps one oscillator, writing over its older state, and adds its move to the current. */
  static void oscillate(float[] now, float[] before, float[] field, float[] current, float[] by) {
    float keep = by[0];
    float spring = by[1];
    float ofMove = by[2];
    float ofLastMove = by[3];
    for (int i = 0; i < now.length; i++) {
      float state = now[i];
      float lastMove = state - before[i];
      float move = keep * lastMove + spring * (field[i] - state);
      before[i] = state + move;
      current[i] += ofMove * move + ofLastMove * lastMove;
    }
  }

  /** Adds all rows, whose number is a multiple of four, each times its factor. */
  static void addRows(float[] sum, float[][] rows, float[] factors) {
    for (int first = 0; first < rows.length; first += 4) {
      Rows.addFour(sum, sum.length, rows, first, factors);
    }
  }
}
