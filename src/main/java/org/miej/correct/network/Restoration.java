package org.miej.correct.network;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.optics.KramersKronig;
import org.miej.spectra.Axis;
import org.miej.spectra.CubicResampler;

/**
 * True absorption on the user's own bands. By itself the decoder can only paint the library's
 * material, so what the measurement holds beyond that is carried over, at full resolution.
 *
 * <p>An instance serves one thread.
 */
final class Restoration {
  /** What is broader than about this, in 1/cm, is taken for scatter and not for chemistry. */
  private static final double BROADEST = 500;

  private final EncoderDecoder network;
  private final CubicResampler toModel;
  private final CubicResampler toUser;
  private final KramersKronig kramersKronig;
  private final int reach;

  /**
   * A corrected spectrum.
   *
   * @param residual the measured absorbance less the decoded one
   * @param misfit the RMS of that residual about its mean, over the RMS of the decoded absorbance
   * @param novelty the RMS of what was carried over, over the RMS of the painted absorption
   */
  record Restored(double[] absorption, double[] residual, double misfit, double novelty) {}

  Restoration(EncoderDecoder network, Axis modelAxis, Axis userAxis) {
    this.network = network;
    toModel = new CubicResampler(userAxis, modelAxis);
    toUser = new CubicResampler(modelAxis, userAxis);
    kramersKronig = KramersKronig.of(userAxis);
    reach = (int) Math.ceil(BROADEST / 2 / modelAxis.step());
  }

  Restored apply(double[] measured) {
    double[] coarse = toModel.apply(measured);
    double[][] decoded = network.decode(coarse);
    Arrays.setAll(coarse, i -> coarse[i] - decoded[EncoderDecoder.ABSORBANCE][i]);
    double[] residual = toUser.apply(decoded[EncoderDecoder.ABSORBANCE]);
    Arrays.setAll(residual, i -> measured[i] - residual[i]);
    double[] bands = toUser.apply(baseline(coarse));
    Arrays.setAll(bands, i -> residual[i] - bands[i]);
    double[] deltaN = kramersKronig.apply(bands);
    double[] gain = toUser.apply(decoded[EncoderDecoder.GAIN]);
    double[] crossGain = toUser.apply(decoded[EncoderDecoder.CROSS_GAIN]);
    double[] painted = toUser.apply(decoded[EncoderDecoder.ABSORPTION]);
    double[] carried = new double[measured.length];
    double[] absorption = new double[measured.length];
    for (int i = 0; i < carried.length; i++) {
      carried[i] = gain[i] * bands[i] + crossGain[i] * deltaN[i];
      absorption[i] = painted[i] + carried[i];
    }
    double offset = Arrays.stream(coarse).average().orElse(0);
    Arrays.setAll(coarse, i -> coarse[i] - offset);
    return new Restored(
        absorption,
        residual,
        Doubles.rms(coarse) / Doubles.rms(decoded[EncoderDecoder.ABSORBANCE]),
        Doubles.rms(carried) / Doubles.rms(painted));
  }

  /** A running median, which a band does not lift, smoothed so that it has no steps. */
  private double[] baseline(double[] values) {
    int size = values.length;
    int width = Math.min(2 * reach + 1, size);
    double[] window = Arrays.copyOf(values, width);
    Arrays.sort(window);
    double[] medians = new double[size];
    for (int i = 0; i < size; i++) {
      if (i > reach && i + reach < size) {
        replace(window, values[i - reach - 1], values[i + reach]);
      }
      medians[i] = window[width / 2];
    }
    double[] smooth = new double[size];
    int half = reach / 3;
    for (int i = 0; i < size; i++) {
      for (int j = i - half; j <= i + half; j++) {
        smooth[i] += medians[Math.max(0, Math.min(j, size - 1))] / (2 * half + 1);
      }
    }
    return smooth;
  }

  private static void replace(double[] sorted, double old, double fresh) {
    int at = Arrays.binarySearch(sorted, old);
    for (; at > 0 && Double.compare(sorted[at - 1], fresh) > 0; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at < sorted.length - 1 && Double.compare(sorted[at + 1], fresh) < 0; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = fresh;
  }
}
