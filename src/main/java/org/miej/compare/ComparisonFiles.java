package org.miej.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.io.CsvWriter;
import org.miej.io.Formats;
import org.miej.json.JsonText;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.report.HtmlPage;
import org.miej.report.HtmlReport;
import org.miej.result.store.FileSet;
import org.miej.run.CorrectionOptions;
import org.miej.spectra.Numbers;
import org.miej.spectra.Version;

/** The result folder of a comparison. Making this checks that the folder may be written. */
public final class ComparisonFiles {
  private static final int FORMAT_VERSION = 1;
  private static final String TABLE = "comparison.csv";
  private static final String SCORES = "pca.csv";
  private static final String REPORT = "report.json";

  private final FileSet files;

  public ComparisonFiles(Path folder, boolean overwrite, List<Path> inputs) {
    List<String> names = new ArrayList<>();
    CorrectionOptions.METHOD.words().forEach(method -> names.add(spectraOf(method)));
    names.addAll(List.of(SCORES, TABLE, HtmlReport.NAME, REPORT));
    files = new FileSet(folder, names, overwrite, inputs);
  }

  /** The figures as text, under a header row. */
  public static List<List<String>> table(Comparison comparison) {
    List<String> header = new ArrayList<>(List.of("method"));
    header.addAll(comparison.columns());
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (ComparisonRow entry : comparison.entries()) {
      List<String> row = new ArrayList<>(List.of(entry.name()));
      for (String column : comparison.columns()) {
        double value = entry.figure(column);
        row.add(Double.isNaN(value) ? "-" : Numbers.rounded(value, value >= 1000 ? 5 : 3));
      }
      rows.add(row);
    }
    return rows;
  }

  public void write(Comparison comparison) {
    files.write(
        stage -> {
          for (ComparisonRow method : comparison.methods()) {
            Formats.write(method.cube(), stage.resolve(spectraOf(method.name())));
          }
          figures(comparison, stage.resolve(TABLE));
          scores(comparison, stage.resolve(SCORES));
          Files.writeString(stage.resolve(HtmlReport.NAME), page(comparison));
          Files.writeString(stage.resolve(REPORT), JsonText.of(report(comparison)));
        });
  }

  private static String spectraOf(String method) {
    return "corrected-" + method + ".csv";
  }

  private static void figures(Comparison comparison, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row(table(comparison).get(0));
      for (ComparisonRow entry : comparison.entries()) {
        List<Object> row = new ArrayList<>(List.of(entry.name()));
        comparison.columns().forEach(name -> row.add((float) entry.figure(name)));
        csv.row(row);
      }
      csv.commit();
    }
  }

  private static void scores(Comparison comparison, Path file) {
    List<String> names = comparison.input().cube().info().names();
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row("method", "name", "pc1", "pc2");
      for (ComparisonRow entry : comparison.entries()) {
        for (int i = 0; i < names.size(); i++) {
          csv.row(
              entry.name(),
              names.get(i),
              (float) entry.scores().first()[i],
              (float) entry.scores().second()[i]);
        }
      }
      csv.commit();
    }
  }

  private static Map<String, Object> report(Comparison comparison) {
    Map<String, String> settings = new LinkedHashMap<>();
    Settings inForce = InstrumentOptions.inForce(comparison.settings());
    CompareOptions.ALL.forEach(option -> settings.put(option.key(), inForce.text(option)));
    comparison.settings().given().forEach(settings::putIfAbsent);
    Map<String, Object> figures = new LinkedHashMap<>();
    comparison.entries().forEach(entry -> figures.put(entry.name(), entry.figures()));
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("format_version", FORMAT_VERSION);
    report.put("miej_version", Version.TEXT);
    report.put("input", comparison.title());
    report.put("spectra", comparison.input().spectra().length);
    report.put("figures", figures);
    report.put("settings", settings);
    report.put("warnings", comparison.warnings());
    return report;
  }

  private static String page(Comparison comparison) {
    ComparisonCharts charts = new ComparisonCharts(comparison);
    HtmlPage page = new HtmlPage("Methods compared on " + comparison.title());
    page.paragraph(comparison.input().spectra().length + " spectra of " + comparison.axis() + ".");
    page.table(table(comparison));
    comparison.warnings().forEach(page::warning);
    page.chart(charts.means(), 1);
    page.heading("The same spectra by each method");
    comparison.entries().forEach(entry -> page.chart(charts.spectra(entry), 2));
    page.heading("PCA scores");
    if (comparison.truth() != null) {
      page.paragraph("The colours are the two sides of the truth's first component.");
    }
    comparison.entries().forEach(entry -> page.chart(charts.scores(entry), 3));
    return page.toString();
  }
}
