package org.miej.report;

import java.util.Locale;

/**
 * A cell of a page's table.
 *
 * @param hint shown under the pointer; empty for none
 * @param columns how many it spans
 */
public record TableCell(String text, Look look, String hint, int columns) {
  /** What a cell stands for. */
  public enum Look {
    TITLE,
    FAINT,
    HIGHER,
    LOWER
  }

  public static TableCell of(String text, Look look) {
    return new TableCell(text, look, "", 1);
  }

  String html() {

    return (look == Look.TITLE ? "<th" : "<td class=" + look.name().toLowerCase(Locale.ROOT))
        + (hint.isEmpty() ? "" : " title=\"" + Html.escape(hint) + "\"")
        + (columns > 1 ? " colspan=" + columns : "")
        + ">"
        + Html.escape(text);
  }
}
