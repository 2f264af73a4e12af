package org.miej.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.miej.correct.Status;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;

/** An image's objects with their numbers. It keeps only a small picture, whatever the image. */
public record ObjectPicture(int width, int height, String png, List<Tag> tags) {
  private static final int MOST_SIDE = 512;

  /** A small image is enlarged to about this, so that the lines between objects are thin. */
  private static final int LEAST_SIDE = 256;

  private static final int EMPTY = 0;
  private static final int POOR = 1;
  private static final int LEVELS = 32;

  /** With more objects than this, the picture takes the page's whole width. */
  private static final int MOST_IN_SMALL = 60;

  /** An object's number, and its centre in pixels. */
  public record Tag(int number, double x, double y) {}

  /** From maps of the objects' numbers, of the status, and of what is to be shown as brightness. */
  public static ObjectPicture of(
      int width, float[] objects, float[] status, float[] brightness, List<Tag> tags) {
    int height = objects.length / width;
    int side = Math.max(width, height);
    double zoom = side > MOST_SIDE ? (double) MOST_SIDE / side : Math.ceil(1.0 * LEAST_SIDE / side);
    int columns = Math.max(1, (int) (width * zoom));
    int rows = Math.max(1, (int) (height * zoom));
    int[] source = new int[columns * rows];
    Arrays.setAll(
        source,
        i -> width * (int) (Math.floorDiv(i, columns) / zoom) + (int) ((i % columns) / zoom));
    Range range = Palette.range(brightness, Palette.TAIL);
    byte[] pixels = new byte[source.length];
    for (int i = 0; i < pixels.length; i++) {
      int pixel = source[i];
      float number = objects[pixel];
      boolean seam =
          (i % columns > 0 && isAnother(objects[source[i - 1]], number))
              || (i >= columns && isAnother(objects[source[i - columns]], number));
      if (number == 0 || seam) {
        pixels[i] = EMPTY;
      } else if (status[pixel] != Status.CORRECTED.code()) {
        pixels[i] = POOR;
      } else {
        double share = (brightness[pixel] - range.low()) / (range.high() - range.low());
        pixels[i] = (byte) (2 + Math.round(Math.max(0, Math.min(1, share)) * (LEVELS - 1)));
      }
    }
    int[] colours = new int[LEVELS + 2];
    colours[EMPTY] = Palette.status(Status.MASKED.code());
    colours[POOR] = Palette.status(Status.POOR_FIT.code());
    for (int level = 0; level < LEVELS; level++) {
      // The darkest colours would be lost against the background.
      colours[level + 2] = Palette.at(0.25 + 0.75 * level / (LEVELS - 1));
    }
    return new ObjectPicture(width, height, Png.dataUrl(columns, rows, pixels, colours), tags);
  }

  /** Adds the picture under a title, which links to a path that is relative to the page. */
  public void appendTo(HtmlPage page, String title, Path link) {
    boolean small = tags.size() <= MOST_IN_SMALL;
    double side = Math.max(width, height);
    String letter = Numbers.rounded(side / (small ? 26 : 90), 3);
    StringBuilder html = new StringBuilder("<figure style=\"vertical-align:top;width:");
    html.append(small ? "32%;margin-right:1.3%" : "100%");
    html.append("\"><h3 style=\"overflow-wrap:anywhere\">" + Html.link(link, title));
    html.append("</h3><svg role=img aria-label=\"Numbered cells of ");
    html.append(
        Html.escape(title) + "\" style=\"overflow:visible;max-height:" + (small ? 320 : 1000));
    html.append("px\" viewBox=\"0 0 " + width + " " + height + "\"><image width=" + width);
    html.append(" height=" + height + " preserveAspectRatio=none href=\"" + png + "\"/>");
    html.append("<g text-anchor=middle stroke=\"#000\" paint-order=stroke stroke-linejoin=round>");
    for (Tag tag : tags) {
      html.append("<text style=\"fill:#fff;stroke-width:.22em;font-size:" + letter + "px\"");
      html.append(" dy=.35em x=" + Numbers.rounded(tag.x + 0.5, 5));
      html.append(" y=" + Numbers.rounded(tag.y + 0.5, 5) + ">" + tag.number + "</text>");
    }
    page.append(html + "</g></svg></figure>");
  }

  private static boolean isAnother(float neighbour, float number) {
    return neighbour != 0 && neighbour != number;
  }
}
