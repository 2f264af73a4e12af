package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.io.text.Decimals;
import org.miej.io.text.Text;
import org.miej.io.tiff.StackAxis;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.CubeInfo.Column;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;

class TablesTest {
  @TempDir Path folder;

  /** A spectrum a column, under its name. */
  private static String columns() {
    StringBuilder text = new StringBuilder("wavenumber," + String.join(",", Truth.NAMES) + "\n");
    for (int band = 0; band < Truth.BANDS; band++) {
      text.append(Truth.AXIS.at(band));
      for (float[] spectrum : Truth.spectra()) {
        text.append(',').append((double) spectrum[band]);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** A spectrum a row, after its labels. */
  private static String rows(String titles, IntFunction<String> labels) {
    StringBuilder text = new StringBuilder(titles + StackAxis.property(Truth.AXIS) + "\n");
    for (int pixel = 0; pixel < Truth.PIXELS; pixel++) {
      text.append(labels.apply(pixel));
      for (int band = 0; band < Truth.BANDS; band++) {
        text.append((double) Truth.value(pixel, band)).append(band + 1 < Truth.BANDS ? ',' : '\n');
      }
    }
    return text.toString();
  }

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text);
  }

  private ArrayCube read(String text, String... options) throws IOException {
    return Truth.read(save(text), options);
  }

  static Stream<Arguments> forms() {
    Map<String, UnaryOperator<String>> forms = new LinkedHashMap<>();
    forms.put("clean", t -> t);
    forms.put("semicolons", t -> t.replace(',', ';'));
    forms.put("tabs", t -> t.replace(',', '\t'));
    forms.put(
        "aligned with blanks",
        t -> t.replaceAll("cell \\d+", "\"$0\"").replace(",", "   ").replace("\n", " \n  "));
    forms.put("a blank after commas", t -> t.replace(",", ", "));
    forms.put("decimal commas", t -> t.replace(',', ';').replace('.', ','));
    forms.put("decimal commas and tabs", t -> t.replace(',', '\t').replace('.', ','));
    forms.put("decimal commas in quotes", t -> t.replaceAll("(\\d+)\\.([\\dE-]+)", "\"$1,$2\""));
    forms.put(
        "thousands",
        t ->
            t.replace(',', ';')
                .replace('.', ',')
                .replaceAll("(?m)(^|;)1(0\\d\\d)(,0)?\\b", "$11.$2,0"));
    forms.put("all in quotes", t -> t.replaceAll("[^,\n]+", "\"$0\""));
    forms.put("CR LF", t -> t.replace("\n", "\r\n"));
    forms.put("CR", t -> t.replace('\n', '\r'));
    forms.put("no last line end", String::strip);
    forms.put("a title", t -> "Cells, measured 2024-05-03; run 7\n\n" + t);
    forms.put("a padded title", t -> "Cells" + ",".repeat(15) + "\nResolution,4\n" + t);
    forms.put("Excel's hint", t -> "sep=;\n" + t.replace(',', ';'));
    forms.put("empty rows", t -> "\n" + t.replace("\n", "\n\n,,,\n"));
    forms.put("trailing separators", t -> t.replace("\n", ",,\n"));
    forms.put("an empty first column", t -> t.replaceAll("(?m)^", ","));
    forms.put("comments", t -> "# made by hand\n" + t + "# the end\n");
    forms.put("a footer", t -> t + "Exported by the instrument\n");
    return forms.entrySet().stream().map(form -> Arguments.of(form.getKey(), form.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void eachFormGivesTheCleanResult(String name, UnaryOperator<String> form) throws IOException {
    for (String clean : List.of(columns(), rows("name,", pixel -> Truth.NAMES.get(pixel) + ","))) {
      ArrayCube cube = read(form.apply(clean));
      Truth.assertList(cube);
      assertThat(cube.info().columns()).containsExactly(new Column("name", Truth.NAMES));
    }
    for (String bare : List.of(columns().replaceFirst(".*\n", ""), rows("", pixel -> ""))) {
      Truth.assertList(read(form.apply(bare)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void namesSurviveEachEncoding(String charset, boolean mark) throws IOException {
    String text = (mark ? "\ufeff" : "") + columns().replace("cell 14", "5 µm – café");
    ArrayCube cube =
        Truth.read(Files.writeString(folder.resolve("a.csv"), text, Charset.forName(charset)));
    Truth.assertList(cube);
    assertThat(Truth.column(cube, "name")).endsWith("5 µm – café");
  }

  /** Detectors that guess a language, or see only the start, garble several of these. */
  @ParameterizedTest
  @ValueSource(strings = {"5 µm", "37 °C", "cm-¹", "Müller", "Größe", "Probe Ø", "5 ‰"})
  void loneSpecialNameSurvivesAtTheTopAndFarDown(String name) throws IOException {
    String top = "Spectra of the cells in the second section\nname,1000,1004,1008\n";
    String plain = "control,0.1,0.3,0.2\n".repeat(5000);
    String special = name + ",0.1,0.3,0.2\n";
    for (String charset : List.of("UTF-8", "windows-1252")) {
      for (String text : List.of(top + special + plain, top + plain + special)) {
        Path file = Files.writeString(folder.resolve("a.csv"), text, Charset.forName(charset));
        assertThat(Truth.column(Truth.read(file), "name")).containsOnly("control", name);
        assertThat(Text.read(file)).isEqualTo(text);
      }
    }
  }

  @Test
  void labelsCarryThrough() throws IOException {
    ArrayCube cube =
        read(
            rows(
                "Sample,class,diameter (um),", pixel -> (101 + pixel) + "," + pixel % 2 + ",7.5,"));
    Truth.assertList(cube);
    assertThat(cube.info().columns())
        .extracting(Column::title)
        .containsExactly("name", "Sample", "class", "diameter (um)");
    assertThat(Truth.column(cube, "name")).startsWith("101", "102");
    assertThat(Truth.column(cube, "class")).startsWith("0", "1");
    ArrayCube down = read(columns().replaceFirst("\n", "\nclass" + ",a,b,c".repeat(5) + "\n"));
    Truth.assertList(down);
    assertThat(Truth.column(down, "class")).startsWith("a", "b", "c", "a");
  }

  @Test
  void tablesOfRAndPandasOpen() throws IOException {
    ArrayCube r =
        read(
            rows("", pixel -> Truth.NAMES.get(pixel) + ",")
                .replaceAll("(?m)(^|,)(10\\d\\d)", "$1X$2"));
    Truth.assertList(r);
    assertThat(Truth.column(r, "name")).isEqualTo(Truth.NAMES);
    Truth.assertList(read(rows(",", pixel -> pixel + ",")));
    List<String> lines = columns().lines().toList();
    Truth.assertList(
        read(
            IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? "" : i - 1) + "," + lines.get(i))
                .collect(Collectors.joining("\n"))));
    Truth.assertList(read(columns().replaceAll("(?m)^([^,]*),(.*)$", "$2,$1")));
    Truth.assertList(read(columns().replace("cell ", "")));
    Truth.assertList(read("# " + columns()));
    ArrayCube numpy = read("# " + columns().replace("cell ", "c").replace(',', ' '));
    assertThat(Truth.column(numpy, "name")).startsWith("c0", "c1");
  }

  @Test
  void coordinatesMakeAnImageInAnyOrderAndDespiteJitter() throws IOException {
    String table =
        rows(
            "x (mm),y (mm),",
            pixel -> (pixel % 5 * 0.0055 - 3) + "," + (pixel / 5 * 0.0055 + 1) + ",");
    List<String> lines = new ArrayList<>(table.lines().toList());
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    Truth.assertCalibratedImage(read(String.join("\n", lines)));
    Random random = new Random(2);
    for (int trial = 0; trial < 50; trial++) {
      Truth.assertImage(
          read(
              rows(
                  "X,Y,",
                  p ->
                      (p % 5 * 10 + random.nextInt(9) / 10.0)
                          + ","
                          + (p / 5 * 10 + random.nextDouble())
                          + ",")));
    }
    CubeInfo counted =
        read(rows("map_x,map_y,", pixel -> pixel % 5 + "," + pixel / 5 + ",")).info();
    assertThat(counted.pixelWidthUm()).isNaN();
  }

  @Test
  void stagePositionsAreNotTakenForTheAxis() throws IOException {
    IntFunction<String> x = pixel -> String.valueOf(3000 + pixel % 5 * 5.5);
    IntFunction<String> y = pixel -> String.valueOf(700 + pixel / 5 * 5.5);
    for (String titles : List.of("x,y,", ",,", "")) {
      Truth.assertCalibratedImage(read(rows(titles, p -> x.apply(p) + "," + y.apply(p) + ",")));
    }
    String types = "\nc" + ",c".repeat(13) + "\nmeta,meta\n";
    Truth.assertCalibratedImage(
        read(
            rows("map_x,map_y,", p -> x.apply(p) + "," + y.apply(p) + ",")
                .replaceFirst("\n", types)));
    String header =
        IntStream.range(0, Truth.PIXELS).mapToObj(x).collect(Collectors.joining(",", "x,", "\n"))
            + IntStream.range(0, Truth.PIXELS)
                .mapToObj(y)
                .collect(Collectors.joining(",", "y,", "\n"));
    Truth.assertCalibratedImage(read(columns().replaceFirst(".*\n", header)));
  }

  @Test
  void holesAreNanAndLabelsMoveWithTheirPixels() throws IOException {
    String table =
        rows("name,x,y,", pixel -> "p" + pixel + "," + pixel % 5 + "," + pixel / 5 + ",");
    ArrayCube cube = read(table.replaceAll("p(1|6|11),.*\n", ""));
    assertThat(cube.info().width()).isEqualTo(5);
    assertThat(cube.spectra()[6][0]).isNaN();
    assertThat(cube.spectra()[7]).isEqualTo(Truth.spectra()[7]);
    assertThat(Truth.column(cube, "name")).startsWith("p0", "", "p2");
  }

  @Test
  void repeatedPositionsStayAListUntilGivenAWidth() throws IOException {
    String table = rows("x,y,", pixel -> pixel % 5 + ",0,");
    ArrayCube cube = read(table);
    Truth.assertList(cube);
    assertThat(cube.info().notes()).anyMatch(note -> note.contains("the spectra stay a list"));
    Truth.assertImage(read(table, "width", "5"));
    Truth.assertRefused(save(table), "15 spectra do not fill rows of 4", "width", "4");
  }

  @ParameterizedTest
  @CsvSource({
    "Wavelength (µm), 5, 8, 10, 2000",
    "wavelength [nm], 5000, 8000, 10000, 2000",
    "wavelength, 5000, 8000, 10000, 2000",
    "x, 5, 8, 10, 2000",
    "cm-1, 5000, 8000, 10000, 5000"
  })
  void axisUnitComesFromItsTitle(String title, int a, int b, int c, double first)
      throws IOException {
    String table = title + ",A\n" + a + ",0.2\n" + b + ",0.1\n" + c + ",0.3\n";
    assertThat(read(table).info().requireAxis().first()).isEqualTo(first);
    assertThat(read(table, "axis-unit", "cm-1").info().requireAxis().first()).isEqualTo(a);
  }

  @ParameterizedTest
  @CsvSource({
    "'cm-1,Absorbance', ABSORBANCE",
    "'cm-1,%T', PERCENT_TRANSMITTANCE",
    "'cm-1,Transmittance', TRANSMITTANCE",
    "'cm-1,cell (% transmittance)', PERCENT_TRANSMITTANCE",
    "'cm-1,2nd derivative', DERIVATIVE",
    "'Raman shift (cm-1),counts', RAMAN",
    "'cm-1,benzene derivative', UNLABELLED",
    "'cm-1,transmission cell 4', UNLABELLED",
    "'YUNITS,%T\nNPOINTS,3\nXYDATA', PERCENT_TRANSMITTANCE"
  })
  void quantityComesFromTheTitles(String header, Quantity quantity) throws IOException {
    assertThat(read(header + "\n1000,0.9\n1004,0.5\n1008,0.8\n").info().quantity())
        .isEqualTo(quantity);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "##TITLE=No Description|##DATA TYPE=INFRARED SPECTRUM|##XUNITS=1/CM|##YUNITS=%T|1000\t90|1004\t50|1008\t80",
        "Created as New Dataset,Sample 001 By Analyst|cm-1,%T|1.000e+003,9e1|1.004e+003,50|1.008e+003,80",
        "TITLE,a|YUNITS,%T|FIRSTX,1000|NPOINTS,3|XYDATA|1000,90|1004,50|1008,80||[Comments]|Scans,16|Gain,2",
        "PE IR SPECTRUM|-1|4000.0|2 8|#GR|YUNITS %T|1.0|3|#DATA|1000\t90|1004\t50|1008\t80",
        "Wavenumber (cm-1) Transmittance (%)|1000 90|1004 50|1008 80"
      })
  void textExportsKeepTheirLabel(String text) throws IOException {
    ArrayCube cube = read(text.replace("|", "\r\n"));
    assertThat(Arrays.deepToString(cube.spectra())).isEqualTo("[[90.0, 50.0, 80.0]]");
    assertThat(cube.info().axis()).isEqualTo(Axis.of(1000, 1004, 1008));
    assertThat(cube.info().quantity()).isEqualTo(Quantity.PERCENT_TRANSMITTANCE);
  }

  @Test
  void gapsAndOverlapsInTheAxisAreKept() throws IOException {
    double[] axis = {3000, 2900, 2400, 2250, 1700, 1710, 1600, 1000};
    String table =
        Arrays.stream(axis).mapToObj(x -> x + " 0.1 0.2\n").collect(Collectors.joining());
    assertThat(read(table).info().axis()).isEqualTo(Axis.of(axis));
  }

  @Test
  void absentValuesAreNan() throws IOException {
    float[][] spectra = read("1000,,1,NaN\n1004,NA,-inf,?\n1008,#N/A,2,\n").spectra();
    assertThat(Arrays.deepToString(spectra))
        .isEqualTo("[[NaN, NaN, NaN], [1.0, -Infinity, 2.0], [NaN, NaN, NaN]]");
  }

  @Test
  void pairsOfColumnsMustShareTheirAxis() throws IOException {
    String table =
        "a,,b,\nWavenumber,Abs,Wavenumber,Abs\n1000,0.3,1000,0.5\n1004,0.1,1004,0.2\n1008,0.2,1008,0.4\n";
    assertThat(Arrays.deepToString(read(table).spectra()))
        .isEqualTo("[[0.3, 0.1, 0.2], [0.5, 0.2, 0.4]]");
    Truth.assertRefused(save(table.replace(",1008,", ",1009,")), "different axes: on line 5");
  }

  @Test
  void bareMatrixNeedsWavenumbersAndLayout() throws IOException {
    String table = columns().replaceFirst(".*\n", "").replaceAll("(?m)^[^,]*,", "");
    Truth.assertRefused(save(table), "'wavenumbers' and 'layout'");
    Truth.assertList(read(table, "wavenumbers", "1000:1044", "layout", "columns"));
  }

  @ParameterizedTest
  @CsvSource({
    "'1000,1004,1008|1100,0.1,0.2|1200,0.3,0.1', the option 'layout'",
    "'1000,5,0,25|1004,5,0,12|1008,5,0,3|1012,5,0,4', both separators and decimal marks",
    "'1,000;0.25|1,004;0.12|1,008;0.31', the option 'decimal'",
    "'1000,0.1,0.2|1004,0.2,oops|1008,0.3,0.1', 'Line 2, column 3 holds ''oops'''",
    "'1000,0.1,0.2|1004,0.2,0.3|1008,0.3', Line 3 has 2 cells",
    "'1000,0.1|1004,0.2,0.3|1008,0.3|1012,0.1', Line 2 has 3 cells",
    "'1000,0.1|1004,0.2|1008,0.1|l012,0.3|1016,0.1', Line 4 has values",
    "'wn,a|1000x,0.1|1004,0.2|1008,0.1|1012,0.3', Line 2 has values",
    "'name,1000,1004,l008,1012|a,0.1,0.2,0.1,0.3', '''l008'' in column 4'",
    "'1000,0.1|1004,0.2|1008,0.3|1000,0.1|1004,0.2|1008,0.4', too many for ranges that overlap",
    "'wn,\"a|1000,0.1|1004,0.2', never closed",
    "'Dear all|see you soon', no numbers"
  })
  void doubtfulTableIsRefusedWithItsCause(String table, String cause) throws IOException {
    Truth.assertRefused(save(table.replace('|', '\n')), cause);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws IOException {
    assertThat(read("1000,1004,1008\n1100,0.1,0.2\n1200,0.3,0.1", "layout", "rows").info().axis())
        .isEqualTo(Axis.of(1000, 1004, 1008));
    assertThat(read("1,000;0.25\n1,004;0.12\n1,008;0.31", "decimal", "point").info().axis())
        .isEqualTo(Axis.of(1000, 1004, 1008));
  }

  @Test
  void decimalsAreRoundedAsJavaRoundsThem() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      String text =
          Numbers.rounded(value, 1 + random.nextInt(20)) + (i % 2 == 0 ? "" : "e" + (i % 41 - 20));
      assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
    }
    assertThat(Stream.of("1d", "0x1", "1e", "1e+", ".", "-", "1.2.3").map(Decimals::parse))
        .allMatch(value -> value.isNaN());
  }
}
