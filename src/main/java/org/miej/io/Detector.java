package org.miej.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.io.base.Limits;
import org.miej.io.base.Names;
import org.miej.io.base.Text;
import org.miej.io.envi.EnviReader;
import org.miej.io.vendor.AgilentFiles;
import org.miej.spectra.BadInputException;

/** Recognises a file by its first bytes or, for raw data that have no mark, by its companions. */
final class Detector {
  /** The endings of formats that always start with a mark. */
  static final Set<String> MARKED_ENDINGS =
      Set.of(
          "hdr", "tif", "tiff", "xlsx", "mat", "bsp", "dmt", "spa", "spg", "map", "fsm", "sp",
          "ptir", "jdx", "dx", "jcm", "spc");

  static final Set<String> AGILENT_ENDINGS = Set.of("dmd", "dms", "drd", "seq");

  private static final String AGILENT_DATA = "\0rG";
  private static final char DOS_END_MARK = 0x1a;
  private static final int HEAD_BYTES = 1024;

  private Detector() {}

  static Format of(Path path) throws IOException {
    byte[] bytes;
    try (InputStream in = new FileInputStream(path.toFile())) {
      bytes = in.readNBytes(HEAD_BYTES);
    }
    if (bytes.length == 0) {
      throw new BadInputException("The file is empty. Copy or export it again from its source.");
    }
    String head = new String(bytes, ISO_8859_1);
    Format marked = byMark(head);
    if (marked != null) {
      return marked;
    }
    String ending = Names.ending(path);
    String text = Text.decode(bytes);
    boolean isText = isText(text);
    if (isText && (!ending.equals("dat") || hasDigits(text) || EnviReader.headerOf(path) == null)) {
      return ofText(text, ending);
    }
    boolean blank = head.startsWith("\0".repeat(32));
    if (AGILENT_ENDINGS.contains(ending)
        || ((blank || head.startsWith(AGILENT_DATA)) && AgilentFiles.hasMetadata(path))) {
      return Format.AGILENT;
    } else if (!MARKED_ENDINGS.contains(ending) && EnviReader.headerOf(path) != null) {
      return Format.ENVI_BODY;
    } else if (head.startsWith(AGILENT_DATA)) {
      return Format.AGILENT;
    } else if (bytes.length > 256 && bytes[1] >= 'K' && bytes[1] <= 'M' && isSpc(bytes, ending)) {
      return Format.SPC;
    }
    throw new BadInputException(
        MARKED_ENDINGS.contains(ending)
            ? "It does not start as a ."
                + ending
                + " file does, so it is damaged or of another kind. Copy or export it again."
            : "It is in no format that MieJ reads. If it is raw data, its companion is missing: put the .hdr (ENVI) or .bsp (Agilent) file beside it. Otherwise export the spectra as ENVI, MATLAB or CSV.");
  }

  private static @Nullable Format byMark(String head) {
    if (head.startsWith("II*\0")
        || head.startsWith("MM\0*")
        || head.startsWith("II+\0")
        || head.startsWith("MM\0+")) {
      return Format.TIFF;
    } else if (head.startsWith("Spectral Exte File")
        || (head.startsWith("Spectral Data File") && head.indexOf('\0') > 0)) {
      return Format.OMNIC;
    } else if (head.startsWith("PEPE") && head.indexOf('\0') > 0) {
      return Format.PERKIN_ELMER;
    } else if (head.startsWith("\n\n\u00fe\u00fe")) {
      return Format.OPUS;
    } else if (head.startsWith("\u00d0\u00cf\u0011\u00e0\u00a1\u00b1")) {
      return Format.AGILENT;
    } else if (head.startsWith("\u0089HDF\r\n")) {
      return Format.PTIR;
    } else if (head.startsWith("PK\3\4")) {
      return Format.WORKBOOK;
    }
    boolean versioned =
        head.startsWith("\0\1IM", 124)
            || head.startsWith("\0\2IM", 124)
            || head.startsWith("\1\0MI", 124);
    return versioned || (head.startsWith("MATLAB ") && head.contains("MAT-file"))
        ? Format.MATLAB
        : null;
  }

  private static Format ofText(String text, String ending) {
    String start = text.stripLeading();
    boolean fields = text.contains("samples") && text.contains("=");
    if ((start.startsWith("ENVI") && (start.length() == 4 || start.charAt(4) < ' ' || fields))
        || (ending.equals("hdr") && fields)) {
      return Format.ENVI_HEADER;
    }
    String labels = text.toUpperCase(Locale.ROOT).replace(" ", "");
    // Shimadzu puts a few such labels over a plain table.
    boolean jcamp =
        Stream.of("##JCAMP", "##NPOINTS", "##XYDATA", "##XYPOINTS").anyMatch(labels::contains);
    return jcamp ? Format.JCAMP : Format.TEXT;
  }

  /** Text has next to no control characters, those of its layout aside. */
  private static boolean isText(String text) {
    int controls = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      controls += c < ' ' && (c < '\t' || c > '\r') && c != DOS_END_MARK ? 1 : 0;
    }
    return controls <= text.length() / 200;
  }

  /** Raw values can lack control characters by chance, but then they are not mostly digits. */
  private static boolean hasDigits(String text) {
    return 4 * text.chars().filter(c -> c >= '0' && c <= '9').count() > text.length();
  }

  /** One byte is a weak mark, so without the ending the count of points must be likely too. */
  private static boolean isSpc(byte[] bytes, String ending) {
    ByteBuffer head = ByteBuffer.wrap(bytes).order(bytes[1] == 'L' ? BIG_ENDIAN : LITTLE_ENDIAN);
    double points = bytes[1] == 'M' ? head.getFloat(4) : head.getInt(4);
    return ending.equals("spc")
        || (points >= 0 && points <= Limits.BANDS && points == Math.rint(points));
  }
}
