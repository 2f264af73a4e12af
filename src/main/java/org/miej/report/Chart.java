package org.miej.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/**
 * A plot, apart from how it is drawn: as SVG in a page, as an ImageJ plot, or in the explorer.
 *
 * @param falling whether x runs from high to low, as wavenumbers do
 */
public record Chart(
    String title,
    String xLabel,
    String yLabel,
    boolean falling,
    List<Series> series,
    List<Band> bands) {
  /** Okabe and Ito's colours, which colour-blind eyes tell apart, and two more. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999, 0x7a3fb0,
    0x8c564b
  };

  public Chart(String title, String xLabel, String yLabel, boolean falling, List<Series> series) {
    this(title, xLabel, yLabel, falling, series, List.of());
  }

  /** Takes the points of a series in turn. */
  public interface Pen {
    void to(double x, double y, boolean joined);
  }

  /**
   * A line, or separate dots. NaN leaves a gap.
   *
   * @param name for the legend; empty for none
   */
  public record Series(String name, double[] x, double[] y, boolean dots, int rgb) {
    /** A line in the order of the bands. */
    public static Series line(Spectrum spectrum, int rgb) {
      Axis axis = spectrum.axis();
      int[] bands = IntStream.range(0, axis.size()).toArray();
      return through(spectrum.name(), axis, bands, band -> spectrum.values()[band], rgb);
    }

    /** A line through the bands within a range, by rising wavenumber. */
    public static Series line(String name, Axis axis, float[] values, Range within, int rgb) {
      int[] bands =
          Arrays.stream(axis.ascendingOrder())
              .filter(band -> within.contains(axis.at(band)))
              .toArray();
      return through(name, axis, bands, band -> values[band], rgb);
    }

    /** No line crosses a gap in the axis. */
    private static Series through(
        String name, Axis axis, int[] bands, IntToDoubleFunction values, int rgb) {
      RangeSet stretches = axis.stretches();
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int i = 0; i < bands.length; i++) {
        if (i > 0 && !stretches.contains((axis.at(bands[i]) + axis.at(bands[i - 1])) / 2)) {
          x.add(Double.NaN);
          y.add(Double.NaN);
        }
        x.add(axis.at(bands[i]));
        y.add(values.applyAsDouble(bands[i]));
      }
      return new Series(name, x.build().toArray(), y.build().toArray(), false, rgb);
    }

    /** The part of it within a range of x, with its gaps. */
    public Series within(Range range) {
      int[] kept =
          IntStream.range(0, x.length)
              .filter(i -> Double.isNaN(x[i]) || range.contains(x[i]))
              .toArray();
      return new Series(name, Doubles.pick(x, kept), Doubles.pick(y, kept), dots, rgb);
    }

    /** Hands the finite points to the pen. */
    public void draw(Pen pen) {
      boolean joined = false;
      for (int i = 0; i < x.length; i++) {
        boolean finite = Double.isFinite(x[i] + y[i]);
        if (finite) {
          pen.to(x[i], y[i], joined);
        }
        joined = finite && !dots;
      }
    }
  }

  /** A shaded strip between two lines with the same x, drawn behind the series. */
  public record Band(Series low, Series high) {
    public static final String LEGEND = "± twice the expected error";

    /** Twice the deviation to either side of a spectrum; none if no deviation is known. */
    public static List<Band> around(
        Axis axis, float[] values, float[] deviation, Range within, int rgb) {
      float[] low = new float[values.length];
      float[] high = new float[values.length];
      boolean known = false;
      for (int band = 0; band < values.length; band++) {
        low[band] = values[band] - 2 * deviation[band];
        high[band] = values[band] + 2 * deviation[band];
        known |= Float.isFinite(high[band]);
      }
      return known
          ? List.of(
              new Band(
                  Series.line("", axis, low, within, rgb),
                  Series.line("", axis, high, within, rgb)))
          : List.of();
    }

    /** Hands the pen an outline to fill for each stretch between gaps. */
    public void draw(Pen pen) {
      double[] x = high.x();
      int start = 0;
      for (int end = 0; end <= x.length; end++) {
        if (end == x.length || !Double.isFinite(x[end] + high.y()[end] + low.y()[end])) {
          for (int i = start; i < end; i++) {
            pen.to(x[i], high.y()[i], i > start);
          }
          for (int i = end - 1; i >= start; i--) {
            pen.to(x[i], low.y()[i], true);
          }
          start = end + 1;
        }
      }
    }
  }

  public Chart withBands(List<Band> shaded) {
    return new Chart(title, xLabel, yLabel, falling, series, shaded);
  }

  /** The colour of the series with this number, as {@code 0xRRGGBB}. */
  public static int colour(int number) {
    return COLOURS[number % COLOURS.length];
  }

  /** Spectra under their names, each in its own colour. */
  public static Chart ofSpectra(String title, String yLabel, List<Spectrum> spectra) {
    Series[] lines = new Series[spectra.size()];
    Arrays.setAll(lines, i -> Series.line(spectra.get(i), colour(i)));
    return ofLines(title, yLabel, List.of(lines));
  }

  /** Series whose x are wavenumbers. */
  public static Chart ofLines(String title, String yLabel, List<Series> lines) {
    return new Chart(title, "Wavenumber (1/cm)", yLabel, true, lines);
  }

  public Range xRange() {
    return span(Series::x, series.stream().allMatch(Series::dots));
  }

  public Range yRange() {
    return span(Series::y, true);
  }

  private Range span(Function<Series, double[]> values, boolean withMargin) {
    var all =
        Stream.concat(
                series.stream(), bands.stream().flatMap(band -> Stream.of(band.low(), band.high())))
            .flatMapToDouble(one -> Arrays.stream(values.apply(one)))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (all.getCount() == 0) {
      return new Range(0, 1);
    }
    double width = all.getMax() - all.getMin();
    double room =
        width == 0 ? Math.max(1e-3, Math.abs(all.getMin()) / 10) : withMargin ? width / 20 : 0;
    return new Range(all.getMin() - room, all.getMax() + room);
  }
}
