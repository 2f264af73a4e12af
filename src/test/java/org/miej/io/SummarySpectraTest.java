package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Numbers;

/** Rows that sum up a table are left out, and spectra whose class sounds like one are not. */
class SummarySpectraTest {
  private static final int BANDS = 20;

  @TempDir Path folder;

  private ArrayCube read(String text) throws IOException {
    return Truth.read(Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n')));
  }

  private static double statistic(String title, double[] values) {
    double sum = Arrays.stream(values).sum();
    double mean = sum / values.length;
    double variance =
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1);
    return switch (title) {
      case "Total" -> sum;
      case "Mean" -> mean;
      case "SD" -> Math.sqrt(variance);
      case "Median" -> Numbers.median(values);
      default -> Numbers.quantile(values, title.equals("Max") ? 1 : 0);
    };
  }

  /** The same table in rows, in columns and with a row for each value. */
  private static List<String> layouts(List<String> titles, List<double[]> spectra) {
    StringBuilder rows = new StringBuilder("strain");
    StringBuilder columns = new StringBuilder("wn," + String.join(",", titles));
    StringBuilder values = new StringBuilder("strain,id,wn,abs");
    for (int band = 0; band < BANDS; band++) {
      rows.append(',').append(1000 + 4 * band);
      columns.append('|').append(1000 + 4 * band);
      for (double[] spectrum : spectra) {
        columns.append(cell(spectrum[band]));
      }
    }
    for (int i = 0; i < titles.size(); i++) {
      rows.append('|').append(titles.get(i));
      for (int band = 0; band < BANDS; band++) {
        rows.append(cell(spectra.get(i)[band]));
        values.append("|" + titles.get(i) + "," + i + "," + (1000 + 4 * band));
        values.append(cell(spectra.get(i)[band]));
      }
    }
    return List.of(rows.toString(), columns.toString(), values.toString());
  }

  private static String cell(double value) {
    return String.format(Locale.ROOT, ",%.4f", value);
  }

  /** A title with = is a true summary, of the spectra that the two digits after it span. */
  @ParameterizedTest
  @CsvSource({
    "Wistar Wistar SD SD, ''",
    "SD Wistar SD Wistar, kept",
    "Total Total Mean Mean SD SD Min Min Max Max, ''",
    "low low low Max, kept",
    "a b c Mean SD, kept",
    "a b c Mean=02 SD=02 Median=02 Min=02 Max=02 Total=02, left out",
    "Mean=13 a b c, left out",
    "Wistar Wistar SD SD SD=03 Mean=03, left out",
    "a a Mean=01 SD=01 b b Mean=45 SD=45, left out"
  })
  void onlyTrueSummariesAreLeftOut(String table, String note) throws IOException {
    List<String> marked = List.of(table.split(" "));
    Random random = new Random(1);
    List<double[]> spectra = new ArrayList<>();
    // Replicates that differ only by a little noise are the hardest to tell from their mean.
    marked.forEach(
        title -> spectra.add(bands(b -> 0.3 + b % 3 / 9.0 + random.nextGaussian() / 2000)));
    List<String> titles = marked.stream().map(title -> title.replaceAll("=.*", "")).toList();
    for (int i = 0; i < marked.size(); i++) {
      String title = titles.get(i);
      String span = marked.get(i).substring(title.length());
      if (!span.isEmpty()) {
        List<double[]> of = spectra.subList(span.charAt(1) - '0', span.charAt(2) - '0' + 1);
        spectra.set(i, bands(b -> statistic(title, of.stream().mapToDouble(s -> s[b]).toArray())));
      }
    }
    int[] kept =
        IntStream.range(0, titles.size()).filter(i -> !marked.get(i).contains("=")).toArray();
    for (String text : layouts(titles, spectra)) {
      ArrayCube cube = read(text);
      assertThat(Truth.column(cube, text.startsWith("wn") ? "name" : "strain"))
          .isEqualTo(Arrays.stream(kept).mapToObj(titles::get).toList());
      assertThat(Arrays.stream(cube.spectra()).map(spectrum -> cell(spectrum[1])))
          .isEqualTo(Arrays.stream(kept).mapToObj(i -> cell(spectra.get(i)[1])).toList());
      assertThat(cube.info().notes()).allMatch(one -> !note.isEmpty() && one.contains(note));
      assertThat(cube.info().notes().isEmpty()).isEqualTo(note.isEmpty());
    }
  }

  private static double[] bands(IntToDoubleFunction value) {
    return IntStream.range(0, BANDS).mapToDouble(value).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "wn,control mean,SD|1000,.5,.01|1004,.7,.02|1008,.6,.01 > 1",
        "name,1000,1004,1008|a,.11,.32,.23|b,.52,.61,.43|Total,,,.66 > 2",
        "class,1000,1004,1008|a,.11,.32,.23|Max,.52,.61,.43|Max,.52,.61,.43 > 3",
        "class,1000,1004,1008|a,.11,.32,.23|a,.12,.31,.23|Mean,0,0,0|SD,NaN,NaN,NaN > 4",
        "name,1000,1004,1008|a,.11,.32,.23|b,.51,.62,.43|Variance,.08,.045,.02 > 2",
        "class,1000,1004,1008|,-,-,-|a,.11,.32,.23|SD,-,-,- > 2",
        "class,wn,abs|SD,1000,.1|SD,1004,.3|SD,1008,.2 > 1",
        "class,wn,abs|a,1000,.1|a,1004,.3|a,1008,.2|SD,1000,.4|SD,1004,.6|SD,1008,.5|Total,6024,2.1 > 2"
      })
  void oddTablesKeepTheirSpectraAndBands(String table, int spectra) throws IOException {
    assertThat(read(table).spectra()).hasDimensions(spectra, 3);
  }

  @Test
  void meansOfEachClassAtTheFootAreLeftOut() throws IOException {
    ArrayCube cube =
        read(
            "class,name,1000,1004,1008|a,p,.11,.31,.21|b,q,.51,.61,.41|a,r,.15,.35,.25|b,s,.55,.65,.45"
                + "|a,Mean,.13,.33,.23|b,Mean,.53,.63,.43");
    assertThat(cube.info().names()).containsExactly("p", "q", "r", "s");
  }
}
