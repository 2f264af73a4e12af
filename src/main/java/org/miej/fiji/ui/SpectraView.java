package org.miej.fiji.ui;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.report.Ticks;
import org.miej.spectra.Range;

/**
 * Plots over one axis, from high wavenumbers to low. A drag zooms, a double click zooms out, and a
 * click chooses a point.
 */
@SuppressWarnings("serial")
public final class SpectraView extends JComponent {
  private static final int LEFT = 56;
  private static final int RIGHT = 18;
  private static final int BOTTOM = 38;
  private static final int LEGEND = 26;
  private static final int LEAST_DRAG = 5;

  /** Hears of a click, with the value as the top pane has it. */
  public interface Chooser {
    void choose(double wavenumber, double value);
  }

  private final Chooser chooser;
  private final List<PaneFrame> frames = new ArrayList<>();
  private List<SpectraView> linked = List.of(this);
  private Function<Range, List<Pane>> panes = within -> List.of();
  private List<Series> highlighted = List.of();
  private Range whole = new Range(0, 1);
  private @Nullable Range zoom;

  /** Hundreds of curves take too long to draw for each move of the mouse. */
  private @Nullable BufferedImage drawn;

  private String waiting = "";
  private int mouseX = -1;
  private int dragX = -1;

  public SpectraView(String name, Chooser chooser) {
    setOpaque(true);
    setName(name);
    setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    setPreferredSize(new Dimension(640, 520));
    this.chooser = chooser;
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Has the views zoom together. */
  public static void link(List<SpectraView> views) {
    views.forEach(view -> view.linked = views);
  }

  /**
   * The function gives the panes, from the top, for the part of the wavenumbers that is in view.
   */
  public void show(Range wavenumbers, Function<Range, List<Pane>> shown) {
    zoom = wavenumbers.equals(whole) ? zoom : null;
    whole = wavenumbers;
    panes = shown;
    waiting = "";
    redraw();
  }

  public void clear() {
    show(whole, within -> List.of());
  }

  /** Draws these over the top pane. */
  public void highlight(List<Series> curves) {
    highlighted = curves;
    repaint();
  }

  /** Veils the plots with a text, until others are shown. */
  public void setWaiting(String reason) {
    waiting = reason;
    repaint();
  }

  private void redraw() {
    drawn = null;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    g.drawImage(plots(g.getTransform().getScaleX()), 0, 0, getWidth(), getHeight(), null);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    if (!frames.isEmpty()) {
      highlighted.forEach(curve -> frames.get(0).draw(g, curve, Color.BLACK, 1.6f));
      paintCursor(g, frames.get(0));
    }
    if (!waiting.isEmpty()) {
      g.setColor(new Color(0xc8ffffff, true));
      g.fillRect(0, 0, getWidth(), getHeight());
      g.setColor(PaneFrame.TEXT);
      PaneFrame.text(g, waiting, getWidth() / 2, getHeight() / 2, 0.5);
    }
  }

  /** The scale is that of a screen with finer pixels than Java counts. */
  private BufferedImage plots(double scale) {
    int width = (int) Math.ceil(scale * getWidth());
    int height = (int) Math.ceil(scale * getHeight());
    if (drawn != null && drawn.getWidth() == width && drawn.getHeight() == height) {
      return drawn;
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setBackground(Color.WHITE);
    g.clearRect(0, 0, width, height);
    g.scale(scale, scale);
    g.setFont(getFont());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    paintPanes(g, zoom == null ? whole : zoom);
    g.dispose();
    drawn = image;
    return image;
  }

  private void paintPanes(Graphics2D g, Range within) {
    List<Pane> all = panes.apply(within);
    int height = getHeight() - BOTTOM;
    int total = all.stream().mapToInt(Pane::weight).sum();
    int above = 0;
    frames.clear();
    for (Pane pane : all) {
      int top = height * above / total + LEGEND;
      above += pane.weight();
      Rectangle box =
          new Rectangle(LEFT, top, getWidth() - LEFT - RIGHT, height * above / total - top);
      Range values = Chart.ofLines("", "", pane.curves()).withBands(pane.bands()).yRange();
      PaneFrame frame = new PaneFrame(box, within, values);
      frames.add(frame);
      frame.paint(g, pane);
      if (above == total) {
        frame.paintWavenumbers(g);
      }
    }
  }

  private void paintCursor(Graphics2D g, PaneFrame frame) {
    if (isInPlot(mouseX)) {
      g.setColor(PaneFrame.INK);
      String label = Ticks.label(frame.wavenumberAt(mouseX), 4) + " 1/cm";
      PaneFrame.text(g, label, getWidth() - RIGHT, getHeight() - 6, 1);
      int from = dragX < 0 ? mouseX : dragX;
      g.setColor(new Color(0x400072b2, true));
      g.fillRect(
          Math.min(from, mouseX),
          LEGEND,
          Math.abs(from - mouseX) + 1,
          getHeight() - BOTTOM - LEGEND);
    }
  }

  private boolean isInPlot(int x) {
    return x >= LEFT && x <= getWidth() - RIGHT;
  }

  private void zoomTo(@Nullable Range range) {
    for (SpectraView view : linked) {
      view.zoom = range;
      view.redraw();
    }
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
      if (!frames.isEmpty()) {
        release(event, frames.get(0));
      }
      dragX = -1;
      repaint();
    }

    private void release(MouseEvent event, PaneFrame frame) {
      double one = frame.wavenumberAt(dragX);
      double other = frame.wavenumberAt(event.getX());
      if (event.getClickCount() == 2) {
        zoomTo(null);
      } else if (Math.abs(event.getX() - dragX) >= LEAST_DRAG && one != other) {
        zoomTo(new Range(Math.min(one, other), Math.max(one, other)));
      } else if (isInPlot(event.getX())) {
        chooser.choose(other, frame.valueAt(event.getY()));
      }
    }
  }
}
