package org.miej.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.command.image.Stacks;
import org.miej.option.Settings;
import org.miej.result.store.ResultFolder;
import org.miej.spectra.Monitor;

class HeldResultTest {
  private static final Settings QUICK =
      Settings.of("method", "emsc", "mask", "none", "maps", "none");

  @TempDir Path folder;

  @Test
  void itEqualsAMacrosResultAndIsSavedWholeOverNothing() throws IOException {
    ImagePlus image = Stacks.of(Cubes.small(), "in");

    ResultImages plain = CorrectScattering.correct(image, QUICK, Monitor.SILENT);
    Path out = folder.resolve("out");
    Path held;
    try (HeldResult files = new HeldResult()) {
      held = files.folder();
      ResultImages result = CorrectScattering.correct(image, QUICK, files, Monitor.SILENT);
      assertThat(result.folder()).isNull();
      assertThat(Stacks.source(result.corrected())).isEmpty();
      assertThat(result.corrected().getStack().getImageArray())
          .isEqualTo(plain.corrected().getStack().getImageArray());

      Files.writeString(folder.resolve("mine.txt"), "mine");
      assertThatThrownBy(() -> files.saveTo(folder)).hasMessageContaining("holds files already");
      files.saveTo(out);
    }
    assertThat(ResultFolder.at(out)).isPresent();
    assertThat(out.resolve("report.html")).content().doesNotContain(held.toString());
    assertThat(held).doesNotExist();
  }
}
