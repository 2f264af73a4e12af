package org.miej.numerics;

import java.util.Arrays;

/**
 * A matrix, for vectors in {@link Lanes}. It takes four inputs at a time, the most that Java 17
 * vectorises in one loop, and skips the zeros at both ends of their columns. Immutable.
 */
public final class LinearMap {
  /** With fewer lanes the loops run along the outputs instead. The bits are the same. */
  private static final int FEWEST_LANES = 64;

  /** The JIT gives a loop its widest vectors only if it has seen it run this far. */
  private static final int AMPLE_LANES = 192;

  /** So many sums stay in the second cache while all inputs pass. */
  private static final int OUTPUTS_A_SLAB = 32;

  private static final int FOUR = 4;

  public final int inputs;
  public final int outputs;

  /** An input a row, with rows of zeros up to a multiple of four. */
  private final float[][] columns;

  /** For each four inputs, the first output that they reach, and the one after the last. */
  private final int[] from;

  private final int[] to;

  /** From the weights of each input. */
  public LinearMap(float[][] byInput) {
    inputs = byInput.length;
    outputs = byInput[0].length;
    from = new int[(inputs + FOUR - 1) / FOUR];
    to = new int[from.length];
    columns = Arrays.copyOf(byInput, FOUR * from.length);
    Arrays.fill(columns, inputs, columns.length, new float[outputs]);
    for (int four = 0; four < from.length; four++) {
      to[four] = outputs;
      while (to[four] > 0 && !reaches(four, to[four] - 1)) {
        to[four]--;
      }
      while (from[four] < to[four] && !reaches(four, from[four])) {
        from[four]++;
      }
    }
  }

  private boolean reaches(int four, int output) {
    for (int input = FOUR * four; input < FOUR * (four + 1); input++) {
      if (columns[input][output] != 0) {
        return true;
      }
    }
    return false;
  }

  /** The lanes in which to take so many vectors. Those left over may hold anything. */
  public static int lanesFor(int vectors) {
    return vectors < FEWEST_LANES ? vectors : Math.max(vectors, AMPLE_LANES);
  }

  /** The weights of one input. Nobody changes them. */
  public float[] column(int input) {
    return columns[input];
  }

  /**
   * Adds the product to the first rows of the sums.
   *
   * @param first the row of the first input
   * @param scratch as long as the outputs are many
   */
  public void add(float[][] rows, int first, float[][] sums, int lanes, float[] scratch) {
    if (lanes >= FEWEST_LANES) {
      for (int slab = 0; slab < outputs; slab += OUTPUTS_A_SLAB) {
        for (int four = 0; four < from.length; four++) {
          addAlongLanes(four, rows, first, sums, slab, lanes);
        }
      }
      return;
    }
    for (int lane = 0; lane < lanes; lane++) {
      for (int output = 0; output < outputs; output++) {
        scratch[output] = sums[output][lane];
      }
      for (int four = 0; four < from.length; four++) {
        addAlongOutputs(four, rows, first, lane, scratch);
      }
      for (int output = 0; output < outputs; output++) {
        sums[output][lane] = scratch[output];
      }
    }
  }

  /** The last input stands in for those that only fill up a four. */
  private float[] row(float[][] rows, int first, int input) {
    return rows[first + Math.min(input, inputs - 1)];
  }

  private void addAlongLanes(
      int four, float[][] rows, int first, float[][] sums, int slab, int lanes) {
    int input = FOUR * four;
    float[] a = row(rows, first, input);
    float[] b = row(rows, first, input + 1);
    float[] c = row(rows, first, input + 2);
    float[] d = row(rows, first, input + 3);
    int end = Math.min(slab + OUTPUTS_A_SLAB, to[four]);
    for (int output = Math.max(slab, from[four]); output < end; output++) {
      float p = columns[input][output];
      float q = columns[input + 1][output];
      float r = columns[input + 2][output];
      float s = columns[input + 3][output];
      float[] sum = sums[output];
      for (int i = 0; i < lanes; i++) {
        sum[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
      }
    }
  }

  private void addAlongOutputs(int four, float[][] rows, int first, int lane, float[] sum) {
    int input = FOUR * four;
    float[] p = columns[input];
    float[] q = columns[input + 1];
    float[] r = columns[input + 2];
    float[] s = columns[input + 3];
    float a = row(rows, first, input)[lane];
    float b = row(rows, first, input + 1)[lane];
    float c = row(rows, first, input + 2)[lane];
    float d = row(rows, first, input + 3)[lane];
    int end = to[four];
    for (int i = from[four]; i < end; i++) {
      sum[i] += (p[i] * a + q[i] * b) + (r[i] * c + s[i] * d);
    }
  }
}
