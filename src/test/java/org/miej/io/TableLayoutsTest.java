package org.miej.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.io.tiff.StackAxis;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Tables that hold more than an axis and its spectra. In their texts a bar ends a line. */
class TableLayoutsTest {
  @TempDir Path folder;

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n'));
  }

  private static String notes(Cube cube) {
    return String.join(" ", cube.info().notes());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"IRoot 0.1, 1, 0", "IRootLab 0.17, it's treated, control"})
  void irootlabTextHasNamesClassesAndGroups(String mark, String first, String second)
      throws IOException {
    String text =
        mark
            + "|classlabels;{'control', 'it''s treated'}|fea_x;1000;1004;1008|height;0|table"
            + "|groupcodes;obsnames;classes;X;X;X|p1;a;%s;.1;.3;.2|p1;b;%s;.2;.4;.3|p2;c;-2;.3;.5;.4"
                .formatted(first, second);
    ArrayCube cube = Truth.read(save(text.replace(';', '\t')));
    assertThat(cube.info().axis()).isEqualTo(Axis.of(1000, 1004, 1008));
    assertThat(cube.spectra()[2]).containsExactly(.3f, .5f, .4f);
    assertThat(cube.info().names()).containsExactly("a", "b", "c");
    assertThat(Truth.column(cube, "class")).containsExactly("it's treated", "control", "-2");
    assertThat(Truth.column(cube, "file")).containsExactly("p1", "p1", "p2");
    Truth.assertRefused(save(text.replace(";1008", "")), "2 wavenumbers, but 3 columns");
  }

  @Test
  void widthNoneKeepsATableAListAndAnImageAnImage() throws IOException {
    Path table = save("x,y,class,1000,1004,1008|0,0,a,.1,.3,.2|10,0,b,.2,.4,.3");
    assertThat(Truth.read(table).info().table()).isFalse();
    ArrayCube list = Truth.read(table, "width", "none");
    assertThat(list.info().table()).isTrue();
    assertThat(Truth.column(list, "x")).containsExactly("0", "10");
    assertThat(Truth.column(list, "class")).containsExactly("a", "b");
    Formats.write(Truth.image(), table);
    Truth.assertList(Truth.read(table, "width", "none"));
    for (String name : List.of("image.hdr", "image.mat")) {
      Formats.write(Truth.image(), folder.resolve(name));
      Truth.assertCalibratedImage(Truth.read(folder.resolve(name), "width", "none"));
    }
  }

  /** Each holds the same two spectra at 1000, 1250, 1600 and 2000 1/cm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        ",Wavenumber,a,b|912,1000,.1,.5|913,1250,.3,.6|914,1600,.2,.4|915,2000,.4,.7 > row numbers",
        "Unnamed: 0,wn,a,b|700,1000,.1,.5|950,1250,.3,.6|951,1600,.2,.4|1300,2000,.4,.7 > row numbers",
        ",wn,a,b|-,-,-,-|912,1000,.1,.5|913,1250,.3,.6|914,1600,.2,.4|915,2000,.4,.7 > row numbers",
        "wn,a,b,index|1000,.1,.5,52|1250,.3,.6,53|1600,.2,.4,54|2000,.4,.7,55 > row numbers",
        "chip,wn,a,b|1,1000,.1,.5|1,1250,.3,.6|2,1600,.2,.4|2,2000,.4,.7 > row numbers",
        "wn,Wavelength,a,b|1000,10,.1,.5|1250,8,.3,.6|1600,5,.2,.4|2000,5,.4,.7 > several axes",
        "wn,%T,Abs,,wn,Absorbance (a.u.)|1000,79,.1,,1000,.5|1250,50,.3,,1250,.6|1600,63,.2,,1600,.4|2000,40,.4,,2000,.7 > percent-transmittance",
        "index,wn,a,b|7,1000,.1,.5|3,1250,.3,.6|9,1600,.2,.4|4,2000,.4,.7 > row numbers",
        "wavenumber,a,b|912,1000,.1,.5|913,1250,.3,.6|914,1600,.2,.4|915,2000,.4,.7 > row numbers",
        "Wavelength (um),cm-1,a,b|10,1000,.1,.5|8,1250,.3,.6|6.25,1600,.2,.4|5,2000,.4,.7 > several axes",
        "wn,a,b,nm|1000,.1,.5,10000|1250,.3,.6,8000|1600,.2,.4,6250|2000,.4,.7,5000 > several axes",
        "1000,10,.1,.5|1250,8,.3,.6|1600,6.25,.2,.4|2000,5,.4,.7 > column-2",
        "wn,Energy (eV),a,b|1000,.124,.1,.5|1250,.155,.3,.6|1600,.198,.2,.4|2000,.248,.4,.7 > eV",
        "Wavelength (mm),a,b|.01,.1,.5|.008,.3,.6|.00625,.2,.4|.005,.4,.7 > millimetres",
        "Wavenumber (1/m),a,b|1e5,.1,.5|125e3,.3,.6|16e4,.2,.4|2e5,.4,.7 > 1/m",
        "Wavelength (um),a,b|1000,.1,.5|1250,.3,.6|1600,.2,.4|2000,.4,.7 > no infrared light",
        "wn,a,b,Total|1000,.1,.5,.6|1250,.3,.6,.9|1600,.2,.4,.6|2000,.4,.7,1.1|Total,1,2.2,3.2 > Total",
        "wn,a,b,Mean,SD|1000,.1,.5,.3,.2|1250,.3,.6,.4,.2|1600,.2,.4,.3,.1|2000,.4,.7,.5,.2 > Mean",
        "name,1000,1250,1600,2000|a,.1,.3,.2,.4|b,.5,.6,.4,.7|TOTAL,.6,.9,.6,1.1 > TOTAL",
        "name,1000,1250,1600,2000|a,.1,.3,.2,.4|b,.5,.6,.4,.7|Average,.3,.4,.3,.5 > Average",
        "name,1000,1250,1600,2000|Measured on Monday,,,,|a,.1,.3,.2,.4|b,.5,.6,.4,.7 > line 2",
        "name,1000,1250,1600,2000|units,-,-,-,-|a,.1,.3,.2,.4|b,.5,.6,.4,.7|The end,,,, > units",
        "name,1000,1250,1600,2000|a,.1,.3,.2,.4|name,1000,1250,1600,2000|b,.5,.6,.4,.7 > header occurs again",
        "wn,a,,wn,b|1000,.1,,1000,.5|1250,.3,,1250,.6|1600,.2,,1600,.4|2000,.4,,2000,.7 > ''",
        "sample,wn,abs|a,1000,.1|a,1250,.3|a,1600,.2|a,2000,.4|b,1000,.5|b,1250,.6|b,1600,.4|b,2000,.7 > ''",
        "wn,variable,value|1000,a,.1|1000,b,.5|1250,a,.3|1250,b,.6|1600,a,.2|1600,b,.4|2000,a,.4|2000,b,.7 > ''",
        ",time,wn,abs|0,3,1000,.1|1,3,1250,.3|2,3,1600,.2|3,3,2000,.4|4,5,1000,.5|5,5,1250,.6|6,5,1600,.4|7,5,2000,.7 > ''",
        "wn,a,b|1000,.1,.5|1250,.2,NaN|1250,.4,.6|1600,.2,.4|2000,.4,.7 > averaged"
      })
  void onlyTheSpectraAreRead(String table, String note) throws IOException {
    ArrayCube cube = Truth.read(save(table));
    assertThat(cube.info().requireAxis().toArray())
        .containsExactly(new double[] {1000, 1250, 1600, 2000}, within(1e-9));
    assertThat(cube.spectra()).hasDimensions(2, 4);
    assertThat(cube.spectra()[0]).containsExactly(new float[] {.1f, .3f, .2f, .4f}, within(1e-7f));
    assertThat(cube.spectra()[1]).containsExactly(.5f, .6f, .4f, .7f);
    assertThat(notes(cube)).matches(all -> note.isEmpty() ? all.isEmpty() : all.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "wn,mean|1000,.1|1004,.3|1008,.2 > 1",
        "wn,Total|1000,.1|1004,.3|1008,.2 > 1",
        "wn,sample,blank|1000,0,.5|1004,0,.4|1008,0,.6|1012,0,.1 > 2",
        "wn,x,y,z|1000,.1,.2,.3|1004,.3,.1,.2|1008,.2,.3,.1 > 3",
        "wn,band 1,absorption (cm-1)|1000,1.1,300|1004,1.2,310|1008,1.3,320 > 2",
        "wn,a,b,c|1000,900,300,500|1004,800,310,510|1008,950,320,520|1012,700,330,530 > 3",
        "wn,a,region|1000,.1,low|1004,.3,low|1008,.2,low|1012,.2,high|1016,.1,high > 1",
        "name,1000,1004,1008|cell 1,.1,.3,.2|cell 2,,,|cell 3,.2,.3,.1 > 3"
      })
  void spectraThatOnlyLookOddAreKept(String table, int spectra) throws IOException {
    CubeInfo info = Truth.read(save(table)).info();
    assertThat(info.pixels()).isEqualTo(spectra);
    assertThat(info.requireAxis().first()).isEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wn,a,b,,wn,c|1000,.1,.5,,1500,.7|1004,.3,.6,,1510,.9|1008,.2,.4,,1520,.8",
        "wn,a,b,Wavenumber,c|1000,.1,.5,1500,.7|1004,.3,.6,1510,.9|1008,.2,.4,1520,.8|1012,.1,.1,,",
        "1000,.1,.5,.2,,,1500,.7|1004,.3,.6,.1,,,1510,.9|1008,.2,.4,.3,,,1520,.8",
        "wn,a,b,,,|1000,.1,.5,,wn,c|1004,.3,.6,,1500,.7|1008,.2,.4,,1510,.9|,,,,1520,.8"
      })
  void tablesSideBySideNeedAChoice(String table) throws IOException {
    Path file = save(table);
    Truth.assertRefused(file, "one of 'table-1', 'table-2'");
    assertThat(Truth.read(file, "dataset", "table-1").spectra()[1]).startsWith(.5f, .6f, .4f);
    ArrayCube second = Truth.read(file, "dataset", "table-2");
    assertThat(second.info().axis()).isEqualTo(Axis.of(1500, 1510, 1520));
    assertThat(second.spectra()).isDeepEqualTo(new float[][] {{.7f, .9f, .8f}});
  }

  @Test
  void pairsOfColumnsMayBeThousands() throws IOException {
    String table =
        Stream.of("1000,.1,", "1004,.3,", "1008,.2,")
            .map(pair -> pair.repeat(1100))
            .collect(Collectors.joining("|"));
    assertThat(Truth.read(save(table)).info().pixels()).isEqualTo(1100);
  }

  @Test
  void optionPicksTheOtherAxis() throws IOException {
    Path file = save("wn,wn calibrated,a|1000,1001,.1|1004,1005,.3|1008,1009,.2");
    assertThat(Truth.read(file, "axis-from", "wn calibrated").info().axis())
        .isEqualTo(Axis.of(1001, 1005, 1009));
    Truth.assertRefused(file, "one of 'wn', 'wn calibrated'", "axis-from", "nu");
  }

  @ParameterizedTest
  @CsvSource({
    "'x,y,wavenumber,intensity', false",
    "'x,y,wavenumber,intensity', true",
    "'', false",
    "'x,y,wavenumber,value|um,um,cm-1,a.u.', false",
    "'#X,,#Y,,#Wave,,#Intensity', false"
  })
  void rowForEachValueMakesAnImage(String header, boolean shuffled) throws IOException {
    Specimens make = new Specimens(folder, 2, 3, 130);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 6 * 130; i++) {
      int pixel = i / 130;
      lines.add(
          pixel % 2 * 5.5
              + ","
              + pixel / 2 * 5.5
              + ","
              + make.axis().at(i % 130)
              + ","
              + (double) make.value(pixel, i % 130));
    }
    if (shuffled) {
      Collections.shuffle(lines, new Random(1));
    }
    ArrayCube cube = Truth.read(save(header + "|" + String.join("|", lines)));
    assertThat(cube.spectra()).isDeepEqualTo(make.spectra());
    assertThat(cube.info().axis()).isEqualTo(make.axis());
    assertThat(cube.info().width()).isEqualTo(2);
    assertThat(cube.info().pixelHeightUm()).isEqualTo(5.5);
  }

  @Test
  void rowForEachValueMayStartWithAMaskedPixel() throws IOException {
    String rows =
        IntStream.range(0, 450)
            .mapToObj(i -> i / 150 + ",0," + (1000.5 + i % 150 * 2) + (i < 150 ? "," : ",0.5"))
            .collect(Collectors.joining("|"));
    ArrayCube cube = Truth.read(save("row,col,wavenumber,absorbance|" + rows));
    assertThat(cube.info().height()).isEqualTo(3);
    assertThat(new float[] {cube.spectra()[0][9], cube.spectra()[1][9]})
        .containsExactly(Float.NaN, 0.5f);
  }

  @Test
  void rowForEachValueMayLackSomeButNotHaveAxesOfTheirOwn() throws IOException {
    String table = "sample,wn,abs|a,1000,.1|a,1004,.3|a,1008,.2|";
    assertThat(Truth.read(save(table + "b,1000,.5|b,1008,.4")).spectra()[1])
        .containsExactly(.5f, Float.NaN, .4f);
    Truth.assertRefused(
        save(table.replace("a,1000", "a,") + "b,1000,.5|b,1004,.4|b,1008,.4"), "Line 2 has values");
    Truth.assertRefused(save(table + "b,1001,.5|b,1005,.4|b,1009,.4"), "different axes");
    Truth.assertRefused(save(table + "b,1000,.5|b,l004,.4|b,1008,.4"), "Line 6 has values");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 150})
  void axisMayStartInTheFarInfrared(double first) throws IOException {
    Axis axis = Axis.even(first, first + 750, 1501);
    String down =
        Arrays.stream(axis.toArray())
            .mapToObj(x -> x + "," + Math.sin(x))
            .collect(Collectors.joining("|"));
    assertThat(Truth.read(save(down)).info().axis()).isEqualTo(axis);
    assertThat(Truth.read(save(StackAxis.property(axis) + "|" + "0.1,".repeat(1501))).info().axis())
        .isEqualTo(axis);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void overlappingLasersAreAveraged(boolean sorted) throws IOException {
    List<String> lines = new ArrayList<>();
    IntStream.rangeClosed(0, 30).forEach(i -> lines.add(1000 + 2 * i + ",0.25"));
    IntStream.rangeClosed(20, 50).forEach(i -> lines.add(1000 + 2 * i + ",0.75"));
    if (sorted) {
      Collections.sort(lines);
    }
    ArrayCube cube = Truth.read(save(String.join("|", lines)));
    assertThat(cube.info().axis()).isEqualTo(Axis.even(1000, 1100, 51));
    assertThat(Arrays.copyOfRange(cube.spectra()[0], 19, 21)).containsExactly(0.25f, 0.5f);
    assertThat(notes(cube)).contains("11 of the 62 bands", "1040");
  }

  @Test
  void workbookCellsThatAreNoNumbersAreNotTakenForThem() throws IOException {
    Path book = new Specimens(folder).fixture("cells.xlsx");
    assertThat(Truth.read(book, "dataset", "truth").spectra()[0])
        .containsExactly(0.5f, Float.NaN, Float.NaN, 0.25f);
    Truth.assertRefused(book, "holds '2024-05-01' where a number belongs", "dataset", "date");
    Truth.assertRefused(book, "'two/table-2'", "dataset", "two");
    assertThat(Truth.read(book, "dataset", "two/table-2").info().requireAxis().first())
        .isEqualTo(2000);
  }

  @Test
  void alteredWorkbookIsRefused() throws IOException {
    Path stored = folder.resolve("stored.xlsx");
    try (ZipFile in = new ZipFile(new Specimens(folder).fixture("book.xlsx").toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(stored))) {
      out.setLevel(0);
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        in.getInputStream(entry).transferTo(out);
      }
    }
    Files.writeString(
        stored, Files.readString(stored, ISO_8859_1).replace(">1044<", ">1045<"), ISO_8859_1);
    Truth.assertRefused(stored, "checksum", "dataset", "Spectra");
  }
}
