package org.miej.study.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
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
  private static final int MOST_DRAWN = 1000;

  private final Cube spectra;
  private final Processing processing;
  private final List<String> groupOfRow;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final int usable;

  /** The rows are those with a spectrum that can be used. */
  private record Group(String title, int rgb, List<Integer> rows) {}

  /** The settings are those of {@link Processing}, and the column of groups. */
  public GroupCharts(Result result, Settings settings) {
    spectra = result.usable();
    processing = Processing.on(result.info(), settings);
    groupOfRow = SpectrumGroups.titles(result.info(), settings);

    BitSet blank = BlankedCube.blanks(spectra);
    usable = groupOfRow.size() - blank.cardinality();
    for (int row = 0; row < groupOfRow.size(); row++) {
      Group group =
          groups.computeIfAbsent(
              group(row),
              title -> new Group(title, Chart.colour(groups.size()), new ArrayList<>()));
      if (!blank.get(row)) {
        group.rows.add(row);
      }
    }
  }

  /** Empty where the table names no groups. */
  public String group(int row) {
    return groupOfRow.get(row);
  }

  /** As {@code 0xRRGGBB}. */
  public int colour(int row) {
    return Objects.requireNonNull(groups.get(group(row))).rgb;
  }

  /** The rows that {@link #all} has a line for: the same share of every group. */
  public int[] drawn() {
    return groups.values().stream().flatMapToInt(this::drawn).toArray();
  }

  /** What a chart of so many spectra leaves out, in words. */
  public String caption(int shown) {
    int unusable = groupOfRow.size() - usable;
    return (shown < usable ? shown + " of " : "")
        + usable
        + (usable == 1 ? " spectrum" : " spectra")
        + (unusable > 0 ? "; " + unusable + " more empty or poorly fitted" : "");
  }

  /** A line for each spectrum. The first of each group has the group's name. */
  public Chart all() {
    List<Series> lines = new ArrayList<>();
    for (Group group : groups.values()) {
      drawn(group)
          .mapToObj(row -> spectrum(row == group.rows.get(0) ? legend(group) : "", row))
          .forEach(spectrum -> lines.add(Series.line(spectrum, group.rgb)));
    }
    return Chart.ofLines(caption(lines.size()), processing.valueLabel(), lines);
  }

  /** Each group's mean, in a band of one standard deviation to either side. */
  public Chart means(Monitor monitor) {
    List<Series> lines = new ArrayList<>();
    List<Chart.Band> bands = new ArrayList<>();
    for (Group group : groups.values()) {
      if (!group.rows.isEmpty()) {
        Axis axis = spectrum("", group.rows.get(0)).axis();
        SummaryStatistics[] byBand = statistics(group.rows, axis.size(), monitor);
        double[] mean = Doubles.of(axis.size(), band -> byBand[band].getMean());
        IntFunction<Series> edge =
            side ->
                Series.line(
                    new Spectrum(
                        "",
                        axis,
                        Doubles.of(
                            mean.length,
                            band -> mean[band] + side * byBand[band].getStandardDeviation())),
                    group.rgb);
        lines.add(Series.line(new Spectrum(legend(group), axis, mean), group.rgb));
        bands.add(new Chart.Band(edge.apply(-1), edge.apply(1)));
      }
    }
    String title = "Mean and standard deviation of " + caption(usable);
    return Chart.ofLines(title, processing.valueLabel(), lines).withBands(bands);
  }

  /** A dot for each spectrum, at its scores on two components. */
  public Chart scores(ComponentMaps.Component across, ComponentMaps.Component up) {
    List<Series> dots = new ArrayList<>();
    for (Group group : groups.values()) {
      double[] x = group.rows.stream().mapToDouble(row -> across.scores()[row]).toArray();
      double[] y = group.rows.stream().mapToDouble(row -> up.scores()[row]).toArray();
      dots.add(new Series(legend(group), x, y, true, group.rgb));
    }
    return new Chart("scores", across.loading().name(), up.loading().name(), false, dots);
  }

  private IntStream drawn(Group group) {
    int stride = (usable - 1) / MOST_DRAWN + 1;
    return IntStream.iterate(0, i -> i < group.rows.size(), i -> i + stride).map(group.rows::get);
  }

  private SummaryStatistics[] statistics(List<Integer> rows, int bands, Monitor monitor) {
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

  private String legend(Group group) {
    String title = group.title.isEmpty() ? "no group" : group.title;
    return groups.size() == 1 ? group.title : title + " (" + group.rows.size() + ")";
  }
}
