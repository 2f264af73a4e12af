package org.miej.study.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.miej.io.disk.Names;
import org.miej.report.BoxPlot;
import org.miej.report.Chart;
import org.miej.report.SvgChart;
import org.miej.spectra.Axis;
import org.miej.spectra.Range;
import org.miej.study.BandColumn;
import org.miej.study.PeakHeights;
import org.miej.study.analysis.Analysis;
import org.miej.study.analysis.CellTable;
import org.miej.study.analysis.Differences;
import org.miej.study.analysis.FeatureTests;
import org.miej.study.analysis.StrikingBands;
import org.miej.study.design.GroupSeries;

/** Draws every figure of a study once, for the page and as a file. */
final class StudyFigures {
  static final String FOLDER = "figures";

  private static final double CLOSE_UP_PER_CM = 90;
  private static final int LONGEST_NAME = 80;

  /** Where on the page a figure goes. */
  enum Section {
    BANDS,
    MEASURES,
    WHOLE,
    FINGERPRINT,
    COMPONENTS
  }

  /** A drawing, with the name of its file. */
  record Figure(Section section, String file, String caption, String svg) {}

  private final Analysis analysis;
  private final List<Figure> figures = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private StudyFigures(Analysis analysis) {
    this.analysis = analysis;
  }

  static List<Figure> of(Analysis analysis) {
    StudyFigures all = new StudyFigures(analysis);
    CellTable table = analysis.table();
    List<StudyCharts> charts = new ArrayList<>();
    for (GroupSeries series : analysis.series()) {
      if (!analysis.usableIn(series).isEmpty()) {
        StudyCharts own = new StudyCharts(table, series.control(), analysis.usableIn(series));
        charts.add(own);
        all.addSpectra(series, own);
        all.addComponents(series, own);
      }
    }
    for (int column : table.measures()) {
      BandColumn measure = table.columns().get(column);
      List<BoxPlot.Box> boxes = charts.stream().flatMap(one -> one.boxes(column).stream()).toList();
      all.add(
          Section.MEASURES,
          measure.band().name() + " " + measure.kind().word(),
          "",
          new BoxPlot(measure.heading(), boxes).forPaper());
    }
    return all.figures;
  }

  private void addSpectra(GroupSeries series, StudyCharts charts) {
    List<double[]> meanSpectra = charts.meanSpectra();
    Function<Range, Chart> means = charts.means(meanSpectra);
    Function<Range, Chart> derivatives = charts.derivatives(meanSpectra);
    String ofMeans = "Mean spectra" + (charts.isShaded() ? ", ± 1 SD of the cells" : "");
    List<Differences> differences = analysis.differencesIn(series);
    for (int place : StrikingBands.clearIn(differences)) {
      long at = Math.round(differences.get(0).places().get(place).wavenumber());
      Range near = new Range(at - CLOSE_UP_PER_CM, at + CLOSE_UP_PER_CM);

      add(
          Section.BANDS,
          series.name() + " band " + at,
          "Around " + at + " 1/cm. " + ofMeans + ".",
          means.apply(near));
      add(
          Section.BANDS,
          series.name() + " band " + at + " derivative",
          "Second derivatives: bands point down.",
          derivatives.apply(near));
    }
    addZoomed(series.name() + " spectra", ofMeans + ".", means);
    addZoomed(series.name() + " derivative", "Their second derivatives.", derivatives);
    FeatureTests spectra =
        new FeatureTests(
            analysis.table().spectra(), differences.stream().map(Differences::contrast).toList());
    for (Differences one : differences) {
      addZoomed(
          "difference " + one.group().title(),
          "Difference, with its 95% interval at each wavenumber.",
          charts.difference(one.contrast(), spectra));
    }
  }

  private void addZoomed(String name, String caption, Function<Range, Chart> chart) {
    Axis axis = analysis.table().axis();
    add(Section.WHOLE, name, caption, chart.apply(axis.range()));
    if (axis.min() < PeakHeights.FINGERPRINT.high()
        && axis.max() > PeakHeights.FINGERPRINT.high()) {
      add(
          Section.FINGERPRINT,
          name + " fingerprint",
          caption,
          chart.apply(PeakHeights.FINGERPRINT));
    }
  }

  private void addComponents(GroupSeries series, StudyCharts charts) {
    for (Chart chart : charts.components()) {
      add(Section.COMPONENTS, series.name() + " pca " + chart.title(), chart.title() + ".", chart);
    }
  }

  private void add(Section section, String name, String caption, Chart chart) {
    add(section, name, caption, SvgChart.forPaper(chart));
  }

  /** A file's name is one that every system allows, and tells from the others. */
  private void add(Section section, String name, String caption, String svg) {
    String plain =
        name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip().replace(' ', '-');
    String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));

    figures.add(new Figure(section, Names.unused(stem, names) + ".svg", caption, svg));
  }
}
