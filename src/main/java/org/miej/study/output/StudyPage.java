package org.miej.study.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.HtmlPage;
import org.miej.report.HtmlReport;
import org.miej.report.ObjectPicture;
import org.miej.run.CorrectionOptions;
import org.miej.run.folder.FolderRun;
import org.miej.study.Prose;
import org.miej.study.analysis.Analysis;
import org.miej.study.analysis.Confounders;
import org.miej.study.analysis.Contrast;
import org.miej.study.analysis.Differences;
import org.miej.study.analysis.Findings;
import org.miej.study.analysis.GroupCells;
import org.miej.study.analysis.MeasureEffect;
import org.miej.study.analysis.MeasuredFile;
import org.miej.study.output.StudyFigures.Section;
import org.miej.study.stats.Effect;

/** The page of a study: the answer and its caveats first, and then the evidence. */
final class StudyPage {
  /** Of the sentences for all series; the grid says the rest. */
  private static final int MOST_SENTENCES = 4;

  /** With more contrasts than this, their tables start folded. */
  private static final int MOST_UNFOLDED = 2;

  private static final int MOST_BANDS = 8;

  /** A section links to further figures, so that a large study's page still opens quickly. */
  private static final int MOST_SHOWN = 40;

  private final HtmlPage page;
  private final Analysis analysis;
  private final List<StudyFigures.Figure> figures;
  private final Path folder;

  private StudyPage(
      String title, Analysis analysis, List<StudyFigures.Figure> figures, Path folder) {
    page = new HtmlPage(title);
    this.analysis = analysis;
    this.figures = figures;
    this.folder = folder;
  }

  static String of(
      String title,
      Analysis analysis,
      List<StudyFigures.Figure> figures,
      Path folder,
      Settings settings) {
    StudyPage study = new StudyPage(title, analysis, figures, folder);
    study.answer();
    if (!analysis.differences().isEmpty()) {
      study.foundBands();
    }
    if (analysis.table().measures().length > 0) {
      study.measures();
    }
    if (!analysis.table().rows().isEmpty()) {
      study.spectra();
      study.components();
    }
    study.groups();
    study.files();
    study.methods(settings);
    return study.page.toString();
  }

  private void answer() {
    int each = Math.max(1, MOST_SENTENCES / analysis.series().size());
    analysis.series().stream()
        .flatMap(series -> Findings.of(analysis, series).stream().limit(each))
        .distinct()
        .forEach(page::lead);
    if (!analysis.differences().isEmpty()) {
      page.grid(new EffectGrid(analysis).rows());
      page.caption(EffectGrid.CAPTION);
    }
    analysis.warnings().forEach(page::warning);
  }

  private void foundBands() {
    page.heading("The whole spectrum");
    if (analysis.differences().stream().allMatch(one -> one.bands().isEmpty())) {
      page.paragraph(
          "No wavenumber differs clearly, in the spectrum or its second derivative. With so many to test, that takes more files than a named band does.");
      return;
    }
    show(Section.BANDS);
    for (Differences one : analysis.differences()) {
      if (!one.bands().isEmpty()) {
        fold(
            one,
            List.of("1/cm", "Seen in", "Difference (interval)", "Adjusted p", "Usually"),
            one.bands().stream()
                .limit(MOST_BANDS)
                .map(
                    band ->
                        List.of(
                            Long.toString(Math.round(band.wavenumber())),
                            band.seenIn(),
                            EffectText.interval(band.effect(), band::scaled, ""),
                            EffectText.pValue(band.pValue()),
                            band.assignment())));
      }
    }
    page.caption(
        "The most striking come first, and bands.csv has all. A difference is in units of the control's strongest band. A band that moves is stronger on one side and weaker on the other. What shows in the spectrum alone is broad, and may be baseline. An assignment is a hint, and no proof.");
  }

  private void measures() {
    page.heading("Named bands");
    for (Differences one : analysis.differences()) {
      fold(
          one,
          List.of(
              "Measure",
              "Control",
              "Group",
              "Difference (interval)",
              "As a share",
              "Adjusted p",
              "Verdict"),
          one.measures().stream().map(measure -> row(measure, one.contrast())));
    }
    page.caption(
        "All intervals and p-values of this page hold together, with 95% confidence. A difference is clear if its interval leaves out zero. A box holds the middle half of the cells, and its bar is their median. Whiskers reach the last cell within 1.5 box lengths. Black dots are the means of files or replicates.");
    show(Section.MEASURES);
  }

  private static List<String> row(MeasureEffect measure, Contrast contrast) {
    Effect effect = measure.effect();
    return List.of(
        measure.column().heading(),
        EffectText.number(effect.control().value()),
        EffectText.number(effect.other().value()),
        EffectText.interval(effect, value -> value, ""),
        measure.hasShare() ? EffectText.interval(effect, measure::percent, "%") : "",
        EffectText.pValue(measure.pValue()),
        contrast.verdict(effect));
  }

  private void fold(Differences one, List<String> titles, Stream<List<String>> rows) {
    page.fold(
        "'%s' against '%s', by %s"
            .formatted(one.group().title(), one.control().title(), one.contrast().unit()),
        analysis.differences().size() <= MOST_UNFOLDED,
        () -> page.table(Stream.concat(Stream.of(titles), rows).toList()));
  }

  private void spectra() {
    page.heading("Spectra");
    if (has(Section.FINGERPRINT)) {
      page.zoom(
          "Zoom to the fingerprint", () -> show(Section.FINGERPRINT), () -> show(Section.WHOLE));
    } else {
      show(Section.WHOLE);
    }
    page.caption(
        "Each cell's spectrum is divided by its tallest band in the fingerprint. By chance alone, the interval of a difference leaves out zero at one wavenumber in twenty: only the bands listed above are findings.");
  }

  private void components() {
    page.heading("Principal components");
    show(Section.COMPONENTS);
    page.caption(
        has(Section.COMPONENTS)
            ? "A dot is a cell, whose spectrum was centred and scaled to unit length. The PCA is not told the groups, and it is no test: cells may cluster by file."
            : "A PCA needs at least three different cells.");
  }

  private boolean has(Section section) {
    return figures.stream().anyMatch(figure -> figure.section() == section);
  }

  private void show(Section section) {
    List<StudyFigures.Figure> all =
        figures.stream().filter(figure -> figure.section() == section).toList();
    for (int i = 0; i < all.size(); i++) {
      StudyFigures.Figure figure = all.get(i);
      Path file = Path.of(StudyFigures.FOLDER, figure.file());
      if (i < MOST_SHOWN) {
        page.figure(figure.svg(), figure.caption(), file);
      } else {
        page.link(figure.file(), file);
      }
    }
  }

  private void groups() {
    page.heading("Groups");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Group",
            "Files",
            "Cells",
            "Units of replication",
            "Median area",
            "Noise over signal",
            "Poor fits"));
    for (Confounders one : analysis.confounders().values()) {
      GroupCells group = analysis.cellsOf(one.group());
      int cells = group.cells().size();
      rows.add(
          List.of(
              one.group().title(),
              Integer.toString(group.files()),
              cells + (cells < one.found() ? " of " + one.found() : ""),
              cells > 0 ? Prose.count(group.units().size(), group.unit().word()) : "",
              one.sizeText(),
              one.noiseText(),
              one.poorText()));
    }
    page.table(rows);
    page.caption(
        "A cell's spectrum is the mean of its pixels with a good fit (status 0). Poor fits are the share of the cells' pixels that are left out. Noise is the map rmse over the cell's absorbance.");
  }

  private void files() {
    page.heading("Files");
    page.caption(
        "Each name leads to that file's own report. In a picture the numbers are those of objects.csv, brighter pixels absorb more, and orange ones are left out.");
    for (MeasuredFile file : analysis.files()) {
      Path report = folder.relativize(file.folder().path().resolve(HtmlReport.NAME));
      ObjectPicture picture = file.picture();
      if (picture == null) {
        page.link(file.member().title(), report);
      } else {
        picture.appendTo(page, file.member().title(), report);
      }
    }
  }

  private void methods(Settings settings) {
    page.heading("Methods");
    Map<String, String> pairs = new LinkedHashMap<>();
    for (Option<?> option : FolderRun.ALL_OPTIONS) {
      if (CorrectionOptions.BASIC.contains(option) || !settings.isDefault(option)) {
        pairs.put(option.key(), settings.text(option));
      }
    }
    pairs.putAll(MethodsText.marks(analysis));
    page.pairs(pairs);
    MethodsText.paragraphs(analysis, settings).forEach(page::paragraph);
  }
}
