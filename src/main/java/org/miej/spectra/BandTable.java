package org.miej.spectra;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * A spectrum as a sum of bands. The tables lie beside this class, and each names its source. A row
 * holds a band's centre and half width in 1/cm, its height, and the share of it that has Lorentz's
 * shape and not Gauss's.
 */
public final class BandTable implements DoubleUnaryOperator {
  /** What every table covers. */
  public static final Range RANGE = new Range(600, 4000);

  /** Past so many half widths a Gaussian is below 1e-10 of its height. */
  private static final double REACH = 6;

  private static final Axis WHOLE = axis(RANGE);

  private final double[][] bands;

  private BandTable(double[][] bands) {
    this.bands = bands;
  }

  public static BandTable named(String name) {
    try (InputStream table =
        Objects.requireNonNull(BandTable.class.getResourceAsStream(name + ".tsv"), name)) {
      return new BandTable(
          new String(table.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> numbers(line, "\t"))
              .toArray(double[][]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * From bands such as {@code "1170 24 .35, 1738 14 1"}, with the shape that condensed matter has.
   */
  public static BandTable of(String bands) {
    return new BandTable(
        Arrays.stream(bands.split(", ", -1))
            .map(band -> numbers(band, " "))
            .map(band -> new double[] {band[0], band[1], band[2], band[1] < 50 ? 0.6 : 0})
            .toArray(double[][]::new));
  }

  private static double[] numbers(String text, String between) {
    return Arrays.stream(text.split(between, -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Override
  public double applyAsDouble(double wavenumber) {
    double sum = 0;
    for (double[] band : bands) {
      double away = (wavenumber - band[0]) / band[1];
      double gauss = Math.abs(away) < REACH ? Math.exp(-Math.log(2) * away * away) : 0;
      sum += band[2] * (band[3] / (1 + away * away) + (1 - band[3]) * gauss);
    }
    return sum;
  }

  /** In steps of 1/cm, with a maximum of 1. */
  public Spectrum spectrum(String name, Range range) {
    Axis axis = range.equals(RANGE) ? WHOLE : axis(range);
    double[] values = new double[axis.size()];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      values[i] = applyAsDouble(axis.at(i));
      largest = Math.max(largest, values[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= largest;
    }
    return new Spectrum(name, axis, values);
  }

  private static Axis axis(Range range) {
    return Axis.even(range.low(), range.high(), (int) (range.high() - range.low()) + 1);
  }
}
