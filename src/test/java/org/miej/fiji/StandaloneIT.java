package org.miej.fiji;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** The built jars, and {@code miej macro} from a folder that is not the checkout. */
class StandaloneIT {
  @TempDir Path folder;

  private Jvm macro(String text, String... flags) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("test.ijm"), text);
    List<String> words = new ArrayList<>(List.of(flags));
    words.addAll(List.of("macro", "test.ijm", "an argument"));
    return Jvm.miej(folder, words.toArray(String[]::new));
  }

  @Test
  void everyMenuEntryIsACommand() throws IOException, InterruptedException {
    List<String> labels = MenuTest.commands().stream().map(MenuCommand::label).toList();
    Jvm run = macro("List.setCommands; print(List.getList);");
    assertThat(run.out())
        .as(run.all())
        .contains(labels.stream().map(label -> label + "=org.miej").toList());
  }

  @Test
  void aMistypedKeyFailsTheProcess() throws IOException, InterruptedException {
    Jvm run =
        macro(
            """
            print(getArgument(), lengthOf("é"));
            run("Open Sample");
            run("Correct Scattering...", "method=me-emsc iteratons=3");
            print("not reached");
            """);
    assertThat(run.status()).as(run.all()).isEqualTo(2);
    assertThat(run.out()).isEqualTo("an argument 1\n");
    assertThat(run.err()).contains("no option 'iteratons'").doesNotContain("\tat ");
  }

  @Test
  void leavingWithAMessageFailsTheProcess() throws IOException, InterruptedException {
    Jvm run = macro("exit('No good.');");
    assertThat(run).isEqualTo(new Jvm(2, "", "No good.\n"));
  }

  @Test
  @Tag("slow")
  void aCubeLargerThanMemoryStaysOnDisk() throws IOException, InterruptedException {
    ArrayCube small = Cubes.small();
    CubeInfo info = CubeInfo.image(320, 320, small.info().requireAxis());
    Formats.write(new Repeated(small, info), folder.resolve("large.hdr"));
    assertThat(Files.size(folder.resolve("large.dat"))).isGreaterThan(128L << 20);
    Jvm run =
        macro(
            """
            run("Open Spectral Image...", "open=large.hdr");
            print(is("Virtual Stack"));
            makeRectangle(0, 0, 320, 1);
            run("Correct Scattering...", "method=me-emsc iterations=1 maps=none mask=none");
            print(getTitle(), is("Virtual Stack"), isOpen("large-status"));
            setSlice(100);
            print(d2s(getPixel(200, 0), 9));
            """,
            "-Xmx96m");
    assertThat(run.status()).as(run.all()).isZero();
    try (Cube corrected =
        Formats.open(folder.resolve("large-corrected/corrected.hdr"), Settings.DEFAULTS)) {
      List<String> lines = run.out().lines().toList();
      assertThat(lines).startsWith("1", "large-corrected 1 1");
      assertThat(Float.parseFloat(lines.get(2)))
          .isCloseTo(corrected.spectrum(200)[99], within(1e-8f));
    }
  }

  @Test
  void thePluginJarAddsNoClassThatFijiMayHave() throws IOException {
    try (JarFile jar = new JarFile(Jvm.TARGET.resolve("MieJ_.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.matches("(META-INF/versions/\\d+/)?org/miej/.*"));
    }
  }

  private record Repeated(ArrayCube tile, CubeInfo info) implements Cube {
    @Override
    public void read(int firstPixel, int count, float[][] into) {
      for (int i = 0; i < count; i++) {
        float[] spectrum = tile.spectra()[(firstPixel + i) % tile.spectra().length];
        System.arraycopy(spectrum, 0, into[i], 0, spectrum.length);
      }
    }
  }
}
