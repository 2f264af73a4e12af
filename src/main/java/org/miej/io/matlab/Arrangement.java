package org.miej.io.matlab;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.miej.io.base.AxisLikeness;
import org.miej.io.base.AxisUnit;
import org.miej.io.base.Faults;
import org.miej.io.base.Limits;
import org.miej.io.base.PlacedCube;
import org.miej.io.base.ReadOptions;
import org.miej.io.base.Reading;
import org.miej.io.base.StoredArray;
import org.miej.io.matlab.Workspace.Matrix;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Works out how one MATLAB array holds spectra. */
record Arrangement(Matrix matrix, Workspace workspace, Axes axes, Reading reading) {
  /** What opens the array, or null if it holds no spectra. */
  @Nullable Supplier<Cube> find() {
    long[] shape = matrix.shape();
    boolean ours =
        matrix.name().equals(MatlabWriter.SPECTRA)
            && !workspace.lines(MatlabWriter.VERSION).isEmpty();
    if (shape.length > 3 || (!ours && matrix.isVector() && !isLoneSpectrum())) {
      return null;
    }
    String layout = reading.settings().get(ReadOptions.LAYOUT);
    int last = shape.length - 1;
    // First an axis by its name, then a first column or row, then any vector that looks like one.
    for (boolean byName : new boolean[] {true, false}) {
      Axes.Found across = layout.equals("columns") ? null : axes.of(matrix, shape[last], byName);
      Axes.Found down = layout.equals("rows") ? null : axes.of(matrix, shape[0], byName);
      if (across != null || down != null) {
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

  private Cube withAxis(Axes.@Nullable Found across, Axes.@Nullable Found down) {
    boolean inRowsByCustom = Set.of("d", "y", "ZRaw").contains(Workspace.field(matrix.name()));
    if (across != null && down != null && !inRowsByCustom) {
      throw new BadInputException(
          "The wavenumbers fit both the first and the last dimension of "
              + Faults.quote(matrix.name())
              + ". Say where the spectra lie with the option 'layout': columns for the first, rows for the last.");
    }
    Axes.Found axis = Objects.requireNonNull(across != null ? across : down);
    reading.axis(axis.values(), AxisUnit.of(Workspace.field(axis.name())));
    return open(across != null, 0);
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
      double[] axis = matrix.values().get().doubles(0, bands, inRows ? rows : 1);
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
    // MATLAB counts an image's pixels down its columns.
    int height = (int) shape[bandLast ? 0 : 1];
    int width = info.pixels() / height;
    return new PlacedCube(
        reading.image(width, height, bands),
        PlacedCube.bySpectrum(list, reading),
        pixel -> pixel % width * height + pixel / width);
  }
}
