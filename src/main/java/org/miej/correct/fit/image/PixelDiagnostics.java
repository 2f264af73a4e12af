package org.miej.correct.fit.image;

import org.miej.correct.Reason;

/**
 * All that the status of a pixel in a whole image rests on.
 *
 * @param expectedError the likely RMS error of its result, over the result's own RMS
 * @param saturated whether a band is cut off flat
 * @param signalOverNoise the height of its own strongest band over the noise of one band; 0 where
 *     it holds no matter, and its bands are those of a neighbour's halo
 * @param crowded whether round cells crowd around it, which a thin screen can mimic
 * @param missedShare what the image's model misses of its spectrum, as a share of the bands' height
 */
record PixelDiagnostics(
    double expectedError,
    boolean saturated,
    double signalOverNoise,
    boolean crowded,
    double missedShare) {

  /** For a pixel that diffraction reaches, and that neither a screen nor a ball describes. */
  static PixelDiagnostics ofUnexplained(boolean crowded) {
    return new PixelDiagnostics(0, false, Double.POSITIVE_INFINITY, crowded, 1);
  }

  /** For a pixel of a ball, whose summed light has been judged as one spectrum. */
  static PixelDiagnostics ofBall(boolean empty) {
    return new PixelDiagnostics(0, false, empty ? 0 : Double.POSITIVE_INFINITY, false, 0);
  }

  Reason reason() {
    if (saturated) {
      return Reason.SATURATED;
    }
    if (!(signalOverNoise > ImageTuning.LEAST_SIGNAL)) {
      return Reason.NOISY;
    }
    if (crowded) {
      return Reason.CROWDED;
    }
    if (!(missedShare < ImageTuning.MOST_MISMATCH)) {
      return Reason.POOR_FIT;
    }
    return expectedError < ImageTuning.MOST_ERROR ? Reason.NONE : Reason.UNCERTAIN;
  }
}
