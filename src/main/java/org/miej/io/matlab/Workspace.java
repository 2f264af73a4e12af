package org.miej.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.miej.io.binary.StoredArray;
import org.miej.io.disk.Limits;
import org.miej.io.text.TextList;

/**
 * The numbers and texts in a MATLAB file, by names such as {@code AB}, {@code Spectra.d} and {@code
 * C{1}}. Their values are read on demand.
 */
final class Workspace {
  /** A cell array with more elements than this can only be a list of names. */
  static final int MOST_CELLS_OF_NUMBERS = 16;

  private final Map<String, Matrix> matrices = new LinkedHashMap<>();
  private final Map<String, Texts> texts = new LinkedHashMap<>();

  private final List<Unread> unread = new ArrayList<>();

  /** The first dimension is the fastest. */
  record Matrix(String name, long[] shape, Supplier<StoredArray> values) {
    long length() {
      return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }

    boolean isVector() {
      return Arrays.stream(shape).filter(size -> size > 1).count() <= 1;
    }
  }

  record Texts(String name, long count, Supplier<List<String>> values) {}

  void addMatrix(String name, long[] shape, Supplier<StoredArray> values) {
    Limits.check(shape.length, 32, "dimensions");
    Matrix matrix = new Matrix(name, shape, once(values));
    if (shape.length >= 2 && Arrays.stream(shape).allMatch(size -> size > 0)) {
      matrices.put(name, matrix);
      Limits.entries(matrices.size());
    }
  }

  void addTexts(String name, long count, Supplier<List<String>> values) {
    texts.put(name, new Texts(name, count, once(values)));
    Limits.entries(texts.size());
  }

  void addUnread(String name, String kind) {
    unread.add(new Unread(name, kind));
    Limits.entries(unread.size());
  }

  /** Those of a class for spectra first. */
  List<Unread> unread() {
    return unread.stream().sorted(Comparator.comparing(one -> !one.holdsSpectra())).toList();
  }

  Collection<Matrix> matrices() {
    return matrices.values();
  }

  Collection<Texts> texts() {
    return texts.values();
  }

  /** The values of a variable of this length; null if there is none. */
  double @Nullable [] numbers(String name, long length) {
    Matrix matrix = matrices.get(name);
    return matrix == null || matrix.length() != length ? null : matrix.values.get().doubles();
  }

  /** The rows of a text variable; none if there is no such variable. */
  List<String> lines(String name) {
    Texts found = texts.get(name);
    return found == null ? List.of() : found.values.get();
  }

  static List<String> rows(long rows, double[] codes) {
    return rows(rows, codes.length, at -> (int) codes[at]);
  }

  /** The rows of a character matrix, whose characters are stored column by column. */
  static List<String> rows(long rows, int length, IntUnaryOperator codePointAt) {
    List<String> lines = new TextList();
    for (int row = 0; row < rows && length >= rows; row++) {
      StringBuilder line = new StringBuilder();
      for (long at = row; at < length; at += rows) {
        int code = codePointAt.applyAsInt((int) at);
        line.appendCodePoint(code > 0 && Character.isValidCodePoint(code) ? code : ' ');
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** The name of the struct that holds a variable, with its dot; empty at the top. */
  static String scope(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  static String field(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static <T> Supplier<T> once(Supplier<T> costly) {
    List<T> kept = new ArrayList<>(1);
    return () -> {
      if (kept.isEmpty()) {
        kept.add(costly.get());
      }
      return kept.get(0);
    };
  }
}
