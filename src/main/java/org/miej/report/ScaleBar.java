package org.miej.report;

import java.util.stream.DoubleStream;

/** A round length to draw under a picture. */
public record ScaleBar(double length) {
  /** The largest of 1, 2 and 5 times a power of ten that takes at most a third of the width. */
  public static ScaleBar within(double width) {
    double power = Math.pow(10, Math.floor(Math.log10(width / 3)));
    return new ScaleBar(
        DoubleStream.of(5, 2, 1)
            .map(times -> times * power)
            .filter(bar -> bar <= width / 3)
            .findFirst()
            .orElse(power));
  }

  /** For a length in micrometres. */
  public String label() {
    return Ticks.label(length, 1) + " \u00b5m";
  }
}
