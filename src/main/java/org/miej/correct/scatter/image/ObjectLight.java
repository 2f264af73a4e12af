package org.miej.correct.scatter.image;

import java.util.Arrays;
import org.miej.correct.Picture;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.Acceptance;
import org.miej.optics.Instrument;

/**
 * What one detector would record of an object in an image. Its light is summed in a soft window,
 * from which the blur of the optics is taken out at each wavelength, so that the sum holds the
 * object's whole halo and none of its neighbours'.
 */
public final class ObjectLight {
  /** The first window is for a ball of this radius. */
  public static final double USUAL_RADIUS_UM = 5;

  /** The window is flat to so far outside the ball, and then falls to zero over the taper. */
  private static final double WINDOW_UM = 2;

  private static final double TAPER_UM = 9;

  /** With the blur taken out, it reaches about so far. */
  private static final double HALO_UM = 24;

  /** Detail that the optics pass less of is not restored. */
  private static final double LEAST_TRANSFER = 0.04;

  /** Wavenumbers for which the window is worked out. */
  private static final int KNOTS = 12;

  /** A lower absorbance is a defect's. */
  private static final double BRIGHTEST = -1.5;

  private static final double LN_10 = Math.log(10);

  private ObjectLight() {}

  /** The detector's area, over the shadow of a ball of the given radius. */
  public static double areaUm2(double radiusUm) {
    return 6 * Math.PI * radiusUm * radiusUm;
  }

  /** The absorbance of the object that casts a shadow, if it has about this radius. */
  public static double[] absorbance(Shadow shadow, Instrument instrument, double radiusUm) {
    Picture picture = shadow.tile().picture;
    double[] wavenumbers = shadow.tile().basis.wavenumbers;
    double x = shadow.tile().left + shadow.x();
    double y = shadow.tile().top + shadow.y();
    double pixelUm = picture.pixelUm();
    int size = ComplexPlane.fastSize((int) (2 * (radiusUm + HALO_UM) / pixelUm));
    int left = (int) Math.round(x) - size / 2;
    int top = (int) Math.round(y) - size / 2;
    double first = wavenumbers[0];
    double span = Math.log(wavenumbers[wavenumbers.length - 1] / first) / (KNOTS - 1);
    float[][][] windows = new float[KNOTS][][];
    Arrays.setAll(
        windows,
        knot ->
            unblurred(
                window(size, pixelUm, x - left, y - top, radiusUm),
                instrument,
                1e4 / (first * Math.exp(knot * span) * size * pixelUm)));
    double[] knots =
        Doubles.map(wavenumbers, at -> Math.min(Math.log(at / first) / span, KNOTS - 1.001));
    int from = Math.max(0, left);
    int count = Math.min(picture.width(), left + size) - from;
    double[][] row = new double[count][wavenumbers.length];
    boolean[] valid = new boolean[count];
    double[] loss = new double[wavenumbers.length];
    double[] weights = new double[KNOTS];
    for (int j = Math.max(0, -top); j < Math.min(size, picture.height() - top); j++) {
      picture.readSound(from, top + j, count, row, valid);
      for (int i = 0; i < count; i++) {
        double[] spectrum = valid[i] ? row[i] : between(picture, from + i, top + j, loss.length);
        for (int knot = 0; knot < KNOTS; knot++) {
          weights[knot] = windows[knot][j][from - left + i];
        }
        addLoss(spectrum, knots, weights, loss);
      }
    }
    return Doubles.map(
        loss, sum -> -Math.log10(Math.max(1 - sum * pixelUm * pixelUm / areaUm2(radiusUm), 0.01)));
  }

  /** Adds the light that a pixel has lost, at the weight between the two knots of each band. */
  private static void addLoss(
      double[] absorbance, double[] knots, double[] weights, double[] loss) {
    for (int band = 0; band < absorbance.length; band++) {
      int below = (int) knots[band];
      double weight =
          weights[below] + (knots[band] - below) * (weights[below + 1] - weights[below]);
      double sound = absorbance[band] < BRIGHTEST ? BRIGHTEST : absorbance[band];
      loss[band] += weight * (1 - Math.exp(-LN_10 * sound));
    }
  }

  /** A bad pixel takes the mean of the sound ones beside it; in a hole there is no light to add. */
  private static double[] between(Picture picture, int x, int y, int bands) {
    double[][] spectrum = new double[1][bands];
    boolean[] valid = new boolean[1];
    double[] sum = new double[bands];
    int count = 0;
    for (int[] at : new int[][] {{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}}) {
      if (at[0] >= 0 && at[0] < picture.width() && at[1] >= 0 && at[1] < picture.height()) {
        picture.readSound(at[0], at[1], 1, spectrum, valid);
        if (valid[0]) {
          Doubles.add(sum, bands, 1, spectrum[0]);
          count++;
        }
      }
    }
    return count == 0 ? new double[0] : Doubles.times(sum, 1.0 / count);
  }

  private static ComplexPlane window(
      int size, double pixelUm, double x, double y, double radiusUm) {
    ComplexPlane window = new ComplexPlane(size);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        double outside =
            (pixelUm * Math.sqrt((i - x) * (i - x) + (j - y) * (j - y)) - radiusUm - WINDOW_UM)
                / TAPER_UM;
        window.re[j][i] = (float) Math.pow(Math.cos(Math.PI / 2 * Vectors.clamp(outside, 0, 1)), 2);
      }
    }
    return window;
  }

  /** Wiener's filter. Axial light passes coarse detail unchanged, and needs none. */
  private static float[][] unblurred(ComplexPlane window, Instrument instrument, double sineStep) {
    if (instrument.isAxial()) {
      return window.re;
    }
    int size = window.size;
    double floor = LEAST_TRANSFER * LEAST_TRANSFER;
    window.forward();
    float[][] gains = new float[size / 2 + 1][size / 2 + 1];
    for (int j = 0; j < gains.length; j++) {
      for (int i = 0; i <= j; i++) {
        double transfer = Acceptance.ofShift(instrument, sineStep * Math.sqrt(i * i + j * j));
        gains[j][i] =
            (float) ((1 + floor) * transfer / (transfer * transfer + floor) / (size * size));
        gains[i][j] = gains[j][i];
      }
    }
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        float gain = gains[Math.min(j, size - j)][Math.min(i, size - i)];
        window.re[j][i] *= gain;
        window.im[j][i] *= gain;
      }
    }
    window.backward();
    return window.re;
  }
}
