package org.miej.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;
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

  /** A step this many times the usual one is a gap in an axis. */
  private static final double GAP = 8;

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
    public static Series line(Spectrum spectrum, int rgb) {
      return new Series(spectrum.name(), spectrum.axis().toArray(), spectrum.values(), false, rgb);
    }

    /** A line through the bands within a range: by rising wavenumber, and never across a gap. */
    public static Series line(String name, Axis axis, float[] values, Range within, int rgb) {
      int[] order = axis.ascendingOrder();
      double[] steps = new double[Math.max(1, order.length - 1)];
      for (int i = 1; i < order.length; i++) {
        steps[i - 1] = axis.at(order[i]) - axis.at(order[i - 1]);
      }
      Arrays.sort(steps);
      double longestStep = GAP * steps[steps.length * 9 / 10];
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int i = 0; i < order.length; i++) {
        double wavenumber = axis.at(order[i]);
        if (within.contains(wavenumber)) {
          if (i > 0 && wavenumber - axis.at(order[i - 1]) > longestStep) {
            x.add(Double.NaN);
            y.add(Double.NaN);
          }
          x.add(wavenumber);
          y.add(values[order[i]]);
        }
      }
      return new Series(name, x.build().toArray(), y.build().toArray(), false, rgb);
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
