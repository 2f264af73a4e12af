package org.miej.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.io.binary.StoredArray;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.io.layout.AxisLikeness;
import org.miej.io.matlab.Workspace.Matrix;
import org.miej.io.reading.ReadOptions;
import org.miej.io.reading.Reading;
import org.miej.io.text.AxisUnit;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Works out how one MATLAB array holds spectra. */
record Arrangement(Matrix matrix, Workspace workspace, Axes axes, Reading reading) {
  /** What opens the array, or null if it holds no spectra. */
  @Nullable Supplier<Cube> find() {
    long[] shape = matrix.shape();
    boolean ours = isOurs();
    if (shape.length > 3 || (!ours && matrix.isVector() && !isLoneSpectrum())) {
      return null;
    }
    String layout = reading.settings().get(ReadOptions.LAYOUT);
    int last = shape.length - 1;
    // First an axis by its name, then a first column or row, then any vector that looks like one.
    for (boolean byName : new boolean[] {true, false}) {
      List<Axes.Found> across =
          layout.equals("columns") ? List.of() : axes.of(matrix, shape[last], byName);
      List<Axes.Found> down = layout.equals("rows") ? List.of() : axes.of(matrix, shape[0], byName);
      if (!across.isEmpty() || !down.isEmpty()) {
        return () -> withAxis(across, down);
      }
      Supplier<Cube> embedded = byName && last == 1 && !ours ? embedded(layout) : null;
      if (embedded != null) {
        return embedded;
      }
    }
    if (ours
        || (reading.hasGivenAxis() && (last == 2 || matrix.isVector() || !layout.equals("auto")))) {
      return () -> open(!layout.equals("columns") && (ours || shape[last] > 1), 0);
    }
    return null;
  }

  /** A vector is a spectrum only where no matrix could be. */
  private boolean isLoneSpectrum() {
    return matrix.length() > 2
        && !Axes.isNamed(matrix.name())
        && workspace.matrices().stream().allMatch(Matrix::isVector);
  }

  private Cube withAxis(List<Axes.Found> across, List<Axes.Found> down) {
    boolean inRowsByCustom =
        Set.of("d", "y", "ZRaw").contains(Workspace.field(matrix.name()))
            || across.stream().anyMatch(axis -> axis.name().matches(".*(fea_x|axisscale\\{.\\})"));
    if (!across.isEmpty() && !down.isEmpty() && !inRowsByCustom) {
      throw new BadInputException(
          "The wavenumbers fit both the first and the last dimension of "
              + Faults.quote(matrix.name())
              + ". Say where the spectra lie with the option 'layout': columns for the first, rows for the last.");
    }
    boolean inRows = !across.isEmpty();
    List<Axes.Found> found = new ArrayList<>(inRows ? across : down);
    Axes.Found own = ownAxis(inRows);
    if (own != null) {
      double[] named = found.get(0).values();
      boolean copy = isCopy(named, own.values()) || AxisUnit.areOneAxis(named, own.values());
      found.add(copy ? found.size() : 0, own);
    }
    // A copy under another name is no other reading, unless the user asks for it.
    double[] best = found.get(0).values();
    if (reading.settings().isDefault(ReadOptions.AXIS_FROM)) {
      found.subList(1, found.size()).removeIf(other -> isCopy(best, other.values()));
    }
    Axes.Found axis =
        found.get(reading.chooseAxis(found.stream().map(Axes.Found::name).toList(), 0));
    reading.axis(axis.values(), AxisUnit.of(Workspace.field(axis.name())));
    return open(inRows, own == null ? 0 : 1);
  }

  private static boolean isCopy(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(i -> Math.abs(one[i] - other[i]) <= 1e-6 * Math.abs(one[i]));
  }

  /** The first row or column, if it is an axis though a variable beside the matrix is one too. */
  private Axes.@Nullable Found ownAxis(boolean inRows) {
    if (matrix.shape().length != 2 || matrix.isVector() || isOurs()) {
      return null;
    }
    double[] first = line(inRows, 0);
    boolean axis =
        first.length > 2
            && AxisLikeness.of(first) == AxisLikeness.STRONG
            && AxisLikeness.of(line(inRows, 1)) != AxisLikeness.STRONG;
    return axis ? new Axes.Found(inRows ? "first-row" : "first-column", first) : null;
  }

  private double[] line(boolean inRows, int index) {
    long rows = matrix.shape()[0];
    StoredArray values = matrix.values().get();
    return inRows
        ? values.doubles(index, matrix.shape()[1], rows)
        : values.doubles(index * rows, rows, 1);
  }

  private boolean isOurs() {
    return matrix.name().equals(MatlabWriter.SPECTRA)
        && !workspace.lines(MatlabWriter.VERSION).isEmpty();
  }

  /** The axis as the first column, as in OPUS's export and in references, or as the first row. */
  private @Nullable Supplier<Cube> embedded(String layout) {
    long rows = matrix.shape()[0];
    long columns = matrix.shape()[1];
    for (boolean inRows : new boolean[] {false, true}) {
      long bands = inRows ? columns : rows;
      if (matrix.isVector() || bands > Limits.BANDS || layout.equals(inRows ? "columns" : "rows")) {
        continue;
      }
      double[] axis = line(inRows, 0);
      if (AxisLikeness.of(axis).isAxis() && (bands > 2 || !layout.equals("auto"))) {
        return () -> {
          reading.axis(axis, AxisUnit.UNSTATED);
          return open(inRows, 1);
        };
      }
    }
    return null;
  }

  /**
   * @param bandLast whether the bands lie along the last dimension, and not the first
   * @param skipped how many spectra at the start are the axis
   */
  private Cube open(boolean bandLast, int skipped) {
    long[] shape = matrix.shape();
    long bands = bandLast ? shape[shape.length - 1] : shape[0];
    long all = matrix.length() / bands;
    Companions companions = new Companions(workspace, matrix, all - skipped, reading);
    if (shape.length == 2) {
      companions.addLabels();
    }
    CubeInfo info = reading.list(all - skipped, bands);
    StoredArray values = matrix.values().get();
    Cube list =
        bandLast
            ? values.cube(info, skipped, 1, all)
            : values.cube(info, skipped * bands, bands, 1);
    if (shape.length == 2) {
      return companions.place(list);
    }
    int height = (int) shape[bandLast ? 0 : 1];
    return new StatedSize(info.pixels() / height, height, true, false).place(list, reading);
  }
}
