package org.miej.fiji.explore;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.report.Ticks;
import org.miej.run.plan.Preview;
import org.miej.spectra.Range;

/**
 * A preview as plots over one axis, from high wavenumbers to low. A drag zooms, a double click
 * zooms out, and a click chooses a wavenumber.
 */
@SuppressWarnings("serial")
final class SpectraView extends JComponent {
  private static final Color TEXT = new Color(0x20242b);
  private static final Color SHADE = new Color(0x480072b2, true);
  private static final Color FRAME = new Color(0xa3aab6);
  private static final Color GRID = new Color(0xeceef2);
  private static final Color INK = new Color(0x4a5261);
  private static final int LEFT = 56;
  private static final int RIGHT = 18;
  private static final int BOTTOM = 38;
  private static final int LEGEND = 22;
  private static final int LEAST_DRAG = 5;

  private final DoubleConsumer chosen;
  private @Nullable Preview preview;
  private @Nullable Range zoom;
  private Range wavenumbers = new Range(0, 1);
  private String waiting = "";
  private int mouseX = -1;
  private int dragX = -1;

  SpectraView(DoubleConsumer chosen) {
    setOpaque(true);
    setName("spectra");
    setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    setPreferredSize(new Dimension(640, 520));
    this.chosen = chosen;
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void setPreview(@Nullable Preview value) {
    if (value != null && preview != null && !value.axis().equals(preview.axis())) {
      zoom = null;
    }
    preview = value;
    waiting = "";
    repaint();
  }

  /** Veils the plots, which are out of date, until the next preview. */
  void setWaiting(String reason) {
    waiting = reason;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    if (preview != null) {
      paintPreview(g, preview);
    }
    if (!waiting.isEmpty()) {
      g.setColor(new Color(0xc8ffffff, true));
      g.fillRect(0, 0, getWidth(), getHeight());
      g.setColor(TEXT);
      text(g, waiting, getWidth() / 2, getHeight() / 2, 0.5);
    }
  }

  private void paintPreview(Graphics2D g, Preview shown) {
    wavenumbers = zoom == null ? shown.axis().range() : zoom;
    List<PreviewPlot> plots = PreviewPlot.of(shown, wavenumbers);
    int height = getHeight() - BOTTOM;
    int total = plots.stream().mapToInt(PreviewPlot::weight).sum();
    int above = 0;
    for (PreviewPlot plot : plots) {
      paintPlot(g, frame(height * above / total, height * (above + plot.weight()) / total), plot);
      above += plot.weight();
    }
    paintWavenumbers(g, height);
  }

  private Rectangle frame(int top, int bottom) {
    return new Rectangle(LEFT, top + LEGEND + 4, plotWidth(), bottom - top - LEGEND - 4);
  }

  private void paintPlot(Graphics2D g, Rectangle frame, PreviewPlot plot) {
    List<Series> curves = plot.curves();
    List<Chart.Band> bands = plot.bands();
    Range values = Chart.ofLines("", "", curves).withBands(bands).yRange();
    g.setStroke(new BasicStroke(1));
    g.setColor(GRID);
    for (double tick : wavenumberTicks()) {
      g.fillRect((int) left(tick), frame.y, 1, frame.height);
    }
    int most = Math.max(3, frame.height / 26);
    double[] ticks = Ticks.within(values, most);
    // A single tick gives no scale.
    for (double tick : ticks.length > 1 ? ticks : Ticks.within(values, 2 * most)) {
      int y = (int) top(tick, values, frame);
      g.setColor(GRID);
      g.fillRect(frame.x, y, frame.width, 1);
      g.setColor(INK);
      text(g, Ticks.label(tick, 4), LEFT - 6, y + 4, 1);
    }
    g.setColor(FRAME);
    g.drawRect(frame.x, frame.y, frame.width, frame.height);
    g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(SHADE);
    bands.forEach(band -> g.fill(path(band::draw, values, frame)));
    for (int i = curves.size() - 1; i >= 0; i--) {
      g.setColor(new Color(curves.get(i).rgb()));
      g.draw(path(curves.get(i)::draw, values, frame));
    }
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    int x = frame.x;
    for (Series curve : curves) {
      g.setColor(new Color(curve.rgb()));
      g.fillRect(x, frame.y - 11, 16, 3);
      g.setColor(TEXT);
      text(g, curve.name(), x + 21, frame.y - 5, 0);
      x += g.getFontMetrics().stringWidth(curve.name()) + 40;
    }
    if (!bands.isEmpty()) {
      g.setColor(SHADE);
      g.fillRect(x, frame.y - 15, 16, 11);
      g.setColor(TEXT);
      boolean fits = x + 21 + g.getFontMetrics().stringWidth(Chart.Band.LEGEND) < getWidth();
      text(g, fits ? Chart.Band.LEGEND : "± 2 errors", x + 21, frame.y - 5, 0);
    }
  }

  private Path2D path(Consumer<Chart.Pen> drawing, Range values, Rectangle frame) {
    Path2D.Float path = new Path2D.Float();
    drawing.accept(
        (wavenumber, value, joined) -> {
          if (joined) {
            path.lineTo(left(wavenumber), top(value, values, frame));
          } else {
            path.moveTo(left(wavenumber), top(value, values, frame));
          }
        });
    return path;
  }

  private void paintWavenumbers(Graphics2D g, int bottom) {
    g.setColor(INK);
    for (double tick : wavenumberTicks()) {
      text(g, Ticks.label(tick, 6), (int) left(tick), bottom + 15, 0.5);
    }
    text(g, "Wavenumber (1/cm)", LEFT + plotWidth() / 2, bottom + 32, 0.5);
    if (mouseX >= LEFT && mouseX <= LEFT + plotWidth()) {
      text(g, Ticks.label(wavenumber(mouseX), 4) + " 1/cm", LEFT + plotWidth(), LEGEND - 1, 1);
      int from = dragX < 0 ? mouseX : dragX;
      g.setColor(new Color(0x400072b2, true));
      g.fillRect(
          Math.min(from, mouseX), LEGEND + 4, Math.abs(from - mouseX) + 1, bottom - LEGEND - 4);
    }
  }

  private double[] wavenumberTicks() {
    return Ticks.within(wavenumbers, plotWidth() / 55);
  }

  /** The anchor is the share of the text's width that lies left of x. */
  private static void text(Graphics2D g, String text, int x, int y, double anchor) {
    g.drawString(text, x - (int) (anchor * g.getFontMetrics().stringWidth(text)), y);
  }

  private int plotWidth() {
    return getWidth() - LEFT - RIGHT;
  }

  private double left(double wavenumber) {
    double span = wavenumbers.high() - wavenumbers.low();
    return LEFT + (wavenumbers.high() - wavenumber) / span * plotWidth();
  }

  private double wavenumber(int x) {
    double share = Math.max(0, Math.min(1, (x - LEFT) / (double) plotWidth()));
    return wavenumbers.high() - share * (wavenumbers.high() - wavenumbers.low());
  }

  private static double top(double value, Range values, Rectangle frame) {
    return frame.y + (values.high() - value) / (values.high() - values.low()) * frame.height;
  }

  private final class Mouse extends MouseAdapter {

    @Override
    public void mouseMoved(MouseEvent event) {
      mouseX = event.getX();
      repaint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      mouseMoved(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
      mouseX = -1;
      repaint();
    }

    @Override
    public void mousePressed(MouseEvent event) {
      dragX = event.getX();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      double one = wavenumber(dragX);
      double other = wavenumber(event.getX());
      if (event.getClickCount() == 2) {
        zoom = null;
      } else if (Math.abs(event.getX() - dragX) >= LEAST_DRAG && one != other) {
        zoom = new Range(Math.min(one, other), Math.max(one, other));
      } else if (preview != null && event.getX() >= LEFT && event.getX() <= LEFT + plotWidth()) {
        chosen.accept(other);
      }
      dragX = -1;
      repaint();
    }
  }
}
