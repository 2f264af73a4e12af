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
    planes.clear();
    for (int lane = 0; lane < count; lane++) {
      put(p[lane], lane);
    }
    stack.forward(planes);
    Parts spectra = stack.spectra;
    for (int row = 0; row < spectra.re().length; row++) {
      multiply(spectra.re()[row], spectra.im()[row], kernel.re()[row], kernel.im()[row]);
    }
    stack.backward(planes);
    for (int lane = 0; lane < count; lane++) {
      take(lane, into[lane]);
      tails.add(into[lane], p[lane][0], p[lane][bands - 1], into[lane]);
    }
  }

  private void put(float[] p, int lane) {
    float[][] re = planes.re();
    float[][] im = planes.im();
    for (int pair = 0; pair < bands / 2; pair++) {
      im[rows[pair]][places[pair] + lane] = p[2 * pair];
      re[rows[pair]][places[pair] + lane] = p[2 * pair + 1];
    }
    if (bands % 2 == 1) {
      im[rows[bands / 2]][places[bands / 2] + lane] = p[bands - 1];
    }
  }

  private void take(int lane, float[] q) {
    float[][] re = planes.re();
    float[][] im = planes.im();
    for (int pair = 0; pair < bands / 2; pair++) {
      q[2 * pair] = re[rows[pair]][places[pair] + lane];
      q[2 * pair + 1] = im[rows[pair + 1]][places[pair + 1] + lane];
    }
    if (bands % 2 == 1) {
      q[bands - 1] = re[rows[bands / 2]][places[bands / 2] + lane];
    }
  }

  private static void multiply(float[] re, float[] im, float[] byRe, float[] byIm) {
    for (int i = 0; i < re.length; i++) {
      float p = re[i];
      float q = im[i];
      float c = byRe[i];
      float s = byIm[i];
      re[i] = p * c - q * s;
      im[i] = p * s + q * c;
    }
  }
}
