package org.miej.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.FileBytes;

/**
 * The one decoder of text whose encoding is not stated.
 *
 * <p>It is no library's, because their detectors guess a language, and a table of numbers has none.
 * ICU garbles a lone "µm" in UTF-8 under an English title, juniversalchardet takes "cm-¹" for Thai,
 * and Tika and chardet4j see only the start of a file.
 */
public final class Text {
  private Text() {}

  /**
   * UTF-16 by its mark or its zeros; else UTF-8 if all the bytes are that; else Windows-1252.
   *
   * @param bytes gives a stream from the start, which needs no closing
   */
  public static Charset charset(Supplier<InputStream> bytes) {
    try {
      Charset unicode = unicode(bytes.get().readNBytes(512));
      if (unicode.equals(UTF_8)) {
        new InputStreamReader(bytes.get(), UTF_8.newDecoder()).transferTo(Writer.nullWriter());
      }
      return unicode;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Charset unicode(byte[] head) {
    int mark = head.length < 2 ? 0 : (head[0] & 0xff) << 8 | (head[1] & 0xff);
    if (mark == 0xfffe || mark == 0xfeff) {
      return mark == 0xfffe ? UTF_16LE : UTF_16BE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    boolean wide =
        Math.max(zeros[0], zeros[1]) > head.length / 4
            && Math.min(zeros[0], zeros[1]) <= head.length / 50;
    return !wide ? UTF_8 : zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  /** Without a byte order mark, even one of UTF-8 before text that is not. */
  public static String decode(byte[] bytes) {
    return new String(bytes, charset(() -> new ByteArrayInputStream(bytes)))
        .replaceFirst("^(\uFEFF|ï»¿)", "");
  }

  /** A whole file that is small enough to hold. */
  public static String read(Path path) throws IOException {
    try (Bytes bytes = new FileBytes(path)) {
      return decode(bytes.buffer(0, bytes.size()).array());
    }
  }
}
