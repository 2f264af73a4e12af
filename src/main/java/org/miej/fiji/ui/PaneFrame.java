package org.miej.fiji.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.report.Ticks;
import org.miej.spectra.Range;

/**
 * A pane's place on the screen, with the wavenumbers and values that it spans. It draws the pane.
 */
record PaneFrame(Rectangle box, Range wavenumbers, Range values) {
  static final Color TEXT = new Color(0x20242b);
  static final Color INK = new Color(0x4a5261);
  private static final Color SHADE = new Color(0x480072b2, true);
  private static final Color FRAME = new Color(0xa3aab6);
  private static final Color GRID = new Color(0xeceef2);

  /** From so many curves on, each is thin and lets the others show through. */
  private static final int CROWD = 8;

  void paint(Graphics2D g, Pane pane) {
    paintGrid(g);
    g.setColor(SHADE);
    pane.bands().forEach(band -> g.fill(path(band::draw)));
    List<Series> curves = new ArrayList<>(pane.curves());
    boolean crowded = curves.size() >= CROWD;
    if (crowded) { // Else the first group would cover the others.
      Collections.shuffle(curves, new Random(1));
    }
    for (int i = curves.size() - 1; i >= 0; i--) {
      Color colour = new Color((crowded ? 0x80000000 : 0xff000000) | curves.get(i).rgb(), true);
      draw(g, curves.get(i), colour, crowded ? 0.8f : 1.3f);
    }
    paintLegend(g, pane);
  }

  void draw(Graphics2D graphics, Series curve, Color colour, float width) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.clip(box);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(colour);
    g.draw(path(curve::draw));
    g.dispose();
  }

  private void paintGrid(Graphics2D g) {
    g.setColor(GRID);
    for (double tick : wavenumberTicks()) {
      g.fillRect((int) left(tick), box.y, 1, box.height);
    }
    int most = Math.max(3, box.height / 26);
    double[] ticks = Ticks.within(values, most);
    // A single tick gives no scale.
    for (double tick : ticks.length > 1 ? ticks : Ticks.within(values, 2 * most)) {
      int y = (int) top(tick);
      g.setColor(GRID);
      g.fillRect(box.x, y, box.width, 1);
      g.setColor(INK);
      text(g, Ticks.label(tick, 4), box.x - 6, y + 4, 1);
    }
    g.setColor(FRAME);
    g.drawRect(box.x, box.y, box.width, box.height);
  }

  private void paintLegend(Graphics2D g, Pane pane) {
    int x = box.x;
    for (Series curve : pane.curves()) {
      if (!curve.name().isEmpty()) {
        g.setColor(new Color(curve.rgb()));
        g.fillRect(x, box.y - 11, 16, 3);
        g.setColor(TEXT);
        text(g, curve.name(), x + 21, box.y - 5, 0);
        x += g.getFontMetrics().stringWidth(curve.name()) + 34;
      }
    }
    if (!pane.bands().isEmpty()) {
      g.setColor(SHADE);
      g.fillRect(x, box.y - 15, 16, 11);
      g.setColor(TEXT);
      boolean fits = x + 21 + g.getFontMetrics().stringWidth(Chart.Band.LEGEND) < box.getMaxX();
      text(g, fits ? Chart.Band.LEGEND : "± 2 errors", x + 21, box.y - 5, 0);
    }
  }

  /** Under this frame, which is the lowest. */
  void paintWavenumbers(Graphics2D g) {
    g.setColor(INK);
    for (double tick : wavenumberTicks()) {
      text(g, Ticks.label(tick, 6), (int) left(tick), box.y + box.height + 15, 0.5);
    }
    text(g, "Wavenumber (1/cm)", (int) box.getCenterX(), box.y + box.height + 32, 0.5);
  }

  /** The anchor is the share of the text's width that lies left of x. */
  static void text(Graphics2D g, String text, int x, int y, double anchor) {
    g.drawString(text, x - (int) (anchor * g.getFontMetrics().stringWidth(text)), y);
  }

  double wavenumberAt(int x) {
    double share = Math.max(0, Math.min(1, (x - box.x) / (double) box.width));
    return wavenumbers.high() - share * (wavenumbers.high() - wavenumbers.low());
  }

  double valueAt(int y) {
    return values.high() - (y - box.y) * (values.high() - values.low()) / box.height;
  }

  private Path2D path(Consumer<Chart.Pen> drawing) {
    Path2D.Float path = new Path2D.Float();
    drawing.accept(
        (wavenumber, value, joined) -> {
          if (joined) {
            path.lineTo(left(wavenumber), top(value));
          } else {
            path.moveTo(left(wavenumber), top(value));
          }
        });
    return path;
  }

  private double[] wavenumberTicks() {
    return Ticks.within(wavenumbers, box.width / 55);
  }

  private double left(double wavenumber) {
    double span = wavenumbers.high() - wavenumbers.low();
    return box.x + (wavenumbers.high() - wavenumber) / span * box.width;
  }

  private double top(double value) {
    return box.y + (values.high() - value) / (values.high() - values.low()) * box.height;
  }
}
