package org.miej.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.FileBytes;

/** Text whose encoding is not stated. */
public final class Text {
  private Text() {}

  public static Charset windows1252() {
    return Charset.forName("windows-1252");
  }

  /** UTF-16 or UTF-8 as the first bytes suggest. */
  public static Charset unicode(byte[] head) {
    if (head.length >= 2 && head[0] == (byte) 0xff && head[1] == (byte) 0xfe) {
      return UTF_16LE;
    } else if (head.length >= 2 && head[0] == (byte) 0xfe && head[1] == (byte) 0xff) {
      return UTF_16BE;
    }
    int[] zeros = new int[2];
    int length = Math.min(head.length, 512);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > length / 4 && Math.min(zeros[0], zeros[1]) <= length / 50) {
      return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
    return UTF_8;
  }

  /** Unicode if the bytes are that, and otherwise Windows-1252; without a byte order mark. */
  public static String decode(byte[] bytes) {
    Charset charset = unicode(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0) {
      int mark = text.startsWith("\uFEFF") ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, windows1252());
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** A whole file that is small enough to hold. */
  public static String read(Path path) throws IOException {
    try (Bytes bytes = new FileBytes(path)) {
      return decode(bytes.buffer(0, bytes.size()).array());
    }
  }
}
