package org.miej.numerics;

import java.util.Arrays;
import java.util.stream.Stream;

/** A matrix and a bias, for a batch of inputs. Immutable. */
public final class DenseLayer {
  /** So many inputs' weights stay in the first cache while all spectra of a batch use them. */
  private static final int INPUTS_A_SLAB = 16;

  private final float[][][] slabs;
  private final float[] bias;

  public DenseLayer(float[][] byOutput, float[] bias) {
    float[][] byInput = Vectors.transposed(byOutput);
    slabs = new float[(byInput.length + INPUTS_A_SLAB - 1) / INPUTS_A_SLAB][][];
    for (int i = 0; i < slabs.length; i++) {
      int from = i * INPUTS_A_SLAB;
      slabs[i] = Arrays.copyOfRange(byInput, from, Math.min(from + INPUTS_A_SLAB, byInput.length));
    }
    this.bias = bias;
  }

  /** An output a row, with the bias as the last input. */
  public float[][] byOutput() {
    return Vectors.transposed(
        Stream.concat(Arrays.stream(slabs).flatMap(Arrays::stream), Stream.of(bias))
            .toArray(float[][]::new));
  }

  /** Adds the layer's output to each of the first so many sums. */
  public void add(float[][] inputs, float[][] sums, int count, float[] scratch) {
    for (int i = 0; i < count; i++) {
      Vectors.add(sums[i], bias.length, 1, bias);
    }
    for (int slab = 0; slab < slabs.length; slab++) {
      for (int i = 0; i < count; i++) {
        System.arraycopy(inputs[i], slab * INPUTS_A_SLAB, scratch, 0, slabs[slab].length);
        Vectors.addCombination(sums[i], bias.length, slabs[slab], scratch, slabs[slab].length);
      }
    }
  }

  public void apply(float[][] inputs, float[][] outputs, int count, float[] scratch) {
    for (int i = 0; i < count; i++) {
      Arrays.fill(outputs[i], 0);
    }
    add(inputs, outputs, count, scratch);
  }

  /** The activation: {@code hardswish(2 x)}, with absolute values, which the JIT vectorises. */
  public static void bend(float[] values, int length) {
    for (int i = 0; i < length; i++) {
      float x = values[i];
      values[i] = x * (1 + (Math.abs(x + 1.5f) - Math.abs(x - 1.5f)) * (1f / 3));
    }
  }

  /** Layer normalisation. The two arrays may be one. */
  public static void level(float[] values, float[] into) {
    float mean = Vectors.sum(values) / values.length;
    for (int i = 0; i < values.length; i++) {
      into[i] = values[i] - mean;
    }
    Vectors.scale(
        into, (float) (1 / Math.sqrt(Vectors.dot(into, into, into.length) / into.length + 1e-5)));
  }
}
