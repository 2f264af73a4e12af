package org.miej.run.bands;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.miej.correct.SharedOptions;
import org.miej.correct.WaterBands;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Resampler;

/** Carries spectra from the file's bands to the working axis, and results back. Immutable. */
public final class BandLayout {

  private final InputQuantity quantity;
  private final Axis outputAxis;
  private final RangeSet ranges;
  private final WorkingAxis working;
  private final Resampler toWorking;
  private final Resampler fromWorking;

  /** The bands that hold data, by rising wavenumber: their places in the file and in the output. */
  private final int[] inFile;

  private final int[] inOutput;

  /**
   * @param blackedOut by water; these bands are left out, like those that hold no data
   */
  public BandLayout(
      Axis axis,
      RangeSet range,
      List<Range> blackedOut,
      int fewest,
      InputQuantity quantity,
      List<float[]> sample,
      Consumer<String> warn) {
    this.quantity = quantity;
    int[] kept = axis.bandsIn(range);
    requireEnough(
        kept.length,
        fewest,
        "lie in the range "
            + range
            + " 1/cm. Widen the option 'range', or use a reference that covers more of the input");
    outputAxis = axis.select(kept);
    ranges = range.overlap(outputAxis.range()).orElseThrow();
    int[] lit =
        Arrays.stream(outputAxis.ascendingOrder())
            .filter(
                band -> blackedOut.stream().noneMatch(dark -> dark.contains(outputAxis.at(band))))
            .toArray();
    requireEnough(
        lit.length,
        fewest,
        "are not blacked out by water. Measure through less water, or widen the option 'range'");
    int[] live = Arrays.stream(lit).filter(band -> holdsData(kept[band], sample)).toArray();
    // With no data at all it is the pixels that are invalid, not the bands.
    inOutput = live.length == 0 ? lit : live;
    requireEnough(
        inOutput.length,
        fewest,
        "hold data; the others are NaN, or zero transmittance, in every pixel. Check the export");
    inFile = Arrays.stream(inOutput).map(band -> kept[band]).toArray();
    Axis used = axis.select(inFile);
    working = WorkingAxis.of(used);
    toWorking = new Resampler(used, working.axis());
    fromWorking = new Resampler(working.axis(), used);
    if (lit.length < kept.length) {
      warn.accept(
          "Water blacks out "
              + blackedOut.stream()
                  .flatMap(dark -> dark.overlap(range.span()).stream())
                  .map(dark -> Math.round(dark.low()) + "-" + Math.round(dark.high()))
                  .collect(Collectors.joining(" and "))
              + " 1/cm. The result has no values there. If you need those bands, measure through less water.");
    }
    if (inOutput.length < lit.length) {
      double first =
          Arrays.stream(lit)
              .map(band -> kept[band])
              .filter(band -> !holdsData(band, sample))
              .mapToDouble(axis::at)
              .min()
              .orElseThrow();
      warn.accept(
          (lit.length - inOutput.length)
              + " band(s), the first at "
              + Numbers.rounded(first, 6)
              + " 1/cm, hold no numbers or let no light through, and have no values in the result. If you need them, check the export.");
    }
  }

  /** The bands of water that are dark in the sample; none unless water is an interferent. */
  public static List<Range> blackedOut(
      Settings settings, Axis axis, InputQuantity quantity, List<float[]> sample) {
    if (!SharedOptions.builtInInterferents(settings).contains(SharedOptions.WATER)) {
      return List.of();
    }
    int[] order = axis.ascendingOrder();
    return new WaterBands(Axis.of(Doubles.pick(axis.toArray(), order)))
        .blackedOut(
            sample.stream()
                .map(raw -> Doubles.of(order.length, i -> quantity.absorbance(raw[order[i]])))
                .toList());
  }

  public static void requireEnough(int bands, int fewest, String rest) {
    if (bands < fewest) {
      throw new BadInputException(
          "A correction needs at least "
              + fewest
              + " bands to tell scatter from chemistry, but only "
              + bands
              + " "
              + rest
              + "."
              + (bands > 2 ? " The methods emsc and rubber-band make do with fewer." : ""));
    }
  }

  private boolean holdsData(int band, List<float[]> sample) {
    for (float[] spectrum : sample) {
      if (Double.isFinite(quantity.absorbance(spectrum[band]))) {
        return true;
      }
    }
    return false;
  }

  public InputQuantity quantity() {
    return quantity;
  }

  /** The file's wavenumbers within the range, in the file's order. */
  public Axis outputAxis() {
    return outputAxis;
  }

  /** The ranges that were asked for, from the first band within them to the last. */
  public RangeSet ranges() {
    return ranges;
  }

  public WorkingAxis working() {
    return working;
  }

  public Converter newConverter() {
    return new Converter();
  }

  /** Owns buffers, and so serves one thread. */
  public final class Converter {
    private final boolean direct =
        working.keepsEveryBand() && working.axis().size() == inFile.length;
    private final double[] used = new double[inFile.length];
    private final double[] smoothed = new double[inFile.length];

    /**
     * Fills in the absorbance on the working axis; false if the spectrum is not finite, or flat.
     */
    public boolean toWorking(float[] raw, double[] into) {
      double[] values = direct ? into : used;
      quantity.fillAbsorbance(raw, inFile, values);
      if (!direct) {
        toWorking.apply(used, into);
      }
      return Doubles.isFinite(values) && varies(values);
    }

    private static boolean varies(double[] values) {
      for (double value : values) {
        if (value != values[0]) {
          return true;
        }
      }
      return false;
    }

    /** Puts values of the working axis on the output's. */
    public void toOutput(double[] values, float[] into) {
      if (!direct) {
        fromWorking.apply(values, used);
        Arrays.fill(into, Float.NaN);
      } else if (inOutput.length < into.length) {
        Arrays.fill(into, Float.NaN);
      }
      double[] source = direct ? values : used;
      for (int i = 0; i < inOutput.length; i++) {
        into[inOutput[i]] = (float) source[i];
      }
    }

    /** Adds back, divided by the scale, what resampling there and back took from the spectrum. */
    public void restoreDetail(float[] raw, double[] measured, double scale, float[] into) {
      if (!working.keepsEveryBand() && scale > 0) {
        fromWorking.apply(measured, smoothed);
        for (int i = 0; i < inFile.length; i++) {
          into[inOutput[i]] +=
              (float) ((quantity.absorbance(raw[inFile[i]]) - smoothed[i]) / scale);
        }
      }
    }

    /** Whether a band is cut off at a {@link Ceiling}. */
    public boolean saturated(float[] raw) {
      return Ceiling.isReached(raw, inFile, quantity);
    }
  }
}
