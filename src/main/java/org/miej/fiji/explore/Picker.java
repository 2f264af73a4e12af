package org.miej.fiji.explore;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.RoiListener;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.miej.fiji.table.TableWindow;
import org.miej.fiji.ui.Windows;

/** Turns clicks and selections on an image into spots, for a window that closes with the image. */
final class Picker extends MouseAdapter implements RoiListener, ImageListener, AutoCloseable {
  private static final int LOCK_POLL_MS = 30;

  private final ImagePlus image;
  private final Window window;
  private final Timer afterLock = new Timer(LOCK_POLL_MS, event -> follow());
  private final Consumer<Spot> picked;
  private ImageCanvas canvas;
  private int width;
  private int height;
  private Runnable leaveTable = () -> {};

  /** Drawn by the canvas alone, so that the image's own overlay is untouched. */
  private final Overlay marker = new Overlay();

  Picker(ImagePlus image, Window window, Consumer<Spot> picked) {
    this.image = image;
    this.picked = picked;
    this.window = window;
    afterLock.setRepeats(false);
    canvas = image.getCanvas();
    width = image.getWidth();
    height = image.getHeight();
  }

  void start() {
    canvas.addMouseListener(this);
    leaveTable =
        TableWindow.of(image)
            .map(table -> table.follow(() -> picked.accept(Spot.of(image))))
            .orElse(leaveTable);
    Roi.addRoiListener(this);
    ImagePlus.addImageListener(this);
  }

  /** Marks a single pixel, which has no outline of its own. */
  void mark(Spot spot) {
    marker.clear();
    if (spot.pixels().length == 1) {
      int pixel = spot.pixels()[0];
      PointRoi point = new PointRoi(pixel % image.getWidth(), pixel / image.getWidth());
      point.setPointType(PointRoi.CROSS);
      point.setSize(3);
      point.setStrokeColor(Color.RED);
      marker.add(point);
    }
    if (canvas.getShowAllList() == null) {
      canvas.setShowAllList(marker);
    }
    canvas.repaint();
  }

  @Override
  public void mousePressed(MouseEvent event) {
    if (!Toolbar.getToolName().equals("zoom") && !Toolbar.getToolName().equals("hand")) {
      pick(event);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (image.getWindow() != null && window.getBounds().intersects(image.getWindow().getBounds())) {
      // The click has raised the image, which keeps the keyboard.
      window.setAutoRequestFocus(false);
      window.toFront();
    }
    if (image.getRoi() != null) {
      picked.accept(Spot.of(image));
    }
  }

  private void pick(MouseEvent event) {
    int x = canvas.offScreenX(event.getX());
    int y = canvas.offScreenY(event.getY());
    Roi roi = image.getRoi();
    boolean onSelection = roi != null && roi.getState() != Roi.CONSTRUCTING;
    if (!onSelection && x >= 0 && y >= 0 && x < image.getWidth() && y < image.getHeight()) {
      picked.accept(Spot.pixel(image, x, y));
    }
  }

  @Override
  public void roiModified(@Nullable ImagePlus changed, int event) {
    if (image.equals(changed) && event != RoiListener.DELETED) {
      // The image may not have been given the selection yet.
      EventQueue.invokeLater(
          () -> {
            Roi roi = image.getRoi();
            if (roi != null
                && (roi.getState() != Roi.CONSTRUCTING || event != RoiListener.CREATED)) {
              picked.accept(Spot.of(image));
            }
          });
    }
  }

  @Override
  public void imageOpened(ImagePlus other) {
    imageUpdated(other);
  }

  @Override
  public void imageUpdated(ImagePlus other) {
    if (image.equals(other)) {
      EventQueue.invokeLater(this::follow);
    }
  }

  /** After a crop or a rotation no pixel is the one that it was, and the canvas may be new. */
  private void follow() {
    if (image.isLocked() && window.isDisplayable()) {
      // Crop announces its change before it makes it, and holds the lock until it is done.
      afterLock.restart();
      return;
    }
    ImageCanvas now = image.getCanvas();
    boolean same = canvas.equals(now) && image.getWidth() == width && image.getHeight() == height;
    if (same || now == null || !window.isDisplayable()) {
      return;
    }
    canvas.removeMouseListener(this);
    canvas = now;
    canvas.addMouseListener(this);
    width = image.getWidth();
    height = image.getHeight();
    // ImageJ has gone back to 100%, at which a small image can hardly be clicked.
    Windows.enlarge(image);
    image.getWindow().pack();
    picked.accept(Spot.of(image));
  }

  @Override
  public void imageClosed(ImagePlus other) {
    if (image.equals(other)) {
      EventQueue.invokeLater(window::dispose);
    }
  }

  @Override
  public void close() {
    canvas.removeMouseListener(this);
    leaveTable.run();
    Roi.removeRoiListener(this);
    ImagePlus.removeImageListener(this);
    if (marker.equals(canvas.getShowAllList())) {
      canvas.setShowAllList(null);
      canvas.repaint();
    }
  }
}
