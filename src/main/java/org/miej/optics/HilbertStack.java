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
    planes.clearFrom(0);
    put(p, count);
    stack.forward(planes);
    for (int row = 0; row < kernel.re().length; row++) {
      stack.spectra.multiply(row, kernel.re()[row], kernel.im()[row]);
    }
    stack.backward(planes);
    take(into, count);
    for (int lane = 0; lane < count; lane++) {
      tails.add(into[lane], p[lane][0], p[lane][bands - 1], into[lane]);
    }
  }

  /** Odd bands are the real part, and the even ones before them the imaginary part. */
  private void put(float[][] p, int count) {
    for (int band = 0; band < bands; band += 2) {
      float[] even = planes.im()[rows[band / 2]];
      float[] odd = planes.re()[rows[band / 2]];
      int place = places[band / 2];
      boolean hasOdd = band + 1 < bands;
      for (int lane = 0; lane < count; lane++) {
        float[] values = p[lane];
        even[place + lane] = values[band];
        odd[place + lane] = hasOdd ? values[band + 1] : 0;
      }
    }
  }

  /** Now the even bands are the real part, and the odd ones before them the imaginary part. */
  private void take(float[][] into, int count) {
    for (int band = 0; band < bands; band += 2) {
      float[] even = planes.re()[rows[band / 2]];
      float[] odd = planes.im()[rows[band / 2 + 1]];
      int evenPlace = places[band / 2];
      int oddPlace = places[band / 2 + 1];
      int oddBand = Math.min(band + 1, bands - 1);
      for (int lane = 0; lane < count; lane++) {
        float[] values = into[lane];
        // With no odd band left, the even one overwrites it.
        values[oddBand] = odd[oddPlace + lane];
        values[band] = even[evenPlace + lane];
      }
    }
  }
}
