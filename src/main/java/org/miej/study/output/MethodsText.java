package org.miej.study.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.miej.io.disk.Names;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Marks;
import org.miej.result.Report;
import org.miej.run.CorrectionOptions;
import org.miej.spectra.Numbers;
import org.miej.spectra.Version;
import org.miej.study.BandColumn;
import org.miej.study.NamedBand;
import org.miej.study.Prose;
import org.miej.study.analysis.Analysis;
import org.miej.study.analysis.Contrast;
import org.miej.study.analysis.Differences;
import org.miej.study.analysis.GroupCells;
import org.miej.study.analysis.MeasuredCell;
import org.miej.study.analysis.SpectrumScan;
import org.miej.study.design.GroupSeries;

/** The paragraphs of a paper's methods section, filled in from the run, and their references. */
final class MethodsText {
  private static final String SAVITZKY =
      "Savitzky A, Golay MJE (1964). Smoothing and differentiation of data by simplified least squares procedures. Anal Chem 36, 1627-1639. doi:10.1021/ac60214a047";
  private static final String SMYTH =
      "Smyth GK (2004). Linear models and empirical Bayes methods for assessing differential expression in microarray experiments. Stat Appl Genet Mol Biol 3, article 3. doi:10.2202/1544-6115.1027";
  private static final String COCHRAN =
      "Cochran WG, Cox GM (1950). Experimental designs. Wiley, New York.";

  private final Analysis analysis;
  private final List<Report> runs;
  private final List<String> references = new ArrayList<>();

  private MethodsText(Analysis analysis) {
    this.analysis = analysis;
    runs = analysis.files().stream().map(file -> file.folder().report()).toList();
    runs.stream().flatMap(run -> run.citations().stream()).distinct().forEach(references::add);
  }

  /** Empty if no cell was measured. */
  static List<String> paragraphs(Analysis analysis, Settings settings) {
    if (analysis.table().rows().isEmpty()) {
      return List.of();
    }
    MethodsText text = new MethodsText(analysis);
    List<String> paragraphs = new ArrayList<>(List.of(text.correction(settings), text.measures()));
    if (!analysis.differences().isEmpty()) {
      paragraphs.add(text.design());
      paragraphs.add(text.statistics());
    }
    paragraphs.add("References");
    paragraphs.addAll(text.references);
    return paragraphs;
  }

  /** The optics and the prior that the files were corrected with, by their options' keys. */
  static Map<String, String> marks(Analysis analysis) {
    Map<String, String> marks = new LinkedHashMap<>();
    for (String key : Marks.KEYS) {
      List<String> values =
          analysis.files().stream()
              .map(file -> file.folder().report().marks().get(key))
              .filter(text -> !text.isEmpty())
              .distinct()
              .toList();
      if (!values.isEmpty()) {
        marks.put(key, String.join(" or ", values));
      }
    }
    return marks;
  }

  private String correction(Settings settings) {
    Map<String, String> options = marks(analysis);
    for (Option<?> option : CorrectionOptions.ALL) {
      if (!settings.isDefault(option)
          && !List.of(CorrectionOptions.METHOD, CorrectionOptions.THREADS).contains(option)) {
        // A path on the user's disk says nothing to a reader.
        options.putIfAbsent(
            option.key(), settings.file(option).map(Names::of).orElse(settings.text(option)));
      }
    }
    List<MeasuredCell> found =
        analysis.files().stream().flatMap(file -> file.cells().stream()).toList();

    return "Infrared spectra %s cm-1 were corrected for scattering with MieJ %s, method %s%s, with the same settings for all files. Spectra that MieJ did not flag as well corrected (%s%%) were left out.%s Of %s cells, %s were analysed."
        .formatted(
            analysis.table().axis().stretches().inWords(),
            Version.TEXT,
            runs.get(0).method(),
            options.isEmpty()
                ? ""
                : options.entrySet().stream()
                    .map(one -> one.getKey() + " " + one.getValue())
                    .collect(Collectors.joining(", ", " (", ")")),
            Numbers.rounded(100 * MeasuredCell.poorShare(found), 2),
            analysis.files().stream().anyMatch(file -> file.picture() != null)
                ? " Cells were outlined in the images, and each was represented by the mean of its pixels."
                : "",
            found.size(),
            analysis.table().rows().size());
  }

  private String measures() {
    List<BandColumn> columns = analysis.table().columns();
    List<String> sentences = new ArrayList<>();
    Function<BandColumn.Kind, List<NamedBand>> bands =
        kind ->
            columns.stream().filter(column -> column.kind() == kind).map(BandColumn::band).toList();
    if (columns.isEmpty()) {
      return "The spectra covered none of the named bands.";
    }
    sentences.add(
        "Band areas were taken above a straight line between their limits: %s cm-1."
            .formatted(
                Prose.all(
                    bands.apply(BandColumn.Kind.AREA).stream()
                        .map(band -> band.name() + " " + band.range())
                        .toList())));
    if (!bands.apply(BandColumn.Kind.AREA_RATIO).isEmpty()) {
      sentences.add(
          "Peak heights were taken above a rubber-band baseline, in the middle half of those limits. Areas and heights were divided by those of amide I.");
    }
    if (!bands.apply(BandColumn.Kind.POSITION).isEmpty()) {
      sentences.add(
          "Peak positions (%s) were those of a parabola through the highest point above a rubber-band baseline."
              .formatted(
                  Prose.all(
                      bands.apply(BandColumn.Kind.POSITION).stream()
                          .map(NamedBand::name)
                          .toList())));
    }
    return String.join(" ", sentences);
  }

  private String design() {
    List<String> sentences = new ArrayList<>();
    for (GroupSeries series : analysis.series()) {
      List<Differences> all = analysis.differencesIn(series);
      if (!all.isEmpty()) {
        sentences.add(
            "%s %s compared with %s."
                .formatted(
                    Prose.all(
                        all.stream()
                            .map(one -> sized(one.contrast().other(), one.contrast().pairs()))
                            .toList()),
                    all.size() > 1 ? "were each" : "was",
                    sized(analysis.cellsOf(series.control()), List.of())));
      }
    }
    sentences.add("The unit of replication was the one given as n, each counted once by its mean.");
    if (analysis.differences().stream().anyMatch(one -> !one.contrast().scope().isEmpty())) {
      sentences.add(
          "Where a group had only one file or replicate, differences hold for the cells measured, and were not replicated.");
    }
    return String.join(" ", sentences);
  }

  private static String sized(GroupCells group, List<String> pairs) {
    String units =
        pairs.isEmpty()
            ? Prose.count(group.units().size(), group.unit().word())
            : Prose.count(pairs.size(), "pair") + " of replicates";
    return "'%s' (n = %s%s)"
        .formatted(
            group.group().title(),
            units,
            group.unit() == GroupCells.Unit.CELL
                ? ""
                : "; " + Prose.count(group.cells().size(), "cell"));
  }

  private String statistics() {
    List<Contrast> contrasts = analysis.differences().stream().map(Differences::contrast).toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Besides those measures, every wavenumber was tested in the spectra, divided by their tallest fingerprint band, and in their second derivatives (Savitzky and Golay 1964; parabolas with Gaussian weights of standard deviation %s cm-1)."
            .formatted(
                Prose.all(SpectrumScan.SIGMAS_PER_CM.stream().map(Numbers::exact).toList())));
    references.add(SAVITZKY);
    if (contrasts.stream().anyMatch(one -> one.pairs().isEmpty())) {
      sentences.add(
          "Unpaired groups were compared by two-sided t-tests for unequal variances (Cochran and Cox 1950).");
      references.add(COCHRAN);
    }
    if (contrasts.stream().anyMatch(one -> !one.pairs().isEmpty())) {
      sentences.add("Paired groups were compared by two-sided paired t-tests.");
    }
    if (contrasts.stream()
        .flatMap(one -> Stream.of(one.control(), one.other()))
        .anyMatch(
            group ->
                group.unit() != GroupCells.Unit.CELL && group.files() < group.cells().size())) {
      sentences.add(
          "Variances between files or replicates were moderated by empirical Bayes (Smyth 2004), toward a multiple of what the variance of their cells predicts; outlying variances were not.");
      references.add(SMYTH);
    }
    sentences.add(
        "P-values and 95% confidence intervals were adjusted by Bonferroni's method for all comparisons, with 3% of risk for the ratios of areas, 1% for the heights and positions, and 1% for the wavenumbers.");
    if (contrasts.stream().anyMatch(one -> one.logSize() > 0)) {
      sentences.add(
          "They allow for a bias from residual scattering, in proportion to the logarithm of the ratio of the groups' median cell areas.");
    }
    return String.join(" ", sentences);
  }
}
