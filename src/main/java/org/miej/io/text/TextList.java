package org.miej.io.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import org.miej.io.disk.Limits;

/** Many short texts in one buffer, at a fraction of the memory of as many strings. */
public final class TextList extends AbstractList<String> {
  private final StringBuilder chars = new StringBuilder();
  private int[] ends = new int[16];
  private int size;

  @Override
  public boolean add(String text) {
    Limits.check(
        chars.length() + 4L * size + text.length(), Limits.METADATA_BYTES, "bytes of names");
    ends = size < ends.length ? ends : Arrays.copyOf(ends, 2 * size);
    ends[size++] = chars.append(text).length();
    return true;
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, size);
    return chars.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  @Override
  public int size() {
    return size;
  }
}
