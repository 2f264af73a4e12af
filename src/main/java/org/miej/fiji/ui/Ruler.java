package org.miej.fiji.ui;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.measure.Calibration;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.Timer;
import org.miej.command.image.Verdicts;
import org.miej.correct.Reason;
import org.miej.io.text.Labels;
import org.miej.report.Palette;
import org.miej.report.ScaleBar;

/**
 * The line under a picture, which hides no pixel: its scale bar, or while the cursor is on a
 * result, that pixel's status and reason.
 */
@SuppressWarnings("serial")
final class Ruler extends Canvas {
  private static final int HEIGHT_PX = 14;
  private static final int BASELINE = 11;
  private static final int POLL_MS = 150;

  private final ImagePlus image;
  private final ImageCanvas canvas;

  /** ImageJ announces neither a zoom nor a new calibration. */
  private final Timer poll = new Timer(POLL_MS, event -> follow());

  private Optional<Reason> underCursor = Optional.empty();
  private double drawnUmPerDot;

  Ruler(ImagePlus image) {
    this.image = image;
    canvas = image.getCanvas();
    setName("ruler");
    setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    setFocusable(false);
    Pointer pointer = new Pointer();
    canvas.addMouseListener(pointer);
    canvas.addMouseMotionListener(pointer);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    poll.start();
  }

  @Override
  public void removeNotify() {
    poll.stop();
    super.removeNotify();
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(ColourBar.widthUnder(image), HEIGHT_PX);
  }

  @Override
  public void paint(Graphics graphics) {
    ((Graphics2D) graphics)
        .setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    drawnUmPerDot = umPerDot();
    String text = "";
    if (underCursor.isPresent()) {
      text = underCursor.get().verdict();
      ColourBar.paintKey(graphics, Palette.reason(underCursor.get()), text, 0, BASELINE);
    } else if (drawnUmPerDot > 0) {
      ScaleBar bar = ScaleBar.within(drawnUmPerDot * Math.max(1, canvas.getWidth()));
      int length = (int) Math.round(bar.length() / drawnUmPerDot);
      text = bar.label();
      graphics.setColor(Color.BLACK);
      graphics.fillRect(0, BASELINE - 6, length, 4);
      graphics.drawString(text, length + 6, BASELINE);
    }
    getAccessibleContext().setAccessibleName(text);
  }

  /** Micrometres for each pixel of the screen; NaN if the image has no scale. */
  private double umPerDot() {
    Calibration scale = image.getCalibration();
    return scale.pixelWidth * Labels.micrometres(scale.getXUnit()) / canvas.getMagnification();
  }

  private void follow() {
    if (Double.compare(umPerDot(), drawnUmPerDot) != 0) {
      repaint();
    }
  }

  private final class Pointer extends MouseAdapter {
    @Override
    public void mouseMoved(MouseEvent event) {
      int x = canvas.offScreenX(event.getX());
      int y = canvas.offScreenY(event.getY());
      boolean inside = x >= 0 && y >= 0 && x < image.getWidth() && y < image.getHeight();
      tell(
          Verdicts.of(image)
              .filter(any -> inside)
              .flatMap(all -> all.at(y * image.getWidth() + x)));
    }

    @Override
    public void mouseExited(MouseEvent event) {
      tell(Optional.empty());
    }

    private void tell(Optional<Reason> reason) {
      if (!reason.equals(underCursor)) {
        underCursor = reason;
        repaint();
      }
    }
  }
}
