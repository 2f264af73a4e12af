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
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns clicks and selections on an image into spots, and tells when the image closes. */
final class Picker extends MouseAdapter implements RoiListener, ImageListener, AutoCloseable {
  private final ImagePlus image;
  private final ImageCanvas canvas;
  private final int width;
  private final int height;
  private final Consumer<Spot> picked;
  private final Runnable closed;

  /** Drawn by the canvas alone, so that the image's own overlay is untouched. */
  private final Overlay marker = new Overlay();

  Picker(ImagePlus image, Consumer<Spot> picked, Runnable closed) {
    this.image = image;
    this.picked = picked;
    this.closed = closed;
    canvas = image.getCanvas();
    width = image.getWidth();
    height = image.getHeight();
  }

  void start() {
    canvas.addMouseListener(this);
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
  public void imageOpened(ImagePlus other) {}

  @Override
  public void imageUpdated(ImagePlus other) {
    // After a crop or a rotation, no pixel is the one that it was.
    if (image.equals(other) && (image.getWidth() != width || image.getHeight() != height)) {
      EventQueue.invokeLater(closed);
    }
  }

  @Override
  public void imageClosed(ImagePlus other) {
    if (image.equals(other)) {
      EventQueue.invokeLater(closed);
    }
  }

  @Override
  public void close() {
    canvas.removeMouseListener(this);
    Roi.removeRoiListener(this);
    ImagePlus.removeImageListener(this);
    if (marker.equals(canvas.getShowAllList())) {
      canvas.setShowAllList(null);
      canvas.repaint();
    }
  }
}
