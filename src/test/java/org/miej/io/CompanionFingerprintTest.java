package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.option.Settings;
import org.miej.run.folder.Fingerprint;

/** An option that names one file of a data set stands for all of them. */
class CompanionFingerprintTest {
  @TempDir Path folder;

  @Test
  void aChangeInAnyFileOfAReferenceOrMaskIsNoticed() throws IOException {
    Specimens specimens = new Specimens(folder);
    Path body = folder.resolve("envi.dat");
    Formats.write(Truth.image(), body);
    for (Path named : List.of(specimens.agilentTile(), specimens.agilentMosaic(), body)) {
      List<Path> files = Formats.files(named);
      assertThat(files).hasSizeGreaterThan(1);
      for (String option : List.of("reference", "mask")) {
        Settings settings = Settings.of(option, named.toString());
        for (Path file : files) {
          String before = Fingerprint.of(settings);
          byte[] bytes = Files.readAllBytes(file);
          bytes[bytes.length - 3] ^= 1;
          Files.write(file, bytes);
          assertThat(Fingerprint.of(settings)).as(file.toString()).isNotEqualTo(before);
        }
      }
    }
  }
}
