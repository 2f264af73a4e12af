package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;
import org.miej.study.NamedBands;
import org.miej.study.PeakHeights;
import org.miej.study.design.CellOrigin;
import org.miej.study.design.Group;

/**
 * A simulated study of spectra that need no correction. Lipid, sugar and nucleic acid each vary by
 * 10% from cell to cell; a cell has a baseline and noise of its own too.
 */
final class DrawnStudy {
  static final Axis AXIS =
      Axis.of(
          DoubleStream.concat(
                  Arrays.stream(Axis.even(1000, 1800, 101).toArray()),
                  Arrays.stream(Axis.even(2800, 3000, 26).toArray()))
              .toArray());

  private static final NamedBands BANDS = NamedBands.on(AXIS, Settings.DEFAULTS);
  private static final PeakHeights HEIGHTS = new PeakHeights(AXIS);
  private static final double[] PROTEIN = ProteinReference.spectrum().on(AXIS);
  private static final double[][] PARTS = {
    bands(1465, 10, 0.05, 1742, 11, 0.17, 2852, 9, 0.16, 2922, 13, 0.25),
    bands(1030, 16, 0.15, 1081, 14, 0.12, 1152, 12, 0.07),
    bands(1085, 18, 0.07, 1240, 20, 0.06, 1715, 12, 0.02)
  };
  private static final CellTable TABLE = new CellTable(AXIS, BANDS.columns(), List.of(), List.of());

  /**
   * How a group is drawn.
   *
   * @param byFile the standard deviation of each part between files
   * @param added to every cell's spectrum
   */
  record Recipe(int files, int cells, double lipid, double[] byFile, double[] added) {
    Recipe(int files, int cells, double lipid, double... byFile) {
      this(files, cells, lipid, byFile, new double[AXIS.size()]);
    }
  }

  private final Random random;
  private final double[][] days;

  /** With a spread between days, the nth file of each group is of the nth day. */
  DrawnStudy(int seed, double byDay) {
    random = new Random(new SplittableRandom(seed).nextLong());
    days = new double[byDay > 0 ? 20 : 0][];
    Arrays.setAll(days, day -> Doubles.of(PARTS.length, part -> byDay * random.nextGaussian()));
  }

  /** Lorentzians, each by its centre, half width and height. */
  static double[] bands(double... lines) {
    return Doubles.of(
        AXIS.size(),
        band ->
            IntStream.range(0, lines.length / 3)
                .mapToDouble(
                    i ->
                        lines[3 * i + 2]
                            / (1 + Math.pow((AXIS.at(band) - lines[3 * i]) / lines[3 * i + 1], 2)))
                .sum());
  }

  GroupCells group(String name, Recipe recipe) {
    Group group = new Group("", name);
    List<CellTable.Entry> cells = new ArrayList<>();
    for (int file = 0; file < recipe.files; file++) {
      double[] day = days.length > 0 ? days[file] : new double[PARTS.length];
      double[] amounts =
          Doubles.of(
              PARTS.length,
              part ->
                  (part == 0 ? recipe.lipid : 1)
                      * (1 + day[part] + recipe.byFile[part] * random.nextGaussian()));
      CellOrigin origin =
          new CellOrigin(group, "file " + file, days.length > 0 ? "day " + file : "");
      for (int cell = 0; cell < recipe.cells; cell++) {
        cells.add(cell(origin, amounts, recipe.added));
      }
    }
    return new GroupCells(group, cells);
  }

  private CellTable.Entry cell(CellOrigin origin, double[] amounts, double[] added) {
    double offset = 0.01 * random.nextGaussian();
    double wave = 0.005 * random.nextGaussian();
    double[] spectrum =
        Doubles.of(
            AXIS.size(),
            band ->
                PROTEIN[band]
                    + added[band]
                    + offset
                    + wave * Math.sin(AXIS.at(band) / 200)
                    + 0.002 * random.nextGaussian());
    for (int part = 0; part < PARTS.length; part++) {
      Doubles.add(
          spectrum,
          spectrum.length,
          amounts[part] * (1 + 0.1 * random.nextGaussian()),
          PARTS[part]);
    }
    MeasuredCell cell =
        new MeasuredCell(
            origin, 1, "", 0, 0, 1, 1, 0, 1, Map.of(), new Spectrum("", AXIS, spectrum));
    return new CellTable.Entry(
        cell, spectrum, BANDS.measure(spectrum), HEIGHTS.of(spectrum).tallest());
  }

  /** Each series has a control, and so many groups of the other recipe. */
  List<Differences> compare(Recipe control, Recipe other, int series, int groups) {
    List<Contrast> contrasts = new ArrayList<>();
    for (int i = 0; i < series; i++) {
      GroupCells first = group("control " + i, control);
      for (int j = 0; j < groups; j++) {
        contrasts.add(Contrast.of(first, group("drug " + j, other), 1));
      }
    }
    return compare(contrasts);
  }

  Differences compare(Recipe control, Recipe other) {
    return compare(control, other, 1, 1).get(0);
  }

  static List<Differences> compare(List<Contrast> contrasts) {
    return Differences.of(contrasts, TABLE, Monitor.SILENT);
  }

  static MeasureEffect measure(Differences found, String heading) {
    return found.measures().stream()
        .filter(one -> one.column().heading().equals(heading))
        .findFirst()
        .orElseThrow();
  }
}
