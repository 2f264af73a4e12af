package org.miej.run.pass;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.miej.correct.Method;
import org.miej.option.Settings;
import org.miej.run.bands.BandLayout;
import org.miej.run.bands.InputQuantity;
import org.miej.run.bands.WorkingAxis;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Spectrum;

/** One spectrum, read as a correction reads a pixel, under the options 'input' and 'range'. */
public final class SingleSpectrum {
  private final BandLayout layout;
  private final Spectrum absorbance;

  public SingleSpectrum(float[] raw, CubeInfo info, Settings settings, Consumer<String> warn) {
    Axis axis = info.requireAxis();
    List<float[]> sample = List.of(raw);
    InputQuantity quantity = InputQuantity.decide(settings, info, axis, sample, warn);
    layout =
        new BandLayout(
            axis,
            Ranges.asked(settings, axis.range()),
            List.of(),
            Method.FEWEST_BANDS,
            quantity,
            sample,
            warn);
    WorkingAxis working = layout.working();
    double[] values = new double[working.axis().size()];
    if (!layout.newConverter().toWorking(raw, values)) {
      throw new BadInputException("The spectrum is flat, or holds no numbers. Choose another.");
    }
    Arrays.setAll(values, band -> working.observed()[band] ? values[band] : Double.NaN);
    absorbance = new Spectrum("measured", working.axis(), values);
  }

  /** A file's values as absorbance, for a word of the option 'input' other than auto. */
  public static float[] toAbsorbance(float[] raw, String word) {
    InputQuantity quantity = InputQuantity.ofWord(word).orElseThrow();
    float[] values = new float[raw.length];
    for (int band = 0; band < raw.length; band++) {
      values[band] = (float) quantity.absorbance(raw[band]);
    }
    return values;
  }

  /** On an even, ascending axis; NaN in the gaps of the file's own. */
  public Spectrum absorbance() {
    return absorbance;
  }

  /** The file's wavenumbers within the range, in the file's order. */
  public Axis outputAxis() {
    return layout.outputAxis();
  }

  /** A result on the even axis, as values on the output's. */
  public float[] toOutput(Spectrum result) {
    // Interpolation next to a gap must not draw on the gap.
    double[] bridged =
        SpectrumFiles.finitePart(result.name(), result.axis(), result.values()).on(result.axis());
    float[] values = new float[outputAxis().size()];
    layout.newConverter().toOutput(bridged, values);
    return values;
  }
}
