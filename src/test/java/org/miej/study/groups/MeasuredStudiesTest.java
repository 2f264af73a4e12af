package org.miej.study.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.Shared;
import org.miej.io.CsvWriter;
import org.miej.option.Settings;
import org.miej.run.batch.BatchRunner;
import org.miej.spectra.Axis;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;

/** Studies of measured cells, with the default method. */
@Tag("slow")
class MeasuredStudiesTest {
  @TempDir Path root;

  private List<String> findings(Path table) {
    return new GroupStudy(table, root.resolve("out"), Settings.DEFAULTS)
        .run(BatchRunner.LOCAL, Monitor.SILENT, line -> {})
        .findings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "primed-CD.csv | The band at 221\\d .*deuterium.* stronger .* most in 'dAAsyn48h'.*",
        "primed-13C.csv | The band at 161\\d .*carbon-13.* weaker in each .* most in 'syn0h'.*"
      })
  void anIsotopeLabelLeadsThePage(String file, String finding) {
    assertThat(findings(Shared.file("data/samples/" + file)).get(0)).matches(finding);
  }

  /** Each series is another random split, and in the last one half gets a band of 5% of amide I. */
  @Test
  void halvesOfTheHeLaCellsDifferOnlyByAPlantedBand() throws IOException {
    List<Spectrum> cells =
        new ArrayList<>(
            Shared.spectra(Shared.file("data/mie/HeLa-controllo_complete-no-baseline.dat")));
    Axis axis = cells.get(0).axis();
    Random random = new Random(1);
    try (CsvWriter csv = new CsvWriter(root.resolve("hela.csv"))) {
      csv.row(
          Stream.concat(Stream.of("series", "group"), Arrays.stream(axis.toArray()).boxed())
              .toList());
      for (String series : List.of("one", "two", "planted")) {
        Collections.shuffle(cells, random);
        for (int i = 0; i < cells.size(); i++) {
          double[] values = cells.get(i).values();
          double amide =
              values[axis.nearest(1652)]
                  - (values[axis.nearest(1480)] + values[axis.nearest(1780)]) / 2;
          double height = series.equals("planted") && i % 2 == 1 ? 0.05 * amide : 0;
          csv.row(
              Stream.concat(
                      Stream.of(series, i % 2 == 0 ? "control" : "other"),
                      IntStream.range(0, values.length)
                          .mapToObj(
                              band ->
                                  values[band]
                                      + height
                                          * Math.exp(-Math.pow((axis.at(band) - 1340) / 12, 2))))
                  .toList());
        }
      }
      csv.commit();
    }
    assertThat(findings(root.resolve("hela.csv")).subList(0, 2))
        .allMatch(text -> text.startsWith("No band ratio differs"));
    Map<String, String> first = StudyTables.rows(root.resolve("out/bands.csv")).get(0);
    assertThat(first).containsEntry("series", "planted");
    assertThat(StudyTables.number(first, "wavenumber")).isCloseTo(1340, within(4.0));
  }
}
