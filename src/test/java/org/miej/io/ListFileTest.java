package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.io.disk.Limits;
import org.miej.io.table.ListFile;
import org.miej.option.Settings;

/** Plain lists, as people save them. In their texts a slash ends a line. */
class ListFileTest {
  private static final List<List<String>> LIST =
      List.of(List.of("file", "group"), List.of("#1, a.csv", "-5 µM"), List.of("b.csv", ""));

  @TempDir Path folder;

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("list.csv"), text.replace('/', '\n'));
  }

  private static Optional<List<List<String>>> rows(Path file, String... options) {
    return ListFile.rows(file, Settings.of(options), cells -> cells.contains("file"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file,group/\"#1, a.csv\",'-5 µM/b.csv,",
        "sep=,/file,group,,/\"#1, a.csv\",-5 µM,,/,,,/b.csv",
        "My study, of May;;/;;/ file ; group /#1, a.csv;-5 µM//b.csv;",
        "# columns\tfile/\"file\"\t\"group\"\r/#1, a.csv\t\" -5 µM\"\r/b.csv\t\r/",
        "file;\"group\"/\"#1, a.csv\";-5 µM/b.csv"
      })
  void headerIsFoundUnderAnySeparator(String text) throws IOException {
    assertThat(rows(save(text))).contains(LIST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsAreKnown(String name) throws IOException {
    String text = (name.startsWith("UTF") ? "\ufeff" : "") + "file;group\n#1, a.csv;-5 µM\nb.csv";
    Path file = Files.writeString(folder.resolve("list.txt"), text, Charset.forName(name));
    assertThat(rows(file)).contains(LIST);
  }

  @Test
  void optionsAreHonoured() throws IOException {
    assertThat(rows(save("file group/a µ"))).isEmpty();
    assertThat(rows(save("file group/a µ"), "separator", "space", "encoding", "windows-1252"))
        .contains(List.of(List.of("file", "group"), List.of("a", "Âµ")));
  }

  @Test
  void otherFilesAreNoList() throws IOException {
    assertThat(rows(save(""))).isEmpty();
    assertThat(rows(folder)).isEmpty();
    assertThat(rows(save("1000,.1/".repeat(50) + "file,group/\"open"))).isEmpty();
    assertThat(rows(new Specimens(folder).fixture("cube.mat"))).isEmpty();
    assertThat(rows(new Specimens(folder).fixture("book.xlsx"))).isEmpty();
  }

  @Test
  void faultsNameTheFile() throws IOException {
    Path open = save("file,group/a,b/\"c,d");
    assertThatThrownBy(() -> rows(open)).hasMessageContainingAll("list.csv", "line 3");
  }

  @Test
  @Tag("long")
  void tooManyRowsAreRefused() throws IOException {
    Path huge = save("file/" + "a/".repeat(Limits.LIST_ROWS + 1));
    assertThatThrownBy(() -> rows(huge)).hasMessageContaining("the limit is 1000000");
  }
}
