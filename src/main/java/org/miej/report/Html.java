package org.miej.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps users' text as text in a page. */
public final class Html {
  private Html() {}

  /** Safe between tags and inside a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String colour(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  /** The path is encoded, so that no folder's name is taken for a scheme, a query or markup. */
  static String link(Path relative, String text) {
    List<String> parts = new ArrayList<>();
    for (Path part : relative) {
      parts.add(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
    return "<a href=\"" + String.join("/", parts) + "\">" + escape(text) + "</a>";
  }
}
