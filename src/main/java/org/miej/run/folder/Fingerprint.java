package org.miej.run.folder;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.miej.io.Formats;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.store.InputFiles;
import org.miej.run.Job;
import org.miej.run.pass.SpectrumFiles;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;
import org.miej.spectra.Version;

/** Checksums of a job's input and of its settings, by which a resumed run knows its own. */
public record Fingerprint(String input, String settings) {
  private static final int PIECE_BYTES = 1 << 16;

  /** A larger file is known by its size, its time and so many pieces, not by all its bytes. */
  private static final int MOST_PIECES = 512;

  /** Reads all values, unless the job has a file. */
  public static Fingerprint of(Job job, Monitor monitor) throws IOException {
    Checksum input = new CRC32C();
    Path source = job.source();
    if (source != null) {
      for (Path file : Formats.files(source)) {
        add(input, file);
      }
    } else {
      BitSet all = job.cube().info().everyPixel();
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * job.cube().info().bands());
      SpectrumFiles.forEachSpectrum(
          job.cube(),
          all,
          monitor,
          spectrum -> {
            bytes.asFloatBuffer().put(spectrum);
            input.update(bytes.array());
          });
    }
    // A stack's shape, calibration and label can change while its values and its file stay.
    CubeInfo info = job.cube().info();
    add(input, Arrays.toString(info.requireAxis().toArray()));
    add(
        input,
        List.of(
                info.width(),
                info.table(),
                info.pixelWidthUm(),
                info.pixelHeightUm(),
                info.valueLabel())
            .toString());
    Checksum settings = checksum(InstrumentOptions.filled(job.settings(), job.optics()));
    Spectrum reference = job.reference();
    if (reference != null) {
      add(
          settings,
          Arrays.toString(reference.axis().toArray()) + Arrays.toString(reference.values()));
    }
    BitSet selection = job.selection();
    if (selection != null) {
      settings.update(selection.toByteArray());
    }
    return new Fingerprint(
        Long.toHexString(input.getValue()), Long.toHexString(settings.getValue()));
  }

  /** Of the version, and of all options that bear on a result, with the files that they name. */
  public static String of(Settings settings) throws IOException {
    return Long.toHexString(checksum(settings).getValue());
  }

  private static Checksum checksum(Settings settings) throws IOException {
    Checksum sum = new CRC32C();
    add(sum, Version.TEXT);
    for (Option<?> option : FolderRun.ALL_OPTIONS) {
      if (!FolderRun.NO_BEARING.contains(option)
          && !InstrumentOptions.isImplied(settings, option)) {
        // A file that only spells out a value, as of the axis, counts through that value.
        List<Path> files =
            option.kind() == Option.Kind.FILE
                ? InputFiles.of(settings.files(List.of(option))).all()
                : List.of();
        add(sum, option.key() + "=" + (files.isEmpty() ? settings.text(option) : ""));
        for (Path file : files) {
          add(sum, file);
        }
      }
    }
    return sum;
  }

  /** Every file that the job reads. */
  static InputFiles filesOf(Job job) {
    List<Path> named = new ArrayList<>(job.settings().files(FolderRun.ALL_OPTIONS));
    Path source = job.source();
    if (source != null) {
      named.add(source);
    }
    return InputFiles.of(named);
  }

  private static void add(Checksum sum, String text) {
    sum.update((text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static void add(Checksum sum, Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      long stride = Math.max(PIECE_BYTES, size / MOST_PIECES);
      add(
          sum,
          stride > PIECE_BYTES
              ? size + " " + Files.getLastModifiedTime(file).toMillis()
              : Long.toString(size));
      ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES);
      for (long position = 0; position < size; position += stride) {
        channel.read(piece.clear(), position);
        sum.update(piece.flip());
      }
    }
  }

  boolean isOf(Report report) {
    return toString().equals(report.storage().fingerprint());
  }

  /** What differs from a stored fingerprint, as the start of a sentence; or nothing. */
  String change(String stored) {
    if (stored.equals(toString())) {
      return "";
    }
    return stored.startsWith(input + "-")
        ? "The settings, a file that they name, or MieJ's version have changed"
        : "The input has changed";
  }

  @Override
  public String toString() {
    return input + "-" + settings;
  }
}
