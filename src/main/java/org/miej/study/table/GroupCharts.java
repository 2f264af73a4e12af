package org.miej.study.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.report.Chart.Series;
import org.miej.result.BlankedCube;
import org.miej.result.Result;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;
import org.miej.study.ComponentMaps;
import org.miej.study.Processing;
import org.miej.study.design.SpectrumGroups;

/** Charts of a table's spectra, with a colour for each group. Poor fits are left out. */
public final class GroupCharts {
  /** More lines would only cover each other. */
  private static final int MOST_DRAWN = 600;

  private final Cube spectra;
  private final Processing processing;
  private final List<String> groupOfRow;
  private final List<String> groups;
  private final int[] usable;

  /** The settings are those of {@link Processing}, and the column of groups. */
  public GroupCharts(Result result, Settings settings) {
    spectra = result.usable();
    processing = Processing.on(result.info(), settings);
    groupOfRow = SpectrumGroups.titles(result.info(), settings);
    groups = groupOfRow.stream().distinct().toList();
    BitSet blank = BlankedCube.blanks(spectra);
    usable = IntStream.range(0, groupOfRow.size()).filter(row -> !blank.get(row)).toArray();
  }

  /** Empty where the table names no groups. */
  public String group(int row) {
    return groupOfRow.get(row);
  }

  /** As {@code 0xRRGGBB}. */
  public int colour(int row) {
    return Chart.colour(groups.indexOf(group(row)));
  }

  /** The rows that {@link #all} has a line for, in its order: the same share of every group. */
  public int[] drawn() {
    int stride = (usable.length - 1) / MOST_DRAWN + 1;
    return groups.stream()
        .map(this::rowsOf)
        .flatMapToInt(
            rows -> IntStream.range(0, rows.length).filter(i -> i % stride == 0).map(i -> rows[i]))
        .toArray();
  }

  /** What a chart of so many spectra leaves out, in words. */
  public String caption(int shown) {
    int unusable = groupOfRow.size() - usable.length;
    return (shown < usable.length ? shown + " of " : "")
        + usable.length
        + (usable.length == 1 ? " spectrum" : " spectra")
        + (unusable > 0 ? "; " + unusable + " more empty or poorly fitted" : "");
  }

  /** A line for each spectrum. The first of each group has the group's name. */
  public Chart all() {
    List<Series> lines = new ArrayList<>();
    int[] rows = drawn();
    for (int i = 0; i < rows.length; i++) {
      boolean first = i == 0 || !group(rows[i]).equals(group(rows[i - 1]));
      lines.add(
          Series.line(spectrum(first ? legend(group(rows[i])) : "", rows[i]), colour(rows[i])));
    }
    return Chart.ofLines(caption(rows.length), processing.valueLabel(), lines);
  }

  /** Each group's mean, in a band of one standard deviation to either side. */
  public Chart means(Monitor monitor) {
    List<Series> lines = new ArrayList<>();
    List<Chart.Band> bands = new ArrayList<>();
    for (String group : groups) {
      int[] rows = rowsOf(group);
      if (rows.length > 0) {
        Axis axis = spectrum("", rows[0]).axis();
        SummaryStatistics[] byBand = statistics(rows, axis.size(), monitor);
        double[] mean = Doubles.of(axis.size(), band -> byBand[band].getMean());
        double[] deviation = Doubles.of(axis.size(), band -> byBand[band].getStandardDeviation());
        int rgb = colour(rows[0]);
        lines.add(Series.line(new Spectrum(legend(group), axis, mean), rgb));
        bands.add(
            new Chart.Band(
                Series.line(new Spectrum("", axis, Doubles.minus(mean, deviation)), rgb),
                Series.line(
                    new Spectrum("", axis, Doubles.of(mean.length, i -> mean[i] + deviation[i])),
                    rgb)));
      }
    }
    String title = "Mean and standard deviation of " + caption(usable.length);
    return Chart.ofLines(title, processing.valueLabel(), lines).withBands(bands);
  }

  /** A dot for each spectrum, at its scores on two components. */
  public Chart scores(ComponentMaps.Component across, ComponentMaps.Component up) {
    List<Series> dots = new ArrayList<>();
    for (String group : groups) {
      int[] rows = rowsOf(group);
      dots.add(
          new Series(
              legend(group),
              Doubles.of(rows.length, i -> across.scores()[rows[i]]),
              Doubles.of(rows.length, i -> up.scores()[rows[i]]),
              true,
              Chart.colour(groups.indexOf(group))));
    }
    return new Chart("scores", across.loading().name(), up.loading().name(), false, dots);
  }

  private SummaryStatistics[] statistics(int[] rows, int bands, Monitor monitor) {
    SummaryStatistics[] byBand = new SummaryStatistics[bands];
    Arrays.setAll(byBand, band -> new SummaryStatistics());
    for (int row : rows) {
      monitor.stopIfCancelled();
      double[] values = spectrum("", row).values();
      IntStream.range(0, bands)
          .filter(band -> Double.isFinite(values[band]))
          .forEach(band -> byBand[band].addValue(values[band]));
    }
    return byBand;
  }

  private Spectrum spectrum(String name, int row) {
    return processing.of(name, spectra.spectrum(row));
  }

  private int[] rowsOf(String group) {
    return Arrays.stream(usable).filter(row -> group(row).equals(group)).toArray();
  }

  private String legend(String group) {
    return groups.size() == 1
        ? group
        : (group.isEmpty() ? "no group" : group) + " (" + rowsOf(group).length + ")";
  }
}
