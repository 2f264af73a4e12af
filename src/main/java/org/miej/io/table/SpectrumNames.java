package org.miej.io.table;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Numbers;

/** The titles of a CSV's columns. Those of an image's pixels say where each lies. */
public final class SpectrumNames {
  private SpectrumNames() {}

  /** Each spectrum's own name, or else {@code spectrum_1}, {@code x0_y0} or {@code x0um_y0um}. */
  public static IntFunction<String> of(CubeInfo info) {
    IntFunction<String> own = null;
    for (Column column : info.columns()) {
      if (column.title().equals(Column.NAME)) {
        own = column.values()::get;
      }
    }
    if (info.table()) {
      return own != null ? own : pixel -> "spectrum_" + (pixel + 1);
    }
    IntFunction<String> names = own;
    String unit = info.pixelWidthUm() > 0 ? "um" : "";
    return pixel -> {
      String name = names == null ? "" : names.apply(pixel);
      return (name.isEmpty() ? "" : name + " ")
          + ("x" + position(pixel % info.width(), info.pixelWidthUm()) + unit)
          + ("_y" + position(pixel / info.width(), info.pixelHeightUm()) + unit);
    };
  }

  /** Whether these are just the titles of spectra that have no names. */
  static boolean areDefault(List<String> names) {
    return IntStream.range(0, names.size())
        .allMatch(i -> names.get(i).equals("spectrum_" + (i + 1)));
  }

  /** In micrometres, or in pixels where their size is unknown. */
  private static String position(int index, double sizeUm) {
    return sizeUm > 0 ? Numbers.rounded(index * sizeUm, 12) : Integer.toString(index);
  }
}
