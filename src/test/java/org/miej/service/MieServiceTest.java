package org.miej.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.Cubes;
import org.miej.command.CorrectScattering;
import org.miej.command.OpenSpectralImage;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.module.Module;

class MieServiceTest {
  private static final Map<String, ?> QUICK =
      Map.of("method", "me-emsc", "iterations", 1, "maps", "none");

  private final MieService mie = MieService.create();
  @TempDir Path folder;

  private static float[] values(Img<FloatType> image) {
    float[] values = new float[(int) image.size()];
    int next = 0;
    for (FloatType value : image) {
      values[next++] = value.get();
    }
    return values;
  }

  private SpectralImage small() {
    return mie.open(Cubes.writeSmall(folder.resolve("in.hdr")));
  }

  @Test
  void anImgAnywhereInSpaceGivesTheNumbersOfAFolderRun() {
    try (SpectralImage image = small();
        SpectralImage stored =
            mie.correctToFolder(image, folder.resolve("out"), QUICK).corrected()) {
      RandomAccessibleInterval<FloatType> moved = Views.translate(image.data(), -3, 7, 100);
      Correction result = mie.correct(moved, image.wavenumbers(), QUICK);
      assertThat(result.pixels().get("masked")).isBetween(50L, 170L);
      assertThat(values(result.corrected().data())).isEqualTo(values(stored.data()));
      assertThat(values(result.map("rmse"))).isEqualTo(Cubes.plane(folder.resolve("out/rmse.tif")));
      assertThat(result.corrected().data().getAt(5, 2, 9).get())
          .isEqualTo(Float.valueOf(stored.spectrum(5, 2)[9]));
    }
  }

  @Test
  void aRowOfAnImageIsATable() {
    try (SpectralImage image = small()) {
      Correction row =
          mie.correct(Views.hyperSlice(image.data(), 1, 4), image.wavenumbers(), QUICK);
      assertThat(row.corrected().width()).isEqualTo(image.width());
      assertThat(row.pixels()).containsEntry("masked", 0L);
    }
  }

  @Test
  void badInputIsAnIllegalArgument() {
    try (SpectralImage image = small()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> mie.correct(image, Map.of("iteratons", 3)))
          .withMessageContaining("no option 'iteratons'");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> mie.correct(image, Map.of("na", 1.5)))
          .withMessageContaining("from 0 to");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> mie.wrap(image.data(), new double[] {1000, 1002}))
          .withMessageContaining("2 wavenumbers");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> mie.save(image, folder.resolve("in.hdr")))
          .withMessageContaining("exists");
    }
  }

  @Test
  void progressCanCancel() {
    try (SpectralImage image = small()) {
      assertThatThrownBy(() -> mie.correct(image, QUICK, share -> share == 0))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void sciJavaFindsTheServiceAndRunsTheCommands() throws Exception {
    Path file = Cubes.writeSmall(folder.resolve("in.hdr"));
    try (Context context = new Context(MieService.class, CommandService.class)) {
      assertThat(context.service(MieService.class).methods()).contains("me-emsc");
      CommandService commands = context.service(CommandService.class);
      Object image =
          commands
              .run(OpenSpectralImage.class, false, "file", file.toFile())
              .get()
              .getOutput("image");
      String options = "method=me-emsc iterations=1 maps=none";
      Module run =
          commands.run(CorrectScattering.class, false, "image", image, "options", options).get();
      assertThat(((ImagePlus) run.getOutput("corrected")).getTitle()).isEqualTo("in-corrected");
      assertThat(((Map<?, ?>) run.getOutput("maps")).containsKey("status")).isTrue();
      assertThat(commands.getCommand(CorrectScattering.class).getMenuPath()).isEmpty();
    }
  }

  @Test
  void noSignatureNamesAnInternalType() {
    for (Class<?> type :
        List.of(MieService.class, SpectralImage.class, Correction.class, Progress.class)) {
      for (Method method : type.getMethods()) {
        assertThat(method.toGenericString().replace("org.miej.service.", ""))
            .doesNotContain("org.miej");
      }
    }
  }
}
