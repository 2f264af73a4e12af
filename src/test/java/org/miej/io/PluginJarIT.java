package org.miej.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.option.Settings;
import org.miej.spectra.Cube;

/** The readers as Fiji gets them: from the plugin jar alone, with its libraries relocated. */
class PluginJarIT {
  private static final Path JAR = Path.of("target", "MieJ_.jar");

  @TempDir Path folder;

  private final Set<String> loaded = ConcurrentHashMap.newKeySet();

  private String open(Path file) throws Exception {
    URL[] jar = {JAR.toUri().toURL()};
    try (URLClassLoader loader =
        new URLClassLoader(jar, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Class<?> settings = loader.loadClass(Settings.class.getName());
      try (AutoCloseable cube =
          (AutoCloseable)
              loader
                  .loadClass(Formats.class.getName())
                  .getMethod("open", Path.class, settings)
                  .invoke(null, file, settings.getField("DEFAULTS").get(null))) {
        Object spectrum =
            loader.loadClass(Cube.class.getName()).getMethod("spectrum", int.class).invoke(cube, 7);
        return Arrays.toString((float[]) spectrum);
      }
    }
  }

  @Test
  void hdf5OpensInSilence() throws Exception {
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      assertThat(open(new Specimens(folder).fixture("kohler73.mat")))
          .isEqualTo(Arrays.toString(Truth.spectra()[7]));
    } finally {
      System.setErr(err);
    }
    assertThat(printed.toString(UTF_8)).isEmpty();
    assertThat(loaded).contains("org.miej.shaded.jhdf.HdfFile");
  }

  @Test
  void workbookAndQuotedTextOpen() throws Exception {
    Path csv = folder.resolve("a.csv");
    Formats.write(Truth.image(), csv);
    Files.writeString(csv, Files.readString(csv).replace("wavenumber", "\"wavenumber\""));
    for (Path file : List.of(csv, new Specimens(folder).fixture("book.xlsx"))) {
      assertThat(open(file)).isEqualTo(Arrays.toString(Truth.spectra()[7]));
    }
    assertThat(loaded)
        .contains(
            "org.miej.shaded.commons.csv.CSVParser", "org.miej.shaded.fastexcel.reader.Sheet");
  }

  @Test
  void noLibraryOrServiceShowsOutsideOurPackage() throws Exception {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.matches(".*\\.class|META-INF/services/.+"))
          .allMatch(name -> name.matches("org/miej/.*|META-INF/services/org\\.miej\\..*"));
    }
  }

  @Test
  void enviLoadsNoOtherFormat() throws Exception {
    assertThat(open(new Specimens(folder).envi("bip", LITTLE_ENDIAN)))
        .isEqualTo(Arrays.toString(Truth.spectra()[7]));
    assertThat(loaded).noneMatch(name -> name.matches(".*\\.(shaded|hdf|matlab|table|tiff)\\..*"));
  }
}
