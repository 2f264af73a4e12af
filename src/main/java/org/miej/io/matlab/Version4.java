package org.miej.io.matlab;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.SampleType;
import org.miej.io.binary.StoredArray;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.reading.FileHead;
import org.miej.io.text.Labels;

/**
 * Lists the variables of a MATLAB 4 file. It has no header of its own: each matrix follows five
 * integers and its name.
 */
final class Version4 {
  private static final int HEADER_BYTES = 20;
  private static final int LONGEST_NAME = 64;
  private static final int TEXT = 1;
  private static final int SPARSE = 2;
  private static final List<SampleType> TYPES =
      List.of(
          SampleType.FLOAT64,
          SampleType.FLOAT32,
          SampleType.INT32,
          SampleType.INT16,
          SampleType.UINT16,
          SampleType.UINT8);

  private Version4() {}

  static boolean knows(FileHead file) {
    ByteBuffer head = ISO_8859_1.encode(file.head());
    if (head.limit() <= HEADER_BYTES || !isHeader(head)) {
      return false;
    }
    int end = Math.min(head.limit(), HEADER_BYTES + head.getInt(16));
    return file.head().substring(HEADER_BYTES, end).matches("[A-Za-z]\\w*\0+");
  }

  /** Sets the buffer's byte order too. The type's digits are order, zero, precision and kind. */
  private static boolean isHeader(ByteBuffer head) {
    boolean big = head.order(BIG_ENDIAN).getInt(0) / 100 == 10;
    int type = head.order(big ? BIG_ENDIAN : LITTLE_ENDIAN).getInt(0) - (big ? 1000 : 0);
    return type >= 0
        && type / 10 < TYPES.size()
        && type % 10 <= SPARSE
        && head.getInt(4) >= 0
        && head.getInt(8) >= 0
        && head.getInt(12) >>> 1 == 0
        && head.getInt(16) > 1
        && head.getInt(16) <= LONGEST_NAME;
  }

  static Workspace read(Bytes file) {
    Workspace workspace = new Workspace();
    for (long at = 0, seen = 0; at < file.size(); Limits.entries(++seen)) {
      ByteBuffer head = file.buffer(at, HEADER_BYTES);
      if (!isHeader(head)) {
        throw Faults.damaged("something other than a variable lies among its variables");
      }
      int kind = head.getInt(0) % 10;
      long[] shape = {head.getInt(4), head.getInt(8)};
      int nameBytes = head.getInt(16);
      String name = Labels.text(file.buffer(at + HEADER_BYTES, nameBytes), 0, nameBytes);
      SampleType type = TYPES.get(head.getInt(0) / 10 % 10);
      StoredArray values =
          new StoredArray(
              type, head.order(), file, at + HEADER_BYTES + nameBytes, shape[0] * shape[1]);
      boolean complex = head.getInt(12) == 1;
      if (complex || kind == SPARSE) {
        workspace.addUnread(name, complex ? Unread.COMPLEX : Unread.SPARSE);
      } else if (kind == TEXT) {
        workspace.addTexts(name, shape[0], () -> Workspace.rows(shape[0], values.doubles()));
      } else {
        workspace.addMatrix(name, shape, () -> values);
      }
      at = values.offset() + values.length() * type.bytes() * (complex ? 2 : 1);
    }
    return workspace;
  }
}
