package org.miej.fiji.ui;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Plot;
import java.awt.Color;
import java.util.List;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;

/** Draws charts as ImageJ's plots, whose buttons list and save the data. Needs no display. */
public final class Charts {
  /** More names would hide the lines. */
  private static final int MOST_NAMED_SPECTRA = 8;

  private Charts() {}

  /** Titled {@code NAME-TITLE}, with hyphens for the title's spaces. */
  public static Plot plot(String name, Chart chart) {
    return draw(name + "-" + chart.title().replace(' ', '-'), chart, 620, 280, true);
  }

  /** Spectra under their names, in a larger plot with just this title. */
  public static Plot spectra(String title, String valueLabel, List<Spectrum> spectra) {
    Chart chart = Chart.ofSpectra(title, valueLabel, spectra);
    return draw(title, chart, 680, 340, spectra.size() <= MOST_NAMED_SPECTRA);
  }

  /** A chart that is to be a figure, with its own title as the caption. */
  public static Plot figure(String title, Chart chart) {
    Plot plot = draw(title, chart, 760, 380, true);
    plot.addLabel(0, 0, chart.title());
    return plot;
  }

  private static Plot draw(String title, Chart chart, int width, int height, boolean legend) {
    Plot plot = new Plot(title, chart.xLabel(), chart.yLabel());
    plot.setFrameSize(width, height);
    chart.bands().forEach(band -> outline(plot, band));
    List<Series> all = chart.series();
    for (Series series : all) {
      Color colour = new Color(series.rgb());
      plot.setColor(colour, series.dots() ? colour : null);
      plot.add(series.dots() ? "circle" : "line", series.x(), series.y());
      if (!series.name().isEmpty()) {
        plot.setLabel(-1, series.name().replaceAll("[\t\n]", " "));
      }
    }
    plot.setColor(Color.BLACK);
    if (legend && all.size() > 1 && all.stream().anyMatch(series -> !series.name().isEmpty())) {
      plot.setLegend(null, Plot.AUTO_POSITION);
    }
    Range x = chart.xRange();
    Range y = chart.yRange();
    plot.setLimits(
        chart.falling() ? x.high() : x.low(),
        chart.falling() ? x.low() : x.high(),
        y.low(),
        y.high());
    return plot;
  }

  /** ImageJ's plots know no transparency, so a band is drawn as its two edges, in a pale colour. */
  private static void outline(Plot plot, Chart.Band band) {
    // Half of each channel, on half of white.
    plot.setColor(new Color(0x808080 + (band.low().rgb() >> 1 & 0x7f7f7f)));
    plot.add("line", band.low().x(), band.low().y());
    plot.add("line", band.high().x(), band.high().y());
  }

  /** Pictures of several charts to leaf through, a slice each under its title. */
  public static ImagePlus stack(String title, List<Chart> charts) {
    ImageStack slices = new ImageStack();
    for (Chart chart : charts) {
      Plot plot = plot(title, chart);
      plot.addLabel(0, 0, chart.title());
      slices.addSlice(chart.title(), plot.getProcessor().convertToRGB());
    }
    return new ImagePlus(title, slices);
  }
}
