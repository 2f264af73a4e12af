package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.io.binary.Bytes;
import org.miej.io.binary.Raster;
import org.miej.io.binary.RasterCube;
import org.miej.io.binary.SampleType;
import org.miej.io.cube.Blocks;
import org.miej.io.disk.Output;
import org.miej.io.reading.FileFormat;
import org.miej.io.reading.Reading;
import org.miej.io.text.AxisUnit;
import org.miej.option.Settings;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Adds a format as docs/architecture.md says: one class, and one line in the list. */
class NewFormatTest {
  /** A mark, the sizes and the ends of the axis, and then the spectra. */
  private static final class ToyFormat {
    static final FileFormat FORMAT =
        FileFormat.of("toy", file -> file.startsWith("TOY\0"), ToyFormat::open)
            .markedUnder("toy")
            .written("toy", ToyFormat::write);

    private static Cube open(Reading reading) throws IOException {
      Bytes file = reading.open(reading.path());
      ByteBuffer head = file.buffer(4, 28).order(ByteOrder.BIG_ENDIAN);
      reading.evenAxis(head.getDouble(12), head.getDouble(20), head.getInt(8), AxisUnit.WAVENUMBER);
      CubeInfo info = reading.image(head.getInt(0), head.getInt(4), head.getInt(8));
      return new RasterCube(
          info, file, Raster.spectra(SampleType.FLOAT32, ByteOrder.LITTLE_ENDIAN, 32, info));
    }

    private static void write(Cube cube, Path path) throws IOException {
      CubeInfo info = cube.info();
      Output.write(
          path,
          output -> {
            DataOutputStream out = new DataOutputStream(output.stream());
            out.writeBytes("TOY\0");
            out.writeInt(info.width());
            out.writeInt(info.height());
            out.writeInt(info.bands());
            out.writeDouble(info.requireAxis().at(0));
            out.writeDouble(info.requireAxis().at(info.bands() - 1));
            Blocks.writeSpectra(cube, out);
          });
    }
  }

  private static final ArrayCube CUBE =
      new ArrayCube(
          CubeInfo.image(1, 2, Axis.even(1000, 1200, 3)), new float[][] {{1, 2, 3}, {4, 5, 6}});

  @TempDir Path folder;

  private final List<Supplier<FileFormat>> formats = new ArrayList<>(Formats.ALL);
  private Path file;

  @BeforeEach
  void addTheFormatAndWriteAFile() {
    formats.add(() -> ToyFormat.FORMAT);
    file = folder.resolve("cells.toy");
    Formats.write(CUBE, file, formats);
  }

  @Test
  void readsWhatItWroteUnderAnyName() throws IOException {
    try (Cube cube =
        Formats.open(Files.move(file, folder.resolve("renamed")), Settings.DEFAULTS, formats)) {
      assertThat(cube.info().format()).isEqualTo("toy");
      assertThat(cube.info().height()).isEqualTo(2);
      assertThat(cube.info().axis()).isEqualTo(CUBE.info().axis());
      assertThat(ArrayCube.copyOf(cube).spectra()).isDeepEqualTo(CUBE.spectra());
    }
  }

  @Test
  void takesTheOptionsOfEveryFormat() {
    try (Cube cube =
        Formats.open(file, new Settings(Map.of("wavenumbers", "1800:1600")), formats)) {
      assertThat(cube.info().axis()).isEqualTo(Axis.of(1800, 1700, 1600));
    }
  }

  @Test
  void isFoundInAFolderEvenIfBroken() throws IOException {
    Path broken = Files.write(folder.resolve("empty.toy"), new byte[0]);
    assertThat(Folders.inputsIn(folder, formats)).containsExactly(file, broken);
    assertThat(Formats.inputsIn(folder)).isEmpty();
  }

  @Test
  void damageGetsTheUsualMessages() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
    assertThatThrownBy(() -> Formats.open(file, Settings.DEFAULTS, formats))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cells.toy", "truncated");
    bytes[0] = 0;
    Files.write(file, bytes);
    assertThatThrownBy(() -> Formats.open(file, Settings.DEFAULTS, formats))
        .hasMessageContaining("does not start as a .toy file does");
  }
}
