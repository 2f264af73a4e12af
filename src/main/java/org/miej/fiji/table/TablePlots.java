package org.miej.fiji.table;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.miej.fiji.ui.Pane;
import org.miej.fiji.ui.SpectraView;
import org.miej.io.table.SpectrumNames;
import org.miej.report.Chart.Series;
import org.miej.result.Result;
import org.miej.spectra.Cube;
import org.miej.spectra.Range;
import org.miej.study.table.GroupCharts;

/**
 * All of a table's spectra over each other, and below them the picked ones, as measured beside as
 * corrected. Used on the event thread.
 */
final class TablePlots {
  /** More would hide each other. */
  private static final int MOST_PICKED = 12;

  private final SpectraView all = new SpectraView("all", this::pickNearest);
  private final SpectraView before = new SpectraView("measured", (wavenumber, value) -> {});
  private final SpectraView after = new SpectraView("picked", (wavenumber, value) -> {});
  private final JPanel pair = new JPanel(new GridLayout(1, 0));
  private final JPanel panel = new JPanel(new GridLayout(2, 1));
  private final IntConsumer pick;
  private Optional<Shown> shown = Optional.empty();

  private record Shown(Result result, Optional<Cube> measured, GroupCharts charts) {}

  /** The consumer hears of a spectrum that is clicked on. */
  TablePlots(IntConsumer pick) {
    this.pick = pick;
    SpectraView.link(List.of(all, before, after));
    panel.add(all);
    panel.add(pair);
  }

  JComponent view() {
    return panel;
  }

  /** The measured spectra are those that the result was made from, if they are at hand. */
  void show(Result result, Optional<Cube> measured, GroupCharts charts) {
    shown = Optional.of(new Shown(result, measured, charts));
    pair.removeAll();
    measured.ifPresent(any -> pair.add(before));
    pair.add(after);
    pair.revalidate();
    List<Series> lines = charts.all().series();
    all.show(
        span(result), within -> pane(lines.stream().map(line -> line.within(within)).toList()));
    if (lines.isEmpty()) {
      all.setWaiting("No spectrum can be used. The list says why.");
    }
  }

  /** Puts a fault in place of the plots. */
  void fail(String text) {
    shown = Optional.empty();
    List.of(all, before, after).forEach(SpectraView::clear);
    all.setWaiting(text);
  }

  void showPicked(int[] picked) {
    int[] rows = Arrays.stream(picked).limit(MOST_PICKED).toArray();
    shown.ifPresent(
        table -> {
          Cube own = table.result.spectra();
          String kind = table.result.isCorrected() ? "Corrected: " : "";
          all.highlight(lines(table, own, rows, "", span(table.result)));
          after.show(span(table.result), within -> pane(lines(table, own, rows, kind, within)));
          table.measured.ifPresent(
              raw ->
                  before.show(
                      span(table.result),
                      within -> pane(lines(table, raw, rows, "Measured: ", within))));
        });
  }

  /** The first line is named for all. */
  private static List<Series> lines(Shown table, Cube cube, int[] rows, String kind, Range within) {
    List<Series> lines = new ArrayList<>();
    for (int row : rows) {
      String name = lines.isEmpty() ? kind + nameOf(table.result, rows) : "";
      lines.add(
          Series.line(
              name,
              cube.info().requireAxis(),
              cube.spectrum(row),
              within,
              table.charts.colour(row)));
    }
    return lines;
  }

  private static String nameOf(Result result, int[] rows) {
    return rows.length > 1
        ? (rows.length == MOST_PICKED ? "the first " : "") + rows.length + " picked spectra"
        : SpectrumNames.of(result.info()).apply(rows[0])
            + (result.isPoorFit(rows[0]) ? " (poor fit)" : "");
  }

  private static List<Pane> pane(List<Series> lines) {
    return List.of(new Pane(1, lines, List.of()));
  }

  private static Range span(Result result) {
    return result.info().requireAxis().range();
  }

  private void pickNearest(double wavenumber, double value) {
    shown.ifPresent(
        table -> {
          Cube cube = table.result.spectra();
          int band = cube.info().requireAxis().nearest(wavenumber);
          Arrays.stream(table.charts.drawn())
              .boxed()
              .min(Comparator.comparingDouble(row -> Math.abs(cube.spectrum(row)[band] - value)))
              .ifPresent(pick::accept);
        });
  }
}
