package org.miej.report;

import org.miej.spectra.Range;

/** The frame of a plot in a drawing, and the values that its height stands for. */
record SvgFrame(StringBuilder svg, int left, int top, int right, int bottom, Range values) {
  /** Coordinates are whole numbers, so a drawing is ten times its size on the page. */
  static final int PAGE_WIDTH = 10_000;

  int y(double value) {
    return (int)
        (bottom - (value - values.low()) / (values.high() - values.low()) * (bottom - top));
  }

  /** Draws both axes, with a labelled line for each round value. */
  void draw(int mostTicks) {
    for (double tick : Ticks.within(values, mostTicks)) {
      svg.append("<path class=grid d=\"M" + left + " " + y(tick) + "H" + right + "\"/>");
      text(left - 70, y(tick) + 45, "end", Ticks.label(tick, 4));
    }
    svg.append("<path class=frame d=\"M" + left + " " + top + "V" + bottom + "H" + right + "\"/>");
  }

  void text(int x, int y, String anchor, String text) {
    svg.append("<text x=" + x + " y=" + y + " text-anchor=" + anchor + ">");
    svg.append(Html.escape(text)).append("</text>");
  }
}
