package org.miej.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.miej.io.layout.AxisLikeness;
import org.miej.io.layout.LooseSpectra;
import org.miej.io.reading.Reading;
import org.miej.io.text.AxisUnit;
import org.miej.io.text.Labels;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;

/**
 * The columns that hold an axis, in a table with a spectrum a column. Beside the one that {@link
 * Layout} found there may be another for the same spectra, or one for each further table.
 */
final class AxisColumns {
  /** Absorbance and percentages stay below this, and wavenumbers do not. */
  private static final double HIGHEST_VALUE = 200;

  private final TableCorner probe;
  private final int firstData;
  private final int width;
  private final IntFunction<List<String>> titles;
  private final List<Integer> rivals = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final BitSet all = new BitSet();

  /** The titles are those of a column, from the top. */
  AxisColumns(TableCorner probe, Layout layout, int width, IntFunction<List<String>> titles) {
    this.probe = probe;
    this.width = width;
    this.titles = titles;
    firstData = layout.firstRow();
    if (layout.axisColumn() >= 0) {
      find(layout.axisColumn());
    }
  }

  private void find(int first) {
    rivals.add(first);
    starts.add(first);
    all.set(first);
    for (int column = 0; column < Math.min(width, TableCorner.COLUMNS); column++) {
      if (column == first) {
        continue;
      }
      int start = starts.get(starts.size() - 1);
      boolean twin =
          AxisUnit.areOneAxis(values(start), values(column)) && values(column).length > 1;
      if (!twin && !isAxis(column, start)) {
        continue;
      }
      boolean beside = all.nextClearBit(start) == column;
      boolean leads =
          IntStream.range(column + 1, width)
              .anyMatch(next -> !probe.isEmptyColumn(next, firstData));
      all.set(column);
      if (column > first && leads && !beside && !twin) {
        starts.add(column);
      } else if (start == first) {
        rivals.add(column);
      }
    }
    // Pairs of columns go on beyond those that were examined.
    int period = starts.size() > 2 ? starts.get(1) - first : width;
    if (starts.get(starts.size() - 1) == first + (starts.size() - 1L) * period) {
      for (int next = first + starts.size() * period;
          next >= TableCorner.COLUMNS && next < width - 1;
          next += period) {
        starts.add(next);
        all.set(next);
      }
    }
  }

  private boolean isAxis(int column, int previous) {
    double[] values = values(column);
    if (values.length < 2
        || Reading.countsBands(values)
        || !(isInOrder(values) || AxisLikeness.of(values) != AxisLikeness.NONE)) {
      return false;
    }
    boolean titled =
        titles.apply(column).stream().anyMatch(AxisColumns::namesAxis)
            || IntStream.range(firstData, probe.rows())
                .anyMatch(row -> namesAxis(probe.text(row, column)));
    if (titled || Arrays.equals(values, values(previous))) {
      return true;
    }
    // Counts can rise for a while too, but then their neighbours are as high.
    return column > previous + 1
        && AxisLikeness.of(values) == AxisLikeness.STRONG
        && values.length > 2
        && Numbers.median(values(column + 1)) < HIGHEST_VALUE
        && (isEven(values) || probe.isEmptyColumn(column - 1, firstData) || column - previous <= 3);
  }

  /** A spectrum may be called "band 1", "freq 2" or "absorption (cm-1)". */
  private static boolean namesAxis(String title) {
    return !title.isEmpty()
        && Titles.isAxis(title)
        && Labels.inText(title) == Quantity.UNLABELLED
        && !title.matches("(?is)(band|freq\\w*|nu|wl|wn)[ -]+\\d+|.*(abs|coeff).*");
  }

  private double[] values(int column) {
    return probe.column(column, firstData);
  }

  static boolean areWhole(double[] values) {
    return values.length > 0 && Arrays.stream(values).allMatch(value -> value % 1 == 0);
  }

  /** Whether they never turn back, though they may repeat. */
  static boolean isInOrder(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])
        || IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1]);
  }

  /** Whether they are whole numbers one apart. */
  static boolean count(double[] values) {
    return areWhole(values)
        && IntStream.range(1, values.length)
            .allMatch(i -> Math.abs(values[i] - values[i - 1]) == 1);
  }

  /** Whether the values take equal steps, but for rounding. */
  static boolean isEven(double[] values) {
    int steps = values.length - 1;
    double step = steps < 2 ? 0 : (values[steps] - values[0]) / steps;
    return step != 0
        && IntStream.range(0, steps)
            .allMatch(i -> Math.abs((values[i] - values[0]) / step - i) < 0.3);
  }

  boolean contains(int column) {
    return all.get(column);
  }

  /** The axis of each table after the first. */
  int[] further() {
    return starts.stream().skip(1).mapToInt(column -> column).toArray();
  }

  /** The first table's axis: the one that the user named, or else one in 1/cm. */
  int choose(Reading reading) {
    if (rivals.size() < 2) {
      return rivals.isEmpty() ? -1 : rivals.get(0);
    }
    List<String> names = LooseSpectra.numbered(rivals.stream().map(this::name).toList());
    int preferred =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    titles.apply(rivals.get(i)).stream()
                        .anyMatch(title -> AxisUnit.of(title) == AxisUnit.WAVENUMBER))
            .findFirst()
            .orElse(0);
    return rivals.get(reading.chooseAxis(names, preferred));
  }

  private String name(int column) {
    return titles.apply(column).stream()
        .filter(Titles::isAxis)
        .findFirst()
        .orElse("column-" + (column + 1));
  }
}
