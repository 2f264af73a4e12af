package org.miej.study.groups;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.report.HtmlPage;
import org.miej.report.HtmlReport;
import org.miej.report.ObjectPicture;
import org.miej.report.Ticks;
import org.miej.result.Marks;
import org.miej.result.Report;
import org.miej.run.CorrectionOptions;
import org.miej.run.folder.FolderRun;

/** The page of a study: the answer and its caveats first, and then the evidence. */
final class StudyPage {
  private final HtmlPage page;
  private final Analysis analysis;
  private final StudyCharts charts;

  private StudyPage(String title, Analysis analysis) {
    page = new HtmlPage(title);
    this.analysis = analysis;
    charts = new StudyCharts(analysis.table(), analysis.groups());
  }

  static String of(String title, Analysis analysis, Path folder, Settings settings) {
    StudyPage study = new StudyPage(title, analysis);
    study.page.heading("Finding");
    analysis.findings().forEach(study.page::paragraph);
    analysis.warnings().forEach(study.page::warning);
    study.groups();
    if (analysis.table().ratios().length > 0) {
      study.ratios();
    }
    if (!analysis.groups().isEmpty()) {
      study.spectra();
      study.components();
    }
    study.pictures(folder);
    study.settings(settings);
    return study.page.toString();
  }

  private void groups() {
    page.heading("Groups");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Group", "Files", "Cells", "Unit of replication", "Median area", "Noise", "Poor fits"));
    for (Confounders one : analysis.confounders()) {
      GroupCells group = analysis.table().group(one.group());
      int cells = group.cells().size();
      rows.add(
          List.of(
              one.group(),
              Integer.toString(group.files().size()),
              cells + (cells < one.found() ? " of " + one.found() : ""),
              group.isReplicated() ? "file" : cells > 0 ? "cell" : "",
              one.sizeText(),
              one.noiseText(),
              one.poorText()));
    }
    page.table(rows);
    page.paragraph(
        "A cell's spectrum is the mean of its pixels with a good fit (status 0). Poor fits are the share of the cells' pixels that are left out. Noise is the median of the map rmse, in absorbance.");
  }

  private void ratios() {
    page.heading("Band ratios");
    for (Contrast contrast : analysis.contrasts()) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          List.of(
              "Ratio",
              contrast.control().name(),
              contrast.other().name(),
              "Difference (95% interval)",
              "As a share of " + contrast.control().name(),
              "Verdict"));
      contrast.effects().forEach((ratio, effect) -> rows.add(row(ratio, effect, contrast)));
      page.table(rows);
      page.paragraph("");
    }
    if (!analysis.contrasts().isEmpty()) {
      page.paragraph(
          "Where a group has several files, each file's mean counts once, however many cells it has. The intervals are widened so that all hold together with about 95% confidence, and further where the groups' cells differ in size. A difference is clear if its interval leaves out zero.");
    }
    Arrays.stream(analysis.table().ratios()).forEach(column -> charts.boxes(column).appendTo(page));
    page.paragraph(
        "A box holds the middle half of the cells, and its bar is their median. Whiskers reach the last cell within 1.5 box lengths. Black dots are the files' means.");
  }

  private static List<String> row(String ratio, Effect effect, Contrast contrast) {
    return List.of(
        ratio,
        number(effect.control()),
        number(effect.mean()),
        interval(effect, 1, ""),
        interval(effect, effect.percent(1), "%"),
        contrast.verdict(effect));
  }

  private void spectra() {
    page.heading("Spectra");
    page.shadedChart(charts.means(), "± 1 SD of the cells");
    for (Contrast contrast : analysis.contrasts()) {
      page.shadedChart(charts.difference(contrast), "95% interval at each wavenumber");
    }
    if (!analysis.contrasts().isEmpty()) {
      page.paragraph(
          "By chance alone, the interval leaves out zero at one wavenumber in twenty. Take a band that stands out here as a question for the next experiment.");
    }
  }

  private void components() {
    page.heading("Principal components");
    List<Chart> plots = charts.components();
    plots.forEach(chart -> page.chart(chart, 2));
    page.paragraph(
        plots.isEmpty()
            ? "A PCA needs at least three different cells."
            : "A dot is a cell, whose spectrum was centred and scaled to unit length. The PCA is not told the groups, and it is no test: cells may cluster by file.");
  }

  private void pictures(Path folder) {
    if (analysis.files().stream().allMatch(file -> file.picture() == null)) {
      return;
    }
    page.heading("Cells");
    page.paragraph(
        "The numbers are those of objects.csv. Brighter pixels absorb more, and orange ones are left out. A title leads to that file's own report.");
    for (MeasuredFile file : analysis.files()) {
      ObjectPicture picture = file.picture();
      if (picture != null) {
        picture.appendTo(
            page,
            file.member().title(),
            folder.relativize(file.folder().path().resolve(HtmlReport.NAME)));
      }
    }
  }

  private void settings(Settings settings) {
    page.heading("Settings");
    Map<String, String> pairs = new LinkedHashMap<>();
    for (Option<?> option : FolderRun.ALL_OPTIONS) {
      if (CorrectionOptions.BASIC.contains(option) || !settings.isDefault(option)) {
        pairs.put(option.key(), settings.text(option));
      }
    }
    List<Report> runs = analysis.files().stream().map(file -> file.folder().report()).toList();
    for (String key : Marks.KEYS) {
      List<String> values =
          runs.stream()
              .map(run -> run.marks().get(key))
              .filter(text -> !text.isEmpty())
              .distinct()
              .toList();
      if (!values.isEmpty()) {
        pairs.put(key, String.join(", ", values));
      }
    }
    page.pairs(pairs);
    if (!analysis.table().columns().isEmpty()) {
      page.paragraph(
          analysis.table().columns().stream()
              .filter(column -> !column.ratio())
              .map(column -> column.band().name() + " " + column.band().range())
              .collect(
                  Collectors.joining(
                      ", ",
                      "A band is measured as its area above the line between its limits: ",
                      " 1/cm.")));
    }
    runs.stream()
        .flatMap(run -> run.citations().stream())
        .distinct()
        .forEach(text -> page.paragraph("Cite: " + text));
  }

  private static String interval(Effect effect, double factor, String unit) {
    if (!Double.isFinite(effect.difference() * factor)) {
      return "";
    }
    return signed(effect.difference() * factor)
        + unit
        + (effect.hasInterval()
            ? " (%s to %s)"
                .formatted(
                    signed(effect.low() * factor) + unit, signed(effect.high() * factor) + unit)
            : "");
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + Ticks.label(value, 2);
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Ticks.label(value, 3) : "";
  }
}
