package org.miej.numerics;

import java.util.Arrays;

/** Filters for square pictures, held as rows end to end. */
public final class Planes {
  private Planes() {}

  /** Gauss's blur, with zeros beyond the border. */
  public static float[] blurred(float[] plane, double deviationPixels) {
    int side = (int) Math.round(Math.sqrt(plane.length));
    int reach = (int) Math.ceil(2.8 * deviationPixels);
    double[] bell =
        Doubles.of(2 * reach + 1, i -> Math.exp(-0.5 * Math.pow((i - reach) / deviationPixels, 2)));
    float[] kernel = Vectors.toFloats(bell);
    Vectors.scale(kernel, (float) (1 / Arrays.stream(bell).sum()));
    float[][] rows = new float[side][];
    Arrays.setAll(rows, y -> Arrays.copyOfRange(plane, y * side, (y + 1) * side));
    float[][] both =
        Vectors.transposed(blurredDown(Vectors.transposed(blurredDown(rows, kernel)), kernel));
    float[] result = new float[plane.length];
    for (int y = 0; y < side; y++) {
      System.arraycopy(both[y], 0, result, y * side, side);
    }
    return result;
  }

  private static float[][] blurredDown(float[][] rows, float[] kernel) {
    int reach = kernel.length / 2;
    float[][] result = new float[rows.length][rows.length];
    for (int y = 0; y < rows.length; y++) {
      for (int from = Math.max(0, y - reach);
          from <= Math.min(rows.length - 1, y + reach);
          from++) {
        Vectors.add(result[y], rows.length, kernel[from - y + reach], rows[from]);
      }
    }
    return result;
  }

  /** The weighted mean around each pixel; 0 where nothing near has any weight. */
  public static float[] localMean(float[] plane, float[] weight, double deviationPixels) {
    float[] mean = blurred(Vectors.product(plane, weight), deviationPixels);
    float[] total = blurred(weight, deviationPixels);
    for (int i = 0; i < mean.length; i++) {
      mean[i] /= total[i] + 1e-12f;
    }
    return mean;
  }
}
