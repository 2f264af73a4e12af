package org.miej.run.pass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.miej.io.Formats;
import org.miej.option.Settings;
import org.miej.run.Probe;
import org.miej.run.bands.InputQuantity;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Spectrum;

/** Reads the files that options name: references, weights, interferents, priors and models. */
public final class SpectrumFiles {
  private static final long MOST_TEXT_BYTES = 64 << 20;

  private SpectrumFiles() {}

  /** Every spectrum of a file, as absorbance if it is labelled as transmittance. */
  public static List<Spectrum> read(Path file) {
    return read(file, note -> {});
  }

  static List<Spectrum> read(Path file, Consumer<String> warn) {
    try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
      CubeInfo info = cube.info();
      Axis axis = axisOf(info, file, warn);
      if (info.pixels() > Probe.SIZE) {
        throw new BadInputException(
            file
                + " holds "
                + info.pixels()
                + " spectra, where a few are expected. Give a file with just those.");
      }
      InputQuantity quantity = InputQuantity.ofLabel(info.quantity());
      List<Spectrum> spectra = new ArrayList<>();
      for (int pixel = 0; pixel < info.pixels(); pixel++) {
        float[] raw = cube.spectrum(pixel);
        double[] values =
            IntStream.range(0, raw.length)
                .mapToDouble(band -> quantity.absorbance(raw[band]))
                .toArray();
        spectra.add(finitePart(nameOf(info, pixel, file), axis, values));
      }
      return spectra;
    }
  }

  /** The spectrum that a simulation starts from. */
  public static Spectrum only(Path file) {
    List<Spectrum> spectra = read(file);
    if (spectra.size() > 1) {
      throw new BadInputException(
          "%s holds %s spectra. Give the option 'reference' a file with one."
              .formatted(file, spectra.size()));
    }
    return spectra.get(0);
  }

  public static String text(Path file) {
    try {
      if (Files.size(file) > MOST_TEXT_BYTES) {
        throw new BadInputException(
            file + " is too large to be a file that MieJ saved. Check the name.");
      }
      return Files.readString(file);
    } catch (IOException e) {
      throw new BadInputException(
          file + " is missing, or is not a text file that MieJ saved. Check the name.", e);
    }
  }

  /** A file's spectrum as absorbance, or the mean of its spectra. */
  static Spectrum reference(Path file, Monitor monitor, Consumer<String> warn) {
    try (Cube cube = Formats.open(file, Settings.DEFAULTS)) {
      CubeInfo info = cube.info();
      Axis axis = axisOf(info, file, warn);
      BitSet all = new BitSet();
      all.set(0, info.pixels());
      String doubt = InputQuantity.doubt(info.quantity(), axis, Probe.draw(cube, all, 0, monitor));
      if (!doubt.isEmpty()) {
        throw new BadInputException(
            "The reference " + file + " " + doubt + " Give a reference in absorbance.");
      }
      InputQuantity quantity = InputQuantity.ofLabel(info.quantity());
      double[] sums = new double[axis.size()];
      int[] counts = new int[axis.size()];
      forEachSpectrum(
          cube,
          all,
          monitor,
          raw -> {
            for (int band = 0; band < raw.length; band++) {
              double value = quantity.absorbance(raw[band]);
              if (Double.isFinite(value)) {
                sums[band] += value;
                counts[band]++;
              }
            }
          });
      Arrays.setAll(sums, band -> sums[band] / counts[band]);
      if (info.pixels() > 1) {
        warn.accept(
            "The reference file holds " + info.pixels() + " spectra. Their mean is the reference.");
      }
      return finitePart(file.toString(), axis, sums);
    }
  }

  /** Hands over the chosen pixels' spectra in order, in an array that is used again. */
  public static void forEachSpectrum(
      Cube cube, BitSet chosen, Monitor monitor, Consumer<float[]> action) {
    int pixels = cube.info().pixels();
    float[][] block = new float[Math.min(pixels, 256)][cube.info().bands()];
    for (int first = chosen.nextSetBit(0);
        first >= 0;
        first = chosen.nextSetBit(first + block.length)) {
      monitor.stopIfCancelled();
      int count = Math.min(block.length, pixels - first);
      cube.read(first, count, block);
      for (int i = 0; i < count; i++) {
        if (chosen.get(first + i)) {
          action.accept(block[i]);
        }
      }
    }
  }

  /** The file's axis, once the user is told what its reader had to assume. */
  private static Axis axisOf(CubeInfo info, Path file, Consumer<String> warn) {
    info.notes()
        .forEach(
            note ->
                warn.accept(
                    "Of "
                        + file.getFileName()
                        + ", to which the options for reading do not apply: "
                        + note));
    Axis axis = info.axis();
    if (axis == null) {
      throw new BadInputException(
          file
              + " has no wavenumbers. Give a file with a column of wavenumbers and a column of values.");
    }
    return axis;
  }

  private static String nameOf(CubeInfo info, int pixel, Path file) {
    if (!info.names().isEmpty() && info.pixels() > 1) {
      return info.names().get(pixel);
    }
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return info.pixels() > 1 ? stem + " " + (pixel + 1) : stem;
  }

  /** The spectrum without the bands where it is NaN or infinite. */
  static Spectrum finitePart(String name, Axis axis, double[] values) {
    int[] bands =
        IntStream.range(0, values.length).filter(band -> Double.isFinite(values[band])).toArray();
    if (bands.length < 2) {
      throw new BadInputException(
          "The spectrum '" + name + "' has fewer than two values that are numbers. Give another.");
    }
    return new Spectrum(
        name,
        Axis.of(Arrays.stream(bands).mapToDouble(axis::at).toArray()),
        Arrays.stream(bands).mapToDouble(band -> values[band]).toArray());
  }
}
