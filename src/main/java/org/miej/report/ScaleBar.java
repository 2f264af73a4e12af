package org.miej.report;

import org.miej.spectra.Range;

/** A round length to draw under a picture. */
public record ScaleBar(double lengthUm) {
  /** From a sixth to two fifths of a picture's width. */
  public static ScaleBar within(double widthUm) {
    return new ScaleBar(Ticks.within(new Range(0, widthUm), 6)[1]);
  }

  public String label() {
    return Ticks.label(lengthUm, 1) + " \u00b5m";
  }
}
