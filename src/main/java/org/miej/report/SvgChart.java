package org.miej.report;

import org.miej.spectra.Range;

/** Draws a chart as SVG, which takes its look from {@code report.css}. */
final class SvgChart implements Chart.Pen {
  private static final int HEIGHT = 2900;
  private static final int LEFT = 640;
  private static final int TOP = 40;
  private static final int BOTTOM = HEIGHT - 480;

  private final StringBuilder svg = new StringBuilder();
  private final Chart chart;
  private final Range xs;
  private final SvgFrame frame;
  private int penX;
  private int penY;

  private SvgChart(Chart chart, int width) {
    this.chart = chart;
    xs = chart.xRange();
    frame = new SvgFrame(svg, LEFT, TOP, width - 200, BOTTOM, chart.yRange());
  }

  /** A drawing of which so many fit side by side. */
  static String of(Chart chart, int across) {
    int width = SvgFrame.PAGE_WIDTH / across;
    SvgChart drawing = new SvgChart(chart, width);
    StringBuilder svg = drawing.svg;
    svg.append("<svg role=img aria-label=\"" + Html.escape(chart.title()) + "\"");
    svg.append(" viewBox=\"0 0 " + width + " " + HEIGHT + "\">");
    drawing.axes(12 / across);
    for (Chart.Band band : chart.bands()) {
      svg.append("<path style=\"fill:" + Html.colour(band.high().rgb()) + ";opacity:.28\" d=\"");
      band.draw(drawing);
      svg.append("\"/>\n");
    }
    for (Chart.Series series : chart.series()) {
      svg.append("<path class=" + (series.dots() ? "dots" : "line"));
      svg.append(" stroke=\"" + Html.colour(series.rgb()) + "\" d=\"");
      series.draw(drawing);
      svg.append("\"/>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  @Override
  public void to(double xValue, double yValue, boolean joined) {
    int x = left(xValue);
    int y = frame.y(yValue);
    if (joined) {
      svg.append(' ').append(x - penX).append(' ').append(y - penY);
    } else {
      svg.append('M').append(x).append(' ').append(y).append("l0 0");
    }
    penX = x;
    penY = y;
  }

  private void axes(int mostTicks) {
    for (double tick : Ticks.within(xs, mostTicks)) {
      int x = left(tick);
      svg.append("<path class=grid d=\"M" + x + " " + TOP + "V" + BOTTOM + "\"/>");
      frame.text(x, BOTTOM + 190, "middle", Ticks.label(tick, 6));
    }
    frame.draw(7);
    frame.text((LEFT + frame.right()) / 2, HEIGHT - 70, "middle", chart.xLabel());
    svg.append("<g transform=\"rotate(-90)\">");
    frame.text(-(TOP + BOTTOM) / 2, 120, "middle", chart.yLabel());
    svg.append("</g>");
  }

  private int left(double value) {
    double distance = (value - xs.low()) / (xs.high() - xs.low()) * (frame.right() - LEFT);
    return (int) (chart.falling() ? frame.right() - distance : LEFT + distance);
  }
}
