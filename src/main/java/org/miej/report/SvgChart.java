package org.miej.report;

import java.util.List;
import java.util.function.Consumer;
import org.miej.spectra.Range;

/** Draws a chart as SVG. */
public final class SvgChart {
  private static final int PLOT_HEIGHT = 2380;
  private static final int LEFT = 640;
  private static final int BELOW = 480;
  private static final int KEY_WIDTH = 240;
  private static final int MOST_LETTERS = 48;

  /** Where a colour comes again in a legend, the line differs instead. */
  private static final List<String> DASHES = List.of("", "70 40", "14 36", "110 36 14 36");

  private final SvgFrame frame = new SvgFrame();
  private final Chart chart;
  private final Range xs;
  private final Range ys;
  private final int right;
  private int top = 60;

  private SvgChart(Chart chart, int width) {
    this.chart = chart;
    xs = chart.xRange();
    ys = chart.yRange();
    right = width - 200;
  }

  /** For a page, across which so many fit, and which gives the legend. */
  static String of(Chart chart, int across) {
    int width = SvgFrame.PAGE_WIDTH / across;
    return new SvgChart(chart, width).draw(width, 12 / across);
  }

  /** With its legend, and as wide as a journal's column. */
  public static String forPaper(Chart chart) {
    SvgChart drawing = new SvgChart(chart, SvgFrame.COLUMN_WIDTH);
    drawing.legend();
    return drawing.draw(SvgFrame.COLUMN_WIDTH, 7);
  }

  private void legend() {
    int x = right;
    for (int i = 0; i < chart.series().size(); i++) {
      String name = SvgFrame.shortened(chart.series().get(i).name(), MOST_LETTERS);
      if (!name.isEmpty()) {
        int width = KEY_WIDTH + 60 + name.length() * SvgFrame.LETTER_WIDTH;
        if (x + width > right) {
          x = 200;
          top += SvgFrame.LINE_HEIGHT;
        }
        int y = top - 130;
        stroke(
            i,
            chart.series().get(i).dots()
                ? SvgFrame.point(x + KEY_WIDTH - 60, y)
                : "M" + x + " " + y + "h" + KEY_WIDTH);
        frame.text(x + KEY_WIDTH + 40, y + 45, "start", name);
        x += width + 120;
      }
    }
  }

  private String draw(int width, int mostTicks) {
    int bottom = top + PLOT_HEIGHT;
    StringBuilder grid = new StringBuilder();
    for (double tick : Ticks.within(xs, mostTicks)) {
      grid.append("M" + x(tick) + " " + top + "V" + bottom);
      frame.text(x(tick), bottom + 190, "middle", Ticks.label(tick, 6));
    }
    for (double tick : Ticks.within(ys, 7)) {
      grid.append("M" + LEFT + " " + y(tick) + "H" + right);
      frame.text(LEFT - 70, y(tick) + 45, "end", Ticks.label(tick, 4));
    }
    frame.stroke(grid, SvgFrame.GRID, 10, "");
    frame.stroke("M" + LEFT + " " + top + "V" + bottom + "H" + right, SvgFrame.INK, 10, "");
    frame.text((LEFT + right) / 2, bottom + BELOW - 70, "middle", chart.xLabel());
    frame.upright(120, (top + bottom) / 2, chart.yLabel());
    chart.bands().forEach(band -> frame.shade(path(band::draw, false), band.high().rgb()));
    for (int i = 0; i < chart.series().size(); i++) {
      stroke(i, path(chart.series().get(i)::draw, chart.series().get(i).dots()));
    }
    return frame.finish(chart.title(), width, bottom + BELOW);
  }

  private void stroke(int number, String path) {
    Chart.Series series = chart.series().get(number);
    long again =
        chart.series().stream()
            .limit(number)
            .filter(
                other ->
                    other.rgb() == series.rgb()
                        && !other.name().isEmpty()
                        && !series.name().isEmpty()
                        && other.dots() == series.dots())
            .count();
    if (series.dots()) {
      frame.dots(path, series.rgb(), 56, again % 2 == 1);
    } else {
      String dashes = DASHES.get((int) (again % DASHES.size()));
      frame.stroke(
          path, series.rgb(), 14, dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }
  }

  /** Steps are shorter to write than places. */
  private String path(Consumer<Chart.Pen> drawing, boolean dots) {
    StringBuilder path = new StringBuilder();
    int[] pen = new int[2];
    drawing.accept(
        (xValue, yValue, joined) -> {
          int x = x(xValue);
          int y = y(yValue);
          if (joined) {
            path.append(' ').append(x - pen[0]).append(' ').append(y - pen[1]);
          } else {
            path.append(dots ? SvgFrame.point(x, y) : "M" + x + " " + y + "l0 0");
          }
          pen[0] = x;
          pen[1] = y;
        });
    return path.toString();
  }

  private int x(double value) {
    double distance = (value - xs.low()) / (xs.high() - xs.low()) * (right - LEFT);
    return (int) (chart.falling() ? right - distance : LEFT + distance);
  }

  private int y(double value) {
    return (int) (top + PLOT_HEIGHT * (ys.high() - value) / (ys.high() - ys.low()));
  }
}
