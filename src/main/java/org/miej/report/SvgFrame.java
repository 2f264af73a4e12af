package org.miej.report;

import org.miej.spectra.Numbers;

/**
 * A drawing as well-formed SVG that needs no style sheet, so that it serves in a page and as a
 * file. Coordinates are whole numbers, so it is ten times its size on a page.
 */
final class SvgFrame {
  static final int PAGE_WIDTH = 10_000;

  /** At this width, letters are 7.5 points tall in a journal's column. */
  static final int COLUMN_WIDTH = 4200;

  static final int LETTER_WIDTH = 72;
  static final int LINE_HEIGHT = 180;
  static final int GRID = 0xeceef2;
  static final int INK = 0x3c4453;

  private static final double COLUMN_MM = 85;

  private final StringBuilder svg = new StringBuilder();

  /** A line through the points of a path; the style is more attributes, or empty. */
  void stroke(CharSequence path, int rgb, int width, String style) {
    svg.append(
        "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s d=\"%s\"/>\n"
            .formatted(Html.colour(rgb), width, style, path));
  }

  /** A dot at each of a path's {@link #point}s. */
  void dots(CharSequence path, int rgb, int width, boolean square) {
    stroke(path, rgb, width, " stroke-linecap=\"" + (square ? "square" : "round") + "\"");
  }

  /** Not every program draws a line of no length. */
  static String point(int x, int y) {
    return "M" + x + " " + y + "h1";
  }

  void shade(CharSequence path, int rgb) {
    svg.append(
        "<path fill=\"%s\" fill-opacity=\".28\" d=\"%s\"/>\n".formatted(Html.colour(rgb), path));
  }

  void text(int x, int y, String anchor, String text) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>".formatted(x, y, anchor, xml(text)));
  }

  /** Centred, and read from below. */
  void upright(int x, int y, String text) {
    svg.append("<g transform=\"rotate(-90)\">");
    text(-y, x, "middle", text);
    svg.append("</g>");
  }

  /** The whole drawing. One that is as wide as a column states its size on paper. */
  String finish(String title, int width, int height) {
    String size =
        width == COLUMN_WIDTH
            ? " width=\"%smm\" height=\"%smm\""
                .formatted(
                    Numbers.rounded(COLUMN_MM, 3), Numbers.rounded(COLUMN_MM * height / width, 4))
            : "";
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"%s viewBox=\"0 0 %s %s\"><title>%s</title><g font-family=\"Arial, Helvetica, sans-serif\" font-size=\"130\" fill=\"%s\" stroke-linejoin=\"round\">\n%s</g></svg>\n"
        .formatted(size, width, height, xml(title), Html.colour(INK), svg);
  }

  /** Both ends stay, since names of groups often differ only in the last letters. */
  static String shortened(String name, int most) {
    int[] letters = name.codePoints().toArray();
    int kept = (most - 1) / 2;
    return letters.length <= most
        ? name
        : new String(letters, 0, kept) + "…" + new String(letters, letters.length - kept, kept);
  }

  /** XML has no way to write a control character. */
  private static String xml(String text) {
    return Html.escape(text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " "));
  }
}
