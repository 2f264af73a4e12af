package org.miej.io.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import org.miej.io.disk.Faults;
import org.miej.io.reading.Reading;
import org.miej.io.text.TextList;
import org.miej.spectra.CubeInfo.Column;

/** A column of labels as one ASCII text, for formats that have no place of their own for it. */
public final class PackedColumns {
  private PackedColumns() {}

  /** The title and then each value, percent-encoded and apart by commas. */
  public static String pack(Column column) {
    StringBuilder text = new StringBuilder(URLEncoder.encode(column.title(), UTF_8));
    for (String value : column.values()) {
      text.append(",\n").append(URLEncoder.encode(value, UTF_8));
    }
    return text.toString();
  }

  public static void unpack(String text, Reading reading) {
    Column column = unpack(text);
    reading.column(column.title(), column.values());
  }

  public static Column unpack(String text) {
    List<String> values = new TextList();
    int end = text.indexOf(',');
    String title = decode(end < 0 ? text : text.substring(0, end));
    while (end >= 0) {
      int start = end + 1;
      end = text.indexOf(',', start);
      values.add(decode(text.substring(start, end < 0 ? text.length() : end)));
    }
    return new Column(title, values);
  }

  private static String decode(String item) {
    try {
      return URLDecoder.decode(item.strip(), UTF_8);
    } catch (IllegalArgumentException e) {
      throw Faults.damaged("the label " + Faults.quote(item) + " is malformed");
    }
  }
}
