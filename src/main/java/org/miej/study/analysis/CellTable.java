package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Resampler;
import org.miej.study.BandColumn;
import org.miej.study.NamedBand;
import org.miej.study.NamedBands;
import org.miej.study.PeakHeights;
import org.miej.study.design.Group;

/**
 * The usable cells of a study, with their spectra on one axis and their bands measured.
 *
 * @param missing the usual bands that the axis does not cover
 */
public record CellTable(
    Axis axis, List<BandColumn> columns, List<NamedBand> missing, List<Entry> rows) {
  /**
   * A cell with a value for each wavenumber, and for each column.
   *
   * @param tallest the height of its tallest band
   */
  public record Entry(MeasuredCell cell, double[] spectrum, double[] bands, double tallest) {
    /** The spectrum, whatever the amount of matter. */
    public double[] normalised() {
      return Doubles.times(spectrum, 1 / tallest);
    }
  }

  static CellTable of(List<MeasuredFile> files, Settings settings, Consumer<String> warn) {
    List<Axis> axes =
        files.stream().filter(MeasuredFile::hasUsableCell).map(MeasuredFile::axis).toList();
    if (axes.isEmpty()) {
      return new CellTable(Axis.of(0), List.of(), List.of(), List.of());
    }
    Axis axis = SharedAxis.of(axes, warn);
    NamedBands bands = NamedBands.on(axis, settings);
    PeakHeights heights = new PeakHeights(axis);
    Copies copies = new Copies();
    List<Entry> rows = new ArrayList<>();
    for (MeasuredFile file : files) {
      UnaryOperator<double[]> resampled =
          file.axis().equals(axis) ? values -> values : new Resampler(file.axis(), axis)::apply;
      for (MeasuredCell cell : file.cells()) {
        if (cell.isUsable() && copies.counts(cell)) {
          double[] spectrum = resampled.apply(cell.spectrum().values());
          PeakHeights.Curve curve = heights.of(spectrum);
          rows.add(new Entry(cell, spectrum, bands.measure(spectrum, curve), curve.tallest()));
        }
      }
    }
    copies.warn(warn);
    return new CellTable(axis, bands.columns(), bands.missing(), rows);
  }

  /** The places of the columns that do not depend on how much matter a cell has. */
  public int[] measures() {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).kind() != BandColumn.Kind.AREA)
        .toArray();
  }

  /** The normalised spectra. */
  public CellFeatures spectra() {
    return new CellFeatures(axis.size(), Entry::normalised);
  }

  /** A group's cells, if it has any. */
  public GroupCells group(Group group) {
    return new GroupCells(
        group, rows.stream().filter(row -> row.cell().origin().group().equals(group)).toList());
  }
}
