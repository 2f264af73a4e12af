package org.miej.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Reason;
import org.miej.correct.Settled;
import org.miej.correct.Status;
import org.miej.io.table.SpectrumNames;
import org.miej.result.Report;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;

/** The file {@code report.html} of a correction. */
public final class HtmlReport {
  public static final String NAME = "report.html";

  private static final int MOST_SPECTRA = 10;

  private static final int MOST_BANDS = 3;

  /** The standard deviations of corrected spectra, which have to be computed again. */
  public interface Deviations {
    /** Pixels of one group share the costly part. The last group is likely to be at hand. */
    int group(int pixel);

    /** On the corrected cube's axis; NaN if the method states none. */
    float[] at(int pixel);
  }

  private final HtmlPage page;
  private final Report report;
  private final Method method;
  private final CubeInfo info;

  private HtmlReport(Report report, Method method, CubeInfo info) {
    this.report = report;
    this.method = method;
    this.info = info;
    String colourBar =
        ".bar { background: " + MapFigure.gradient() + "; } h3 small:has(b) { margin-left: 14px; }";
    page = new HtmlPage(report.input(), "MieJ scatter correction", colourBar);
  }

  /**
   * Writes the page, from a sample of the cubes that does not grow with them.
   *
   * @param maps has a band for each of the report's maps up to the status
   */
  public static void write(
      Report report,
      Method method,
      Cube input,
      Cube corrected,
      Cube maps,
      Deviations deviations,
      Optional<ParticleSection> particles,
      Path file)
      throws IOException {
    HtmlReport html = new HtmlReport(report, method, corrected.info());
    Thumbnails thumbnails = Thumbnails.of(maps, corrected.info().table());
    html.appendHead();
    html.appendOptics();
    html.appendStatuses();
    particles.ifPresent(section -> section.appendTo(html.page, report, corrected));
    MaterialTable.append(html.page, report.materials(), report.objects().isPresent());
    List<Integer> pool = pool(thumbnails);
    html.appendSpectra(input, corrected, spread(pool, MOST_SPECTRA));
    html.appendBands(corrected, pool, deviations);
    html.appendMaps(thumbnails);
    html.appendSettings();
    Files.write(file, html.page.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void appendHead() {
    page.append("<p>");
    if (info.table()) {
      page.append(info.pixels() + (info.pixels() == 1 ? " spectrum" : " spectra"));
    } else {
      page.append(info.width() + " &times; " + info.height() + " pixels");
      if (info.pixelWidthUm() > 0) {
        page.append(" of " + Numbers.rounded(info.pixelWidthUm(), 3) + " &micro;m");
      }
    }
    Axis axis = info.requireAxis();
    page.append(", " + axis.size() + " bands " + axis.stretches().inWords());
    page.append(" 1/cm, corrected with <b>");
    page.append(Html.escape(method.name()) + "</b> in ");
    page.append(Numbers.rounded(report.seconds(), 2) + " s.</p></header>\n");
  }

  /** Which light was assumed and how the pixels were fitted, if the method settled that. */
  private void appendOptics() {
    Map<String, String> settled = report.settled();
    String illumination = settled.get("illumination");
    if (illumination == null) {
      return;
    }
    String obscuration = settled.getOrDefault("obscuration", "0");
    boolean obscured = Double.parseDouble(obscuration) > 0;
    String light =
        illumination.equals("axial")
            ? "light along the axis"
            : obscured ? "a hollow cone of light" : "a full cone of light";
    page.heading("Optics");
    page.append(
        method.modelsInstrument()
            ? "<p>The fit assumes <b>"
            : "<p>The maps of alpha0 and gamma assume <b>");
    page.append(light + "</b>, with NA " + Html.escape(report.settings().getOrDefault("na", "")));
    page.append(" and obscuration " + Html.escape(obscuration) + ", in ");
    page.append(Html.escape(settled.getOrDefault("mode", "transmission")) + ".");
    List<String> chosen =
        Stream.of("illumination", "obscuration")
            .filter(key -> "auto".equals(report.settings().get(key)))
            .toList();
    if (!chosen.isEmpty()) {
      page.append(
          " MieJ chose the "
              + String.join(" and the ", chosen)
              + ", leaning to the usual hollow cone where the data say little.");
    }
    page.append("</p>\n");
    String whole = settled.get("neighbours");
    if (whole != null && !info.table()) {
      page.append(
          whole.equals("yes")
              ? "<p>The image was fitted <b>as a whole</b>, with the diffraction between its pixels"
              : "<p>The image was fitted <b>pixel by pixel</b>");
      String reason = settled.get(Settled.NEIGHBOURS_REASON);
      page.append((reason == null ? "" : ", since " + Html.escape(reason)) + ".</p>\n");
    }
  }

  private void appendStatuses() {
    page.append("<h2>Outcome</h2><table class=status>");
    for (Status status : Status.values()) {
      long count = report.tally().count(status);
      page.append(count == 0 ? "<tr class=zero>" : "<tr>");
      appendCount(Palette.status(status.code()), status.code() + " " + status.label(), count);
      page.append(meaning(status));
    }
    page.append("</table>\n");
    appendReasons();
    String numbered = "<p class=note>Cells or particles numbered in objects.tif: ";
    report.objects().ifPresent(count -> page.append(numbered + count + ".</p>\n"));
    List<String> inTable = report.tally().faults().stream().map(Reason::warning).toList();
    report.warnings().stream().filter(text -> !inTable.contains(text)).forEach(page::warning);
  }

  private void appendReasons() {
    List<Reason> reasons = report.tally().faults();
    if (reasons.isEmpty()) {
      return;
    }
    page.append("<h3>Why spectra cannot be used</h3><table class=status>");
    for (Reason reason : reasons) {
      long count = report.tally().count(reason);
      page.append("<tr>");
      appendCount(Palette.reason(reason), reason.code() + " " + reason.label(), count);
      boolean many = report.warnings().contains(reason.warning());
      String cure = Html.escape(reason.cure());
      page.append(Html.escape(reason.cause()) + " " + (many ? "<b>" + cure + "</b>" : cure));
    }
    page.append("</table>\n");
  }

  /** A row's cells up to the last, which is left open for its words. */
  private void appendCount(int rgb, String label, long count) {
    page.append(
        "<th><i style=\"background:" + Html.colour(rgb) + "\"></i>" + label + "<td>" + count);
    page.append("<td>" + Numbers.rounded(100.0 * count / info.pixels(), 3) + "%<td>");
  }

  private static String meaning(Status status) {
    return switch (status) {
      case CORRECTED -> "Ready to use.";
      case MASKED -> "Background, or outside the mask or selection. Left out.";
      case INVALID -> "Flat, not a number, or a bad pixel. Left out.";
      case NOT_CONVERGED -> "Still changing at the last pass. Check before use.";
      case POOR_FIT -> "Not to be trusted.";
    };
  }

  /** The pixels that were corrected; failing any, those that were tried. */
  private static List<Integer> pool(Thumbnails thumbnails) {
    float[] statuses = thumbnails.values()[thumbnails.values().length - 1];
    List<Integer> good = new ArrayList<>();
    List<Integer> doubtful = new ArrayList<>();
    for (int pixel = 0; pixel < statuses.length; pixel++) {
      Status status = Status.ofCode((int) statuses[pixel]);
      if (status != Status.MASKED && status != Status.INVALID) {
        (status == Status.CORRECTED ? good : doubtful).add(thumbnails.source(pixel));
      }
    }
    return good.isEmpty() ? doubtful : good;
  }

  private static List<Integer> spread(List<Integer> pool, int most) {
    int count = Math.min(most, pool.size());
    List<Integer> examples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      examples.add(pool.get((2 * i + 1) * pool.size() / (2 * count)));
    }
    return examples;
  }

  private void appendSpectra(Cube input, Cube corrected, List<Integer> pixels) {
    page.heading("Spectra");
    if (pixels.isEmpty()) {
      page.append("<p class=note>No corrected spectrum was found to show.</p>\n");
      return;
    }
    List<float[]> before = new ArrayList<>();
    List<float[]> after = new ArrayList<>();
    for (int pixel : pixels) {
      before.add(absorbance(input.spectrum(pixel)));
      after.add(corrected.spectrum(pixel));
    }
    page.append("<p class=note>" + pixels.size() + " of the spectra, taken at even intervals.");
    page.append(" Each has the same colour in both plots.</p>");
    appendChart("Before", input.info().requireAxis(), before);
    appendChart("After", info.requireAxis(), after);
  }

  private void appendBands(Cube corrected, List<Integer> pool, Deviations deviations) {
    int last = pool.stream().mapToInt(deviations::group).max().orElse(0);
    List<Integer> near = pool.stream().filter(pixel -> deviations.group(pixel) == last).toList();
    Axis axis = info.requireAxis();
    List<Chart> charts = new ArrayList<>();
    for (int pixel : spread(near, MOST_BANDS)) {
      float[] spectrum = corrected.spectrum(pixel);
      int colour = Chart.colour(0);
      List<Chart.Band> bands =
          Chart.Band.around(axis, spectrum, deviations.at(pixel), axis.range(), colour);
      if (!bands.isEmpty()) {
        String title =
            info.table()
                ? SpectrumNames.of(info).apply(pixel)
                : "Pixel " + pixel % info.width() + ", " + pixel / info.width();
        Chart.Series line = Chart.Series.line("Corrected", axis, spectrum, axis.range(), colour);
        charts.add(Chart.ofLines(title, "Absorbance", List.of(line)).withBands(bands));
      }
    }
    if (!charts.isEmpty()) {
      page.heading("How much is measured");
      page.append(
          "<p class=note>The shade is twice the expected error to either side. Most of that error is broad.</p>");
      charts.forEach(chart -> page.chart(chart, 1));
    }
  }

  /** The first spectrum is darkest, in either plot. */
  private void appendChart(String title, Axis axis, List<float[]> spectra) {
    List<Chart.Series> lines = new ArrayList<>();
    for (float[] spectrum : spectra) {
      int colour = Palette.at(0.88 * lines.size() / Math.max(1, spectra.size() - 1));
      lines.add(Chart.Series.line("", axis, spectrum, info.requireAxis().range(), colour));
    }
    page.chart(Chart.ofLines(title, "Absorbance", lines), 1);
  }

  private float[] absorbance(float[] values) {
    String quantity = report.settings().getOrDefault("input", "absorbance");
    if (!quantity.equals("absorbance")) {
      double full = quantity.equals("transmittance") ? 1 : 100;
      for (int band = 0; band < values.length; band++) {
        values[band] = (float) -Math.log10(values[band] / full);
      }
    }
    return values;
  }

  private void appendMaps(Thumbnails thumbnails) {
    page.append("<h2>" + (info.table() ? "Parameters" : "Maps") + "</h2><p class=note>");
    page.append(info.table() ? "Histograms over the spectra." : "Dark grey pixels have no value.");
    page.append(" Each scale runs from the 1st to the 99th percentile.");
    if (thumbnails.stride() > 1) {
      page.append(" Sampled at intervals of " + thumbnails.stride() + "; the files hold all.");
    }
    page.append("</p><div class=maps>\n");
    MapFigure figure = new MapFigure(page, thumbnails, info);
    // With general reasons alone, their map repeats that of the status.
    boolean general =
        Arrays.stream(Reason.values())
            .allMatch(reason -> reason.isGeneral() || report.tally().count(reason) == 0);
    for (int map = 0; map <= report.maps().indexOf(MapSpec.STATUS); map++) {
      MapSpec spec = report.maps().get(map);
      // The numbers of materials lie on no scale.
      boolean named = spec.equals(MapSpec.MATERIAL) || spec.equals(MapSpec.RUNNER_UP);
      if (!named && (!general || !spec.equals(MapSpec.REASON))) {
        figure.append(spec, thumbnails.values()[map]);
      }
    }
    page.append("</div>\n");
  }

  private void appendSettings() {
    page.heading("Settings");
    page.pairs(report.settings());
    if (!report.settled().isEmpty()) {
      page.append("<h3>Settled from the data</h3>");
      page.pairs(report.settled());
    }
    page.append("<h2>What to cite</h2><ul>");
    for (String citation : report.citations()) {
      page.append("<li>" + Html.escape(citation) + "\n");
    }
    page.append("</ul>");
  }
}
