package org.miej.report;

import static org.miej.report.Html.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.miej.spectra.Version;

/** Builds a page that needs no other file, no script and no network, from the top down. */
public final class HtmlPage {
  /** What tables of figures, legends, dots and plots side by side need beyond report.css. */
  private static final String FIGURES_STYLE =
      """
      table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
      th, td { padding: 3px 14px 3px 0; text-align: left; white-space: nowrap; }
      h3 small { display: inline-block; margin-left: 14px; }
      figure { display: inline-block; }
      svg .dots { stroke-width: 60; stroke-linecap: round; }
      """;

  private final StringBuilder html = new StringBuilder(1 << 18);

  /** A page of tables and plots. */
  public HtmlPage(String title) {
    this(title, "MieJ " + Version.TEXT, FIGURES_STYLE);
    html.append("</header>\n");
  }

  /** Leaves the header open for the caller to end. */
  HtmlPage(String title, String overTitle, String moreStyle) {
    html.append("<!DOCTYPE html>\n<html lang=en><head><meta charset=utf-8>");
    html.append("<meta name=viewport content=\"width=device-width,initial-scale=1\">");
    html.append("<title>" + escape(title) + " - MieJ</title><style>\n");
    try (InputStream css = HtmlPage.class.getResourceAsStream("report.css")) {
      html.append(new String(Objects.requireNonNull(css).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    html.append(moreStyle + "</style></head><body>\n");
    html.append("<header><p>" + escape(overTitle) + "</p><h1>" + escape(title) + "</h1>");
  }

  /** Adds markup as it stands. */
  void append(String markup) {
    html.append(markup);
  }

  public void heading(String text) {
    html.append("<h2>" + escape(text) + "</h2>");
  }

  public void paragraph(String text) {
    html.append("<p>" + escape(text) + "</p>\n");
  }

  public void warning(String text) {
    html.append("<p class=warning>" + escape(text) + "</p>\n");
  }

  /** The first row is the header. */
  public void table(List<List<String>> rows) {
    html.append("<table>");
    for (int row = 0; row < rows.size(); row++) {
      String tag = row == 0 ? "<th>" : "<td>";
      html.append("<tr>");
      rows.get(row).forEach(cell -> html.append(tag).append(escape(cell)));
    }
    html.append("</table>\n");
  }

  /** Values under their keys, in columns. */
  public void pairs(Map<String, String> pairs) {
    html.append("<dl>");
    pairs.forEach(
        (key, text) -> html.append("<div><dt>" + escape(key) + "<dd>" + escape(text) + "</div>\n"));
    html.append("</dl>");
  }

  /** A plot with its title and legend, of which so many fit side by side. */
  public void chart(Chart chart, int across) {
    html.append(across > 1 ? "<figure style=\"width:" + 100 / across + "%\">" : "");
    beginLegend(chart);
    for (Chart.Band band : chart.bands()) {
      html.append("<small><b style=\"opacity:.28;color:" + Html.colour(band.high().rgb()) + "\">");
      html.append("&#9632;</b> " + escape(Chart.Band.LEGEND) + "</small>");
    }
    html.append("</h3>" + SvgChart.of(chart, across) + (across > 1 ? "</figure>" : ""));
  }

  /** A plot whose shaded strips all mean one thing, which its legend names once. */
  public void shadedChart(Chart chart, String meaning) {
    beginLegend(chart);
    html.append("<small>Shaded: " + escape(meaning) + "</small></h3>" + SvgChart.of(chart, 1));
  }

  private void beginLegend(Chart chart) {
    html.append("<h3>" + escape(chart.title()));
    for (Chart.Series series : chart.series()) {
      if (!series.name().isEmpty()) {
        html.append("<small><b style=\"color:" + Html.colour(series.rgb()) + "\">");
        html.append(
            (series.dots() ? "&#9679;" : "&#9473;") + "</b> " + escape(series.name()) + "</small>");
      }
    }
  }

  @Override
  public String toString() {
    return html + "</body></html>\n";
  }
}
