package org.miej.command.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Cubes;
import org.miej.command.OpenSpectralImage;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

class StackFileTest {
  private static final ArrayCube CUBE = Cubes.small();

  @TempDir Path folder;

  private final List<ImagePlus> opened = new ArrayList<>();

  /** Windows deletes no folder with an open file. */
  @AfterEach
  void closeImages() {
    opened.forEach(ImagePlus::close);
  }

  private ImagePlus open(Path file) {
    ImagePlus image = OpenSpectralImage.open(file, Settings.of("virtual", "true"));
    opened.add(image);
    return image;
  }

  private static void assertHoldsTheCube(ImagePlus image) {
    try (Cube cube = Stacks.cube(image, Settings.DEFAULTS)) {
      assertThat(ArrayCube.copyOf(cube).spectra()).isDeepEqualTo(CUBE.spectra());
    }
    assertThat(image.getStack().getProcessor(2).getf(7)).isEqualTo(CUBE.spectrum(7)[1]);
  }

  private static ImagePlus other() {
    ImagePlus other = Stacks.of(CUBE, "other");
    other.getStack().getProcessor(2).add(1);
    return other.crop("2-40");
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.tif", "./in.tif"})
  void saveAsOntoItsOwnFileLosesNothing(String spelling) {
    Path file = Cubes.writeSmall(folder.resolve("in.tif"));
    ImagePlus image = open(file);
    assertThat(IJ.saveAsTiff(image, folder.resolve(spelling).toString())).isTrue();
    assertThat(Cubes.read(file).spectra()).isDeepEqualTo(CUBE.spectra());
    assertThat(Cubes.read(file).info().axis()).isEqualTo(CUBE.info().axis());
    assertHoldsTheCube(image);
  }

  @Test
  void rawDataOntoItsOwnBodyLosesNothing() {
    ImagePlus image = open(Cubes.writeSmall(folder.resolve("in.hdr")));
    Path body = folder.resolve("in.dat");
    assertThat(new FileSaver(image).saveAsRawStack(body.toString())).isTrue();
    assertThat(body).hasSize(4L * CUBE.info().pixels() * CUBE.info().bands());
    assertHoldsTheCube(image);
    assertThat(Stacks.isOnDisk(image)).isFalse();
  }

  @Test
  void ourSaveLeavesAStackItsValues() {
    Path file = Cubes.writeSmall(folder.resolve("in.hdr"));
    ImagePlus image = open(file);
    StackFiles.vacate(Formats.outputs(folder.resolve("in.dat")), image);
    Formats.write(Stacks.cube(other(), Settings.DEFAULTS), file);
    assertHoldsTheCube(image);
  }

  @Test
  void ourSaveRefusesTheFileOfImageJsOwnVirtualStack() {
    Path file = Cubes.writeSmall(folder.resolve("in.tif"));
    assertThatThrownBy(() -> StackFiles.vacate(List.of(file), IJ.openVirtual(file.toString())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("reads its slices from");
  }

  @Test
  void aFileThatAnotherHasWrittenToIsNotRead() {
    Path file = Cubes.writeSmall(folder.resolve("in.tif"));
    ImagePlus image = open(file);
    IJ.saveAsTiff(other(), file.toString());
    assertThatThrownBy(() -> Stacks.cube(image, Settings.DEFAULTS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has been changed");
    assertThatThrownBy(() -> image.getStack().getProcessor(image.getStackSize()))
        .hasMessageContaining("has been changed");
  }

  @Test
  void everyThreadReadsTheFileThatWasOpened() throws IOException {
    Path file = Cubes.writeSmall(folder.resolve("in.hdr"));
    try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
      Path body = folder.resolve("in.dat");
      Assumptions.assumeTrue(body.toFile().delete(), "Open files stay here");
      Files.write(body, new byte[4 * cube.info().pixels() * cube.info().bands()]);
      List<CompletableFuture<Boolean>> readers =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> readsRightly(cube), task -> new Thread(task).start()))
              .limit(8)
              .toList();
      assertThat(readers).allMatch(CompletableFuture::join);
    }
  }

  private static boolean readsRightly(Cube cube) {
    return IntStream.range(0, 5000)
        .map(i -> i % cube.info().pixels())
        .allMatch(pixel -> Arrays.equals(cube.spectrum(pixel), CUBE.spectra()[pixel]));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theFileClosesWithTheImageAndWorkInHandGoesOn(boolean byWindow) {
    AtomicInteger closings = new AtomicInteger();
    Stacks.Origin origin =
        new Stacks.Origin(Cubes.writeSmall(folder.resolve("in.hdr")), Settings.DEFAULTS);
    ImagePlus image = Stacks.virtual(new Counted(closings), "in", origin);
    Stacks.cube(image, Settings.DEFAULTS).close();
    assertThat(closings).hasValue(0);
    try (Cube inHand = Stacks.cube(image, Settings.DEFAULTS)) {
      if (byWindow) {
        image.flush();
      } else {
        image.close();
      }
      assertThat(closings).hasValue(1);
      assertThat(inHand.spectrum(7)).isEqualTo(CUBE.spectrum(7));
    }
  }

  private record Counted(AtomicInteger closings) implements Cube {
    @Override
    public CubeInfo info() {
      return CUBE.info();
    }

    @Override
    public void read(int firstPixel, int count, float[][] into) {
      CUBE.read(firstPixel, count, into);
    }

    @Override
    public void close() {
      closings.incrementAndGet();
    }
  }
}
