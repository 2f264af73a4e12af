package org.miej.optics;

import java.util.Arrays;
import org.miej.numerics.ComplexStack;
import org.miej.numerics.ComplexStack.Parts;
import org.miej.numerics.Vectors;
import org.miej.spectra.Axis;

/**
 * {@link Hilbert}'s transform of a few spectra at once, at a fraction of the cost. It belongs to
 * one thread.
 *
 * <p>Odd bands act only on even ones and the reverse, through the same kernel, so the two halves
 * are the parts of one complex convolution. Its length is a power of two times a power of three,
 * and counting modulo both makes it the convolution of a plane.
 */
public final class HilbertStack {
  /** So many spectra go at once. */
  public static final int LANES = 16;

  private static final float[] ZEROS = new float[LANES];

  private final int bands;
  private final Hilbert.Tails tails;
  private final ComplexStack stack;
  private final Parts planes;

  /** The kernel's spectrum, in every lane. */
  private final Parts kernel;

  /** Where each pair of bands lies in the planes, for the first lane. */
  private final int[] rows;

  private final int[] places;

  public HilbertStack(Axis axis) {
    bands = axis.size();
    tails = Hilbert.Tails.of(axis);
    int pairs = (bands + 1) / 2;
    int width = 9;
    for (int threes = 27; threes < Math.sqrt(8 * pairs); threes *= 3) {
      width = threes * height(threes, pairs) < width * height(width, pairs) ? threes : width;
    }
    int height = height(width, pairs);
    int length = width * height;
    stack = new ComplexStack(width, height, LANES, height);
    planes = stack.newPlanes();
    rows = new int[length];
    places = new int[length];
    for (int pair = 0; pair < length; pair++) {
      rows[pair] = pair % height;
      places[pair] = pair % width * LANES;
      int lag = pair > pairs ? length - pair : -pair;
      float weight = (float) (Hilbert.weight(2 * lag + 1) / length);
      Arrays.fill(planes.re()[rows[pair]], places[pair], places[pair] + LANES, weight);
    }
    stack.forward(planes);
    kernel = Parts.of(width, height * LANES);
    for (int row = 0; row < width; row++) {
      Vectors.copy(stack.spectra.re()[row], kernel.re()[row]);
      Vectors.copy(stack.spectra.im()[row], kernel.im()[row]);
    }
  }

  /** The least power of two that leaves room for every lag. */
  private static int height(int width, int pairs) {
    return 2 * Integer.highestOneBit(Math.max(1, (2 * pairs - 1) / width));
  }

  /** Transforms the first so many spectra into other arrays. */
  public void apply(float[][] p, float[][] into, int count) {
    for (int pair = 0; pair < rows.length; pair++) {
      put(p, 2 * pair, planes.im()[rows[pair]], places[pair], count);
      put(p, 2 * pair + 1, planes.re()[rows[pair]], places[pair], count);
    }
    stack.forward(planes);
    for (int row = 0; row < kernel.re().length; row++) {
      stack.spectra.multiply(row, kernel.re()[row], kernel.im()[row]);
    }
    stack.backward(planes);
    for (int band = 0; band < bands; band++) {
      int pair = (band + 1) / 2;
      float[] row = (band % 2 == 0 ? planes.re() : planes.im())[rows[pair]];
      for (int lane = 0; lane < count; lane++) {
        into[lane][band] = row[places[pair] + lane];
      }
    }
    for (int lane = 0; lane < count; lane++) {
      tails.add(into[lane], p[lane][0], p[lane][bands - 1], into[lane]);
    }
  }

  private void put(float[][] p, int band, float[] row, int place, int count) {
    int filled = band < bands ? count : 0;
    for (int lane = 0; lane < filled; lane++) {
      row[place + lane] = p[lane][band];
    }
    System.arraycopy(ZEROS, 0, row, place + filled, LANES - filled);
  }
}
