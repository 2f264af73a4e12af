package org.miej.io.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.SampleType;
import org.miej.io.binary.Spool;
import org.miej.io.binary.StoredArray;
import org.miej.io.binary.Zlib;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.reading.Reading;
import org.miej.io.text.Labels;
import org.miej.io.text.TextList;

/**
 * Lists the variables of a MATLAB 5 to 7 file, as MathWorks' "MAT-File Format" describes it. Plain
 * values stay where they are, and compressed ones stream to a spool, so that none is held in
 * memory. MFL, the library for this format, copies each variable whole into a buffer of whatever
 * size the file states.
 */
final class Version5 {
  static final int INT8 = 1;
  static final int UINT16 = 4;
  static final int INT32 = 5;
  static final int UINT32 = 6;
  static final int SINGLE = 7;
  static final int DOUBLE = 9;
  static final int MATRIX = 14;
  static final int UTF16 = 17;
  static final int CHAR_CLASS = 4;
  static final int DOUBLE_CLASS = 6;
  static final int SINGLE_CLASS = 7;

  private static final int COMPRESSED = 15;
  private static final int UTF8 = 16;
  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int OBJECT_CLASS = 3;
  private static final int SPARSE_CLASS = 5;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int OPAQUE_CLASS = 17;
  private static final int COMPLEX = 0x800;

  private final Workspace workspace = new Workspace();
  private final ByteOrder order;
  private int arrays;

  /** A data element: its payload, and where the next one starts. */
  private record Element(Bytes bytes, int type, long offset, long length, long next) {}

  private record Array(int flags, long[] shape, String name, Bytes bytes, long content) {
    int kind() {
      return flags & 0xff;
    }

    long length() {
      return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }
  }

  private Version5(ByteOrder order) {
    this.order = order;
  }

  static Workspace read(Bytes file, ByteOrder order, Reading reading) {
    Version5 reader = new Version5(order);
    Spool unpacked = reading.spool();
    for (long at = 128, seen = 0; at < file.size(); Limits.entries(++seen)) {
      Element element = reader.element(file, at);
      at = element.type == COMPRESSED ? element.offset + element.length : element.next;
      Array array =
          reader.array(element.type == COMPRESSED ? reader.inflate(element, unpacked) : element);
      if (array != null && !array.name.isEmpty()) {
        reader.add(array.name, array, 0);
      }
    }
    return reader.workspace;
  }

  private Element inflate(Element packed, Spool spool) {
    InputStream stored =
        new BufferedInputStream(packed.bytes.stream(packed.offset, packed.length), 1 << 16);
    try (InputStream in = new InflaterInputStream(stored)) {
      long start = spool.size();
      spool.append(in, 8);
      long length = spool.buffer(start, 8).order(order).getInt(4) & 0xffffffffL;
      spool.append(in, length);
      // Reading on to the end checks the stream's sum.
      if (in.readNBytes(16).length == 16) {
        throw Zlib.broken();
      }
      return element(spool, start);
    } catch (IOException e) {
      throw Zlib.broken();
    }
  }

  private void add(String name, Array array, int depth) {
    Limits.check(depth, Limits.NESTING, "levels of nesting");
    Limits.entries(++arrays);
    if (array.kind() == CHAR_CLASS) {
      workspace.addTexts(name, array.shape[0], () -> lines(array));
    } else if (array.kind() == STRUCT_CLASS) {
      addFields(name, array, array.content, depth);
    } else if (array.kind() == OBJECT_CLASS) {
      // An object of the old style is a struct behind the name of its class.
      addFields(name, array, element(array.bytes, array.content).next, depth);
    } else if (array.kind() == OPAQUE_CLASS) {
      workspace.addUnread(
          name, title(element(array.bytes, element(array.bytes, array.content).next)));
    } else if (array.kind() == SPARSE_CLASS || (array.flags & COMPLEX) != 0) {
      workspace.addUnread(name, array.kind() == SPARSE_CLASS ? Unread.SPARSE : Unread.COMPLEX);
    } else if (array.kind() == CELL_CLASS) {
      workspace.addTexts(name, array.length(), () -> cellTexts(array));
      long at = array.content;
      for (int i = 1;
          i <= array.length() && array.length() <= Workspace.MOST_CELLS_OF_NUMBERS;
          i++) {
        Element element = element(array.bytes, at);
        Array cell = array(element);
        if (cell != null && cell.kind() != CHAR_CLASS) {
          add(name + "{" + i + "}", cell, depth + 1);
        }
        at = element.next;
      }
    } else if (array.kind() >= DOUBLE_CLASS && array.length() > 0) {
      StoredArray values = numbers(element(array.bytes, array.content));
      if (values.length() != array.length()) {
        throw Faults.damaged(
            "the variable " + Faults.quote(name) + " does not have as many values as it states");
      }
      workspace.addMatrix(name, array.shape, () -> values);
    }
  }

  private void addFields(String name, Array struct, long start, int depth) {
    Element width = element(struct.bytes, start);
    Element names = element(struct.bytes, width.next);
    ByteBuffer titles = payload(names);
    int each = payload(width).getInt();
    long at = names.next;
    for (long i = 1; i <= struct.length() && each > 0 && titles.limit() >= each; i++) {
      for (int title = 0; title <= titles.limit() - each; title += each) {
        Element element = element(struct.bytes, at);
        Array field = array(element);
        if (field != null) {
          String owner = struct.length() == 1 ? name : name + "(" + i + ")";
          add(owner + "." + Labels.text(titles, title, Math.min(each, 64)), field, depth + 1);
        }
        at = element.next;
      }
    }
  }

  /** None unless every cell is text or empty. */
  private List<String> cellTexts(Array cells) {
    List<String> texts = new TextList();
    for (long i = 0, at = cells.content; i < cells.length(); i++) {
      Element element = element(cells.bytes, at);
      Array cell = array(element);
      if (cell != null && cell.length() > 0 && cell.kind() != CHAR_CLASS) {
        return List.of();
      }
      texts.add(cell == null || cell.length() == 0 ? "" : String.join(" ", lines(cell)));
      at = element.next;
    }
    return texts;
  }

  private List<String> lines(Array chars) {
    Element element = element(chars.bytes, chars.content);
    if (element.type == UTF8) {
      Limits.metadata(4 * element.length);
      int[] codes = UTF_8.decode(payload(element)).codePoints().toArray();
      return Workspace.rows(chars.shape[0], codes.length, at -> codes[at]);
    }
    SampleType type = numbers(element).type();
    ByteBuffer codes = payload(element);
    return Workspace.rows(
        chars.shape[0],
        codes.limit() / type.bytes(),
        at -> (int) type.get(codes, at * type.bytes()));
  }

  /** Null for what is empty or a function. */
  private @Nullable Array array(Element element) {
    if (element.type != MATRIX) {
      throw Faults.damaged("something other than a variable lies among its variables");
    }
    if (element.length == 0) {
      return null;
    }
    Element flags = element(element.bytes, element.offset);
    int bits = payload(flags).getInt();
    if ((bits & 0xff) == OPAQUE_CLASS) {
      // It has no dimensions: after its name come those of its type system and of its class.
      Element name = element(element.bytes, flags.next);
      return new Array(bits, new long[] {1, 1}, title(name), element.bytes, name.next);
    } else if ((bits & 0xff) > LAST_NUMERIC_CLASS) {
      return null;
    }
    Element sizes = element(element.bytes, flags.next);
    Limits.positive(sizes.length / 4, 32, "dimensions");
    long[] shape = Arrays.stream(numbers(sizes).doubles()).mapToLong(size -> (long) size).toArray();
    Element name = element(element.bytes, sizes.next);
    return new Array(bits, shape, title(name), element.bytes, name.next);
  }

  private String title(Element name) {
    return Labels.text(payload(name), 0, (int) Math.min(name.length, 64));
  }

  private StoredArray numbers(Element element) {
    SampleType type =
        switch (element.type) {
          case INT8 -> SampleType.INT8;
          case 2 -> SampleType.UINT8;
          case 3 -> SampleType.INT16;
          case UINT16, UTF16 -> SampleType.UINT16;
          case INT32 -> SampleType.INT32;
          case UINT32, 18 -> SampleType.UINT32;
          case SINGLE -> SampleType.FLOAT32;
          case DOUBLE -> SampleType.FLOAT64;
          case 12 -> SampleType.INT64;
          case 13 -> SampleType.UINT64;
          default -> throw Faults.damaged("its numbers have the unknown type " + element.type);
        };
    return new StoredArray(
        type, order, element.bytes, element.offset, element.length / type.bytes());
  }

  private ByteBuffer payload(Element element) {
    return element.bytes.buffer(element.offset, element.length).order(order);
  }

  private Element element(Bytes bytes, long at) {
    ByteBuffer tag = bytes.buffer(at, 8).order(order);
    int type = tag.getInt();
    if (type >>> 16 != 0) {
      // Up to four bytes lie in the tag itself.
      return new Element(bytes, type & 0xffff, at + 4, Math.min(4, type >>> 16), at + 8);
    }
    long length = tag.getInt() & 0xffffffffL;
    bytes.require(at + 8, length);
    return new Element(bytes, type, at + 8, length, at + 8 + (length + 7) / 8 * 8);
  }
}
