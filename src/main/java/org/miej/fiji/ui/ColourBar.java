package org.miej.fiji.ui;

import ij.ImageListener;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.ColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.command.image.MapImages;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.report.Palette;
import org.miej.report.Ticks;
import org.miej.result.ObjectMap;

/** The key under a map. It follows the display range and the colour table, and hides no pixel. */
@SuppressWarnings("serial")
final class ColourBar extends Canvas implements ImageListener {
  private static final int BAR_HEIGHT = 9;
  private static final int LINE_HEIGHT = 14;

  private final ImagePlus map;
  private final MapSpec spec;

  /** Those that a map of reasons holds; none for any other map. */
  private final List<Reason> reasons;

  ColourBar(ImagePlus map, MapSpec spec) {
    this.map = map;
    this.spec = spec;
    reasons = spec.equals(MapSpec.REASON) ? reasonsIn(map.getProcessor()) : List.of();
    setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    setFocusable(false);
  }

  private static List<Reason> reasonsIn(ImageProcessor values) {
    int[] codes = MapImages.numbersIn(values);
    return Arrays.stream(Reason.values())
        .filter(reason -> reason == Reason.NONE || Arrays.binarySearch(codes, reason.code()) >= 0)
        .toList();
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(widthUnder(map), Math.max(2, reasons.size()) * LINE_HEIGHT);
  }

  /** That of the picture, or enough for a line of text. */
  static int widthUnder(ImagePlus image) {
    return Math.max(
        220, image.getCanvas() == null ? 0 : image.getCanvas().getPreferredSize().width);
  }

  @Override
  public void paint(Graphics graphics) {
    ((Graphics2D) graphics)
        .setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    if (spec.equals(MapSpec.STATUS)) {
      paintStatuses(graphics);
    } else if (spec.equals(MapSpec.REASON)) {
      paintReasons(graphics);
    } else if (spec.equals(ObjectMap.SPEC)) {
      paintCaption(graphics, "objects: a colour for each number");
    } else if ((spec.equals(MapSpec.MATERIAL) || spec.equals(MapSpec.RUNNER_UP))
        && map.isProcessor()) {
      paintMaterials(graphics);
    } else if (map.isProcessor() && isBlank()) {
      paintCaption(graphics, spec.name() + ": no value could be determined");
    } else if (map.isProcessor()) {
      paintScale(graphics);
    }
  }

  /**
   * ImageJ lines the bar up with a narrow map's left edge, so that its end may leave the window.
   */
  private int shownWidth() {
    Container window = getParent();
    return Math.min(getWidth(), window.getWidth() - window.getInsets().right - getX() - 2);
  }

  private boolean isBlank() {
    ImageProcessor values = map.getProcessor();
    return IntStream.range(0, values.getPixelCount()).allMatch(at -> Float.isNaN(values.getf(at)));
  }

  private static void paintCaption(Graphics graphics, String text) {
    graphics.setColor(Color.BLACK);
    graphics.drawString(text, 0, LINE_HEIGHT);
  }

  private void paintScale(Graphics graphics) {
    ColorModel table = map.getProcessor().getColorModel();
    for (int x = 0; x < shownWidth(); x++) {
      graphics.setColor(new Color(table.getRGB(1 + x * 255 / shownWidth())));
      graphics.fillRect(x, 0, 1, BAR_HEIGHT);
    }
    FontMetrics font = graphics.getFontMetrics();
    String name = Swing.withUnit(spec);
    double low = map.getDisplayRangeMin();
    double span = map.getDisplayRangeMax() - low;
    // A band's position needs more digits than its height.
    int digits = 3 + (int) Math.min(3, Math.max(0, Math.log10(Math.abs(low) / span)));
    String high = Ticks.label(map.getDisplayRangeMax(), digits);
    int baseline = BAR_HEIGHT + LINE_HEIGHT;
    graphics.setColor(Color.BLACK);
    graphics.drawString(Ticks.label(low, digits), 0, baseline);
    graphics.drawString(name, (shownWidth() - font.stringWidth(name)) / 2, baseline);
    graphics.drawString(high, shownWidth() - font.stringWidth(high), baseline);
  }

  /** The numbers that occur, which the report names. */
  private void paintMaterials(Graphics graphics) {
    ImageProcessor values = map.getProcessor();
    paintCaption(graphics, spec.name() + ":");
    int x = graphics.getFontMetrics().stringWidth(spec.name() + ": ");
    int baseline = LINE_HEIGHT;
    for (int number : MapImages.numbersIn(values)) {
      String label = Integer.toString(number);
      int width = graphics.getFontMetrics().stringWidth(label) + 18;
      if (x + width > shownWidth()) {
        x = 0;
        baseline += LINE_HEIGHT - 2;
      }
      int entry =
          (int) Math.round(255 * (number - values.getMin()) / (values.getMax() - values.getMin()));
      int rgb = values.getColorModel().getRGB(Math.max(0, Math.min(255, entry)));
      paintKey(graphics, rgb, label, x, baseline);
      x += width;
    }
  }

  private void paintStatuses(Graphics graphics) {
    int x = 0;
    int baseline = LINE_HEIGHT - 3;
    for (Status status : Status.values()) {
      if (status == Status.NOT_CONVERGED) {
        x = 0;
        baseline += LINE_HEIGHT;
      }
      paintKey(graphics, Palette.status(status.code()), status.label(), x, baseline);
      x += graphics.getFontMetrics().stringWidth(status.label()) + 18;
    }
  }

  private void paintReasons(Graphics graphics) {
    int baseline = LINE_HEIGHT - 3;
    for (Reason reason : reasons) {
      paintKey(graphics, Palette.reason(reason), reason.code() + " " + reason.label(), 0, baseline);
      baseline += LINE_HEIGHT;
    }
  }

  static void paintKey(Graphics graphics, int rgb, String label, int x, int baseline) {
    graphics.setColor(new Color(rgb));
    graphics.fillRect(x, baseline - 8, 8, 8);
    graphics.setColor(Color.BLACK);
    graphics.drawString(label, x + 11, baseline);
  }

  @Override
  public void imageOpened(ImagePlus image) {}

  @Override
  public void imageUpdated(ImagePlus image) {
    if (image.equals(map)) {
      repaint();
    }
  }

  @Override
  public void imageClosed(ImagePlus image) {
    if (image.equals(map)) {
      ImagePlus.removeImageListener(this);
    }
  }
}
