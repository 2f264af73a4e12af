package org.miej.io;

import java.util.Optional;
import java.util.stream.IntStream;
import org.miej.io.reading.ReadOptions;
import org.miej.io.reading.Reading;
import org.miej.io.reading.RepeatedBands;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;

/** A reader's cube under its final description. Closing it releases all that the reader opened. */
record OpenCube(CubeInfo info, Cube values, Reading reading) implements Cube {
  private static final int SAMPLED_SPECTRA = 15;
  private static final double HIGHEST_FRACTION = 2;

  /** Applies the options that hold for every format. */
  static OpenCube of(Cube stored, Reading reading) {
    double[] given = GivenAxis.wavenumbers(reading.settings(), stored.info().bands());
    double[] wavenumbers = given == null ? reading.wavenumbers() : given;
    boolean repeats = wavenumbers != null && RepeatedBands.occurIn(wavenumbers);
    Cube values =
        wavenumbers != null && repeats ? new RepeatedBands(stored, wavenumbers, reading) : stored;
    CubeInfo read = values.info();
    Optional<Integer> asked = reading.settings().get(ReadOptions.WIDTH);
    int width = asked.orElse(read.width());
    if (width != read.width() && read.height() > 1) {
      throw new BadInputException(
          "It is already an image, "
              + read.width()
              + " pixels wide. Leave out the option 'width'.");
    }
    if (read.pixels() % width != 0) {
      throw new BadInputException(
          "Its "
              + read.pixels()
              + " spectra do not fill rows of "
              + width
              + ". Give the option 'width' a number that divides them.");
    }
    CubeInfo info =
        new CubeInfo(
            width,
            read.pixels() / width,
            read.bands(),
            given == null || repeats ? read.axis() : Axis.of(given),
            quantity(values, reading),
            read.pixelWidthUm(),
            read.pixelHeightUm(),
            read.table() && asked.isEmpty(),
            read.columns(),
            read.format(),
            reading.notes(),
            read.yUp());
    return new OpenCube(info, values, reading);
  }

  /** Several formats have one label for fractions and for percentages. */
  private static Quantity quantity(Cube values, Reading reading) {
    Quantity stated = values.info().quantity();
    if (stated != Quantity.TRANSMITTANCE && stated != Quantity.REFLECTANCE) {
      return stated;
    }
    int pixels = values.info().pixels();
    double[] medians = new double[Math.min(pixels, SAMPLED_SPECTRA)];
    for (int i = 0; i < medians.length; i++) {
      float[] spectrum = values.spectrum((int) ((2L * i + 1) * pixels / (2L * medians.length)));
      medians[i] =
          Numbers.median(
              IntStream.range(0, spectrum.length).mapToDouble(b -> spectrum[b]).toArray());
    }
    if (!(Numbers.median(medians) > HIGHEST_FRACTION)) {
      return stated;
    }
    reading.note(
        "The values are labelled "
            + stated.label()
            + " and lie above 2, so they were taken as percent.");
    return stated == Quantity.TRANSMITTANCE
        ? Quantity.PERCENT_TRANSMITTANCE
        : Quantity.PERCENT_REFLECTANCE;
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    values.read(firstPixel, count, into);
  }

  @Override
  public void readBands(int firstBand, int count, float[][] into) {
    values.readBands(firstBand, count, into);
  }

  @Override
  public void close() {
    try {
      values.close();
    } finally {
      reading.release();
    }
  }
}
