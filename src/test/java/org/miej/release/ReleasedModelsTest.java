package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.fdtd.library.Library;

/** The model, the library and the simulated image of 0.1.0 serve today's commands. */
class ReleasedModelsTest {
  @TempDir static Path stored;
  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    Release.FIRST.unpack(stored);
  }

  @Test
  void theModelStillCorrects() throws IOException {
    JsonObject report =
        Release.correct(
            stored.resolve("cells.hdr"),
            work,
            "--method=network",
            "--model=" + stored.resolve("model.json"),
            "--na=0.6");
    assertThat(report.getAsJsonObject("pixels").get("corrected").getAsInt())
        .isGreaterThan(Release.FIRST.image.pixels() / 6);
  }

  @Test
  void anImageWithoutDiffractionIsStillFittedPixelByPixel() throws IOException {
    JsonObject settled =
        Release.correct(stored.resolve("cells.hdr"), work).getAsJsonObject("settled");
    assertThat(settled.get("neighbours_reason").getAsString()).contains("whole particle");
    assertThat(settled.get("illumination").getAsString()).isEqualTo("axial");
  }

  @Test
  void theLibraryOpensWhole() throws IOException {
    Path file = Files.copy(stored.resolve("library.jsonl"), work.resolve("library.jsonl"));
    List<String> lines = Files.readAllLines(file);
    Library library = Library.read(file);
    assertThat(library.recipe().axis()).isEqualTo(Release.FIRST.image.axis());
    assertThat(library.entries()).hasSize(3);
    for (int i = 0; i < 3; i++) {
      JsonObject entry = JsonParser.parseString(lines.get(i + 1)).getAsJsonObject();
      assertThat(library.entries().get(i).absorbance())
          .isEqualTo(new Gson().fromJson(entry.get("absorbance"), double[].class));
      assertThat(library.entries().get(i).absorption())
          .isEqualTo(new Gson().fromJson(entry.get("absorption"), double[].class));
    }
    Release.miej("library", file, "--count=3");
    assertThat(Files.readAllLines(file)).isEqualTo(lines);
  }

  @Test
  @Tag("long")
  void theLibraryGoesOn() throws IOException {
    Path file = Files.copy(stored.resolve("library.jsonl"), work.resolve("library.jsonl"));
    Release.miej("library", file, "--count=4");
    assertThat(file).content().startsWith(Files.readString(stored.resolve("library.jsonl")));
    assertThat(Library.read(file).entries()).hasSize(4);
  }
}
