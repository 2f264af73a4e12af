package org.miej.sphere;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.io.CsvWriter;
import org.miej.json.JsonText;
import org.miej.report.HtmlPage;
import org.miej.result.store.FileSet;
import org.miej.spectra.Citations;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;
import org.miej.spectra.Version;
import org.miej.sphere.SizeScan.Match;

/** The result folder of a sphere. Making this checks that the folder may be written. */
public final class SphereFiles {
  private static final int FORMAT_VERSION = 1;
  private static final String INDEX = "index.csv";
  private static final String FIT = "fit.csv";
  private static final String SCAN = "size-scan.csv";
  private static final String OSCILLATORS = "oscillators.csv";
  private static final String PAGE = "report.html";
  private static final String REPORT = "report.json";

  private final FileSet files;

  public SphereFiles(Path folder, boolean overwrite, List<Path> inputs) {
    files =
        new FileSet(
            folder, List.of(FIT, SCAN, OSCILLATORS, PAGE, INDEX, REPORT), overwrite, inputs);
  }

  public void write(SphereRun run) {
    RetrievedSphere sphere = run.sphere();
    files.write(
        stage -> {
          spectra(
              run,
              stage.resolve(INDEX),
              List.of("n", "k", "absorbance"),
              sphere.n(),
              sphere.k(),
              sphere.pure());
          spectra(
              run,
              stage.resolve(FIT),
              List.of("measured", "modelled"),
              sphere.measured(),
              sphere.modelled());
          scans(sphere, stage.resolve(SCAN));
          if (!sphere.oscillators().isEmpty()) {
            try (CsvWriter csv = new CsvWriter(stage.resolve(OSCILLATORS))) {
              csv.row("centre", "width", "strength");
              sphere
                  .oscillators()
                  .forEach(
                      o -> csv.row((float) o.centre(), (float) o.width(), (float) o.strength()));
              csv.commit();
            }
          }
          Files.writeString(stage.resolve(PAGE), page(run));
          Files.writeString(stage.resolve(REPORT), JsonText.of(report(run)));
        });
  }

  private static void spectra(SphereRun run, Path file, List<String> names, Spectrum... spectra) {
    List<float[]> columns = List.of(spectra).stream().map(run.input()::toOutput).toList();
    CsvWriter.writeSpectra(
        file, run.input().outputAxis(), names, (i, band) -> columns.get(i)[band]);
  }

  private static void scans(RetrievedSphere sphere, Path file) {
    try (CsvWriter csv = new CsvWriter(file)) {
      csv.row("theory", "radius_um", "n0", "size_factor_um", "rmse");
      sphere.exactScan().forEach(match -> row(csv, "exact", match));
      sphere.plainScan().forEach(match -> row(csv, "van-de-hulst", match));
      csv.commit();
    }
  }

  private static void row(CsvWriter csv, String theory, Match match) {
    Geometry size = match.geometry();
    csv.row(
        theory,
        (float) size.radiusUm(),
        (float) size.n0(),
        (float) size.sizeFactorUm(),
        (float) match.rmse());
  }

  private static Map<String, Object> report(SphereRun run) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("format_version", FORMAT_VERSION);
    report.put("miej_version", Version.TEXT);
    report.put("input", run.title());
    report.putAll(run.figures());
    report.put("illumination", run.illumination());
    report.putAll(run.flags());
    report.put(
        "other_radii_um",
        run.sphere().verdict().rivals().stream().map(Geometry::radiusUm).toList());
    report.put("steps", run.sphere().steps());
    report.put("settings", settings(run));
    report.put("warnings", run.warnings());
    report.put("seconds", run.seconds());
    report.put("cite", List.of(Citations.LUKACS));
    return report;
  }

  private static Map<String, String> settings(SphereRun run) {
    Map<String, String> settings = new LinkedHashMap<>();
    SphereRun.OPTIONS.forEach(option -> settings.put(option.key(), run.settings().text(option)));
    run.settings().given().forEach(settings::putIfAbsent);
    return settings;
  }

  private static String page(SphereRun run) {
    HtmlPage page = new HtmlPage("The sphere in " + run.title());
    run.warnings().forEach(page::warning);
    page.table(
        List.of(
            List.copyOf(run.figures().keySet()),
            run.figures().values().stream().map(value -> Numbers.rounded(value, 4)).toList()));
    page.paragraph("The model has " + run.light() + ".");
    run.charts().forEach(chart -> page.chart(chart, 1));
    page.heading("Settings");
    page.paragraph(settings(run).toString().replaceAll("^\\{|}$", ""));
    page.paragraph("Cite: " + Citations.LUKACS);
    return page.toString();
  }
}
