package org.miej.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.correct.Status;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.run.Job;
import org.miej.run.folder.FolderRun;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Range;

class HtmlReportTest {
  @Test
  void thePageIsWholeAndKeepsNamesAsText(@TempDir Path folder) throws IOException {
    Settings settings = Settings.of("method", "me-emsc", "iterations", "1", "maps", "none");
    Job job = new Job(Cubes.small(), settings).withTitle("<b>é \"1\" & [2]");
    Report report = FolderRun.correct(job, folder, Monitor.SILENT).report();
    String page = Files.readString(folder.resolve(HtmlReport.NAME));

    assertThat(page)
        .contains("<h1>&lt;b&gt;é &quot;1&quot; &amp; [2]</h1>")
        .contains("1 masked<td>" + report.tally().count(Status.MASKED) + "<td>")
        .contains(Html.escape(report.citations().get(0)))
        .contains("<dt>iterations<dd>1")
        .doesNotContain("<script", "href=", "src=\"http", "NaN ");
    assertThat(page.split("stroke-width=\"14\"")).hasSize(21);

    List<String> pictures =
        Pattern.compile("base64,([^\"]+)")
            .matcher(page)
            .results()
            .map(one -> one.group(1))
            .toList();
    assertThat(pictures)
        .as("all but the general reasons and the objects")
        .hasSize(report.maps().size() - 2);
    byte[] png = Base64.getDecoder().decode(pictures.get(pictures.size() - 1));
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
    float[] status = Cubes.plane(folder.resolve("status.tif"));
    for (int pixel = 0; pixel < status.length; pixel++) {
      int colour = picture.getRGB(pixel % picture.getWidth(), pixel / picture.getWidth());
      assertThat(colour & 0xffffff).isEqualTo(Palette.status((int) status[pixel]));
    }
  }

  @Test
  void aLargeMapIsSampled() {
    float[][] numbers = new float[5000 * 41][];
    Arrays.setAll(numbers, pixel -> new float[] {pixel});
    Thumbnails small =
        Thumbnails.of(new ArrayCube(CubeInfo.image(5000, 41, Axis.of(1)), numbers), false);
    assertThat(List.of(small.width(), small.height())).containsExactly(250, 3);
    for (int pixel = 0; pixel < 750; pixel++) {
      assertThat(small.values()[0][pixel]).isEqualTo(small.source(pixel));
    }
  }

  @Test
  void aColourBarIgnoresOutliersAndIsNeverEmpty() {
    float[] values = new float[1000];
    for (int i = 0; i < 200; i++) {
      values[i] = i == 7 ? 1e9f : i;
    }
    Arrays.fill(values, 200, 1000, Float.NaN);
    assertThat(Palette.range(values, 0.01)).isEqualTo(new Range(2, 198));
    assertThat(Palette.range(new float[] {10, 10}, 0.01)).isEqualTo(new Range(9, 11));
  }

  @Test
  void aLineDoesNotCrossAGapInTheAxis() {
    double[] wavenumbers = new double[40];
    Arrays.setAll(wavenumbers, band -> 1000 + band + (band < 20 ? 0 : 500));
    Axis axis = Axis.of(wavenumbers);
    StringBuilder starts = new StringBuilder();
    Chart.Series.line("", axis, new float[40], axis.range(), 0)
        .draw((at, value, joined) -> starts.append(joined ? "" : at + " "));
    assertThat(starts).hasToString("1000.0 1520.0 ");
  }
}
