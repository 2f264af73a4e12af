package org.miej.run.pass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.miej.correct.SharedOptions;
import org.miej.io.Formats;
import org.miej.numerics.Doubles;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Quantity;
import org.miej.spectra.Spectrum;

/** Reads the files that options name, as they stand. {@link OptionSpectra} makes absorbance. */
public final class SpectrumFiles {
  private static final long MOST_TEXT_BYTES = 64 << 20;

  /** A library of so many still fits in 1 GB. */
  private static final int MOST_SPECTRA = 10_000;

  private SpectrumFiles() {}

  /** Weights are no absorbance, so no label converts them, and any shape will do. */
  public static List<Spectrum> weights(Path file, Consumer<String> warn) {
    String role = role(SharedOptions.WEIGHTS);
    try (Cube cube = open(file, role)) {
      CubeInfo info = cube.info();
      String source = source(file, role);
      axisOf(info, source, warn);
      requireFew(info, file, role);
      if (info.quantity() != Quantity.UNLABELLED && info.quantity() != Quantity.ABSORBANCE) {
        warn.accept(
            "%s is labelled as %s. Check that it holds weights, since its values are not converted."
                .formatted(source, info.quantity().label()));
      }
      return spectra(cube, file, source, warn);
    }
  }

  static String role(Option<?> option) {
    return "the option '" + option.key() + "'";
  }

  /** How a message names a file, or the title of a stack. */
  static String source(Object title, String role) {
    return title + " (" + role + ")";
  }

  /** The options that a reader's message advises are the input's, so another cure is added. */
  static Cube open(Path file, String role) {
    try {
      return Formats.open(file, Settings.DEFAULTS);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw new BadInputException("For " + role + ": " + message + byConverting(message), e);
    }
  }

  private static String byConverting(String message) {
    return Formats.READ_OPTIONS.stream().anyMatch(it -> message.contains("'" + it.key() + "'"))
        ? " For this file, give that option to 'miej convert' or to Open Spectral Image, save a copy, and name the copy."
        : "";
  }

  static void requireFew(CubeInfo info, Path file, String role) {
    if (info.pixels() > MOST_SPECTRA) {
      throw new BadInputException(
          "%s holds %s spectra, where at most %s are expected. Give %s a file with just those."
              .formatted(file, info.pixels(), MOST_SPECTRA, role));
    }
  }

  /** Each without its bands that are no numbers, of which the user is told. */
  static List<Spectrum> spectra(Cube cube, Path file, String source, Consumer<String> warn) {
    CubeInfo info = cube.info();
    List<Spectrum> spectra = new ArrayList<>();
    for (int pixel = 0; pixel < info.pixels(); pixel++) {
      double[] values = Doubles.of(cube.spectrum(pixel));
      try {
        spectra.add(finitePart(nameOf(info, pixel, file), info.requireAxis(), values));
      } catch (BadInputException e) {
        throw new BadInputException("Of " + source + ": " + e.getMessage(), e);
      }
    }
    noteGaps(spectra, info.bands(), source, warn);
    return spectra;
  }

  static void noteGaps(List<Spectrum> spectra, int bands, String source, Consumer<String> warn) {
    int lost = spectra.stream().mapToInt(spectrum -> bands - spectrum.axis().size()).sum();
    if (lost > 0) {
      warn.accept(
          "Of %s: %s value(s) are no numbers or let no light through. A straight line bridges each gap; check that no band lay there."
              .formatted(source, lost));
    }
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
  static Axis axisOf(CubeInfo info, String source, Consumer<String> warn) {
    info.notes().forEach(note -> warn.accept("Of " + source + ": " + note + byConverting(note)));
    Axis axis = info.axis();
    if (axis == null) {
      throw new BadInputException(
          source
              + (info.quantity() == Quantity.INTERFEROGRAM ? " holds interferograms, and" : "")
              + " has no wavenumbers. Give a file of spectra, with a column of wavenumbers.");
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
    Axis known = bands.length == axis.size() ? axis : Axis.of(Doubles.pick(axis.toArray(), bands));
    return new Spectrum(name, known, Doubles.pick(values, bands));
  }
}
