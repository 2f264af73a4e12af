package org.miej.study.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.miej.correct.MapSpec;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Monitor;

class GroupChartsTest {
  private static final Column NAMES =
      new Column("name", List.of("a_1", "b_1", "a_2", "a_3", "b_2", "b_3"));

  /** The middle band of a row is its number from 1; the last is a poor fit. */
  private static Result table(Column... columns) {
    int count = columns[0].values().size();
    float[][] spectra = new float[count][];
    Arrays.setAll(spectra, row -> new float[] {0, row + 1, 0});
    float[] status = new float[count];
    status[count - 1] = 4;
    return new Result(
        new ArrayCube(CubeInfo.list(count, Axis.of(1000, 1002, 1004), List.of(columns)), spectra),
        Map.of(MapSpec.STATUS, status),
        Report.ofInput(""));
  }

  private static List<String> legend(Chart chart) {
    return chart.series().stream().map(Chart.Series::name).toList();
  }

  @Test
  void meansAndDeviationsLeavePoorFitsOut() {
    Chart means = new GroupCharts(table(NAMES), Settings.DEFAULTS).means(Monitor.SILENT);
    assertThat(legend(means)).containsExactly("a (3)", "b (2)");
    assertThat(means.series().get(1).y()).containsExactly(0, 3.5, 0);
    assertThat(means.bands().get(1).high().y()[1]).isCloseTo(3.5 + Math.sqrt(4.5), within(1e-9));
    assertThat(means.title()).endsWith("5 spectra; 1 more empty or poorly fitted");
  }

  @Test
  void aColumnBeatsTheNamesAndSeriesKeepGroupsApart() {
    Column dish = new Column("Dish", List.of("x", "x", "y", "y", "y", "y"));
    Column series = new Column("series", List.of("1", "2", "1", "1", "1", "1"));
    Settings byDish = Settings.of("group-column", "dish");
    assertThat(legend(new GroupCharts(table(NAMES, dish), byDish).all()))
        .containsExactly("x (2)", "", "y (3)", "", "");
    assertThat(legend(new GroupCharts(table(NAMES, dish, series), byDish).means(Monitor.SILENT)))
        .containsExactly("1/x (1)", "2/x (1)", "1/y (3)");
    assertThatThrownBy(
            () -> new GroupCharts(table(NAMES, dish), Settings.of("group-column", "day")))
        .hasMessageContaining("no column 'day'", "Dish");
  }

  @Test
  void ofManySpectraEveryGroupIsStillDrawn() {
    Column groups =
        new Column(
            "group",
            IntStream.range(0, 2000).mapToObj(row -> row == 7 ? "rare" : "usual").toList());
    Chart all = new GroupCharts(table(groups), Settings.DEFAULTS).all();
    assertThat(legend(all)).hasSizeLessThan(1010).contains("rare (1)", "usual (1998)");
    assertThat(all.title()).startsWith(all.series().size() + " of 1999 spectra");
  }
}
