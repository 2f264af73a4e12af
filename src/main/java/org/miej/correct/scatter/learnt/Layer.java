package org.miej.correct.scatter.learnt;

import org.miej.numerics.Lanes;
import org.miej.numerics.LinearMap;
import org.miej.numerics.Vectors;

/** A matrix and a bias, for spectra in {@link Lanes}. Immutable. */
record Layer(LinearMap map, float[] bias) {
  /** Fills the first rows of the outputs, from the inputs that begin at this row. */
  void apply(float[][] inputs, int first, float[][] outputs, int lanes, float[] scratch) {
    for (int output = 0; output < bias.length; output++) {
      Lanes.fill(outputs[output], bias[output], lanes);
    }
    map.add(inputs, first, outputs, lanes, scratch);
  }

  /** Adds its outputs to the sums. */
  void add(float[][] inputs, float[][] sums, int lanes, float[] scratch) {
    for (int output = 0; output < bias.length; output++) {
      Lanes.scaleAndShift(sums[output], 1, bias[output], lanes);
    }
    map.add(inputs, 0, sums, lanes, scratch);
  }

  /** The same, with this added to its bias. */
  Layer shifted(float[] shift) {
    float[] sum = bias.clone();
    Vectors.add(sum, sum.length, 1, shift);
    return new Layer(map, sum);
  }

  /** The activation: {@code hardswish(2 x)}. */
  static void bend(float[][] rows, int lanes) {
    for (float[] row : rows) {
      bend(row, lanes);
    }
  }

  /** With absolute values, which the JIT vectorises. */
  private static void bend(float[] values, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float x = values[i];
      values[i] = x * (1 + (Math.abs(x + 1.5f) - Math.abs(x - 1.5f)) * (1f / 3));
    }
  }
}
