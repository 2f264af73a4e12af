package org.miej.fdtd;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.miej.optics.KramersKronig;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;

/**
 * What a user asks a sample to be made of, and the poles that stand for it in a run.
 *
 * @param index the wanted n + ik at a wavenumber
 * @param fit the poles for a range of wavenumbers
 * @param fitsBetterInParts whether a narrower range gives a closer fit
 */
public record DispersiveMaterial(
    DoubleFunction<Complex> index, Function<Range, Medium> fit, boolean fitsBetterInParts) {

  /** Bands are fitted at this largest k, and other strengths are concentrations of that. */
  public static final double USUAL_K = 0.25;

  /** Poles cost a particle's run about half its time, and a film's next to nothing. */
  public static final int USUAL_POLES = 15;

  static final int FILM_POLES = 22;

  private static final double FIT_STEP = 8;
  private static final int MOST_FIT_BANDS = 600;

  /** A material that is its poles. */
  public static DispersiveMaterial of(Medium medium) {
    return new DispersiveMaterial(medium::index, range -> medium, false);
  }

  /** The same n + ik at every wavenumber. */
  public static DispersiveMaterial constant(double n, double k) {
    if (k == 0) {
      return of(Medium.clear(n));
    }
    Complex index = new Complex(n, k);
    return new DispersiveMaterial(
        wavenumber -> index, range -> PoleFit.constant(index, range.low(), range.high()), true);
  }

  /**
   * A material whose k has the shape of a spectrum, and whose n follows by Kramers-Kronig (Rodrigo
   * et al. 2026, Eq. 7).
   *
   * @param peakK the largest k
   */
  public static DispersiveMaterial ofBands(
      Spectrum shape, double backgroundIndex, double peakK, int mostPoles) {
    Range span = shape.axis().range();
    int count = (int) Math.min(Math.max((span.high() - span.low()) / FIT_STEP, 16), MOST_FIT_BANDS);
    Axis axis = Axis.even(span.low(), span.high(), count + 1);
    double[] k = shape.on(axis);
    double largest = Arrays.stream(k).max().orElse(0);
    if (!(largest > 0) || Double.isInfinite(largest) || span.low() <= 0) {
      throw new BadInputException(
          "The spectrum '"
              + shape.name()
              + "' cannot be a material. Give absorbance with a band above zero and no missing values, at positive wavenumbers.");
    }
    Arrays.setAll(k, i -> Math.max(k[i], 0) * USUAL_K / largest);
    double[] deltaN = KramersKronig.of(axis).apply(k);
    Complex[] index = new Complex[k.length];
    Arrays.setAll(index, i -> new Complex(rounded(backgroundIndex + deltaN[i]), rounded(k[i])));
    Medium usual = PoleFit.bands(axis, index, backgroundIndex, mostPoles);
    Medium medium = usual.withPeakK(peakK);
    double concentration = usual.concentrationFor(peakK);
    double background = backgroundIndex * backgroundIndex;
    return new DispersiveMaterial(
        wavenumber -> {
          if (!span.contains(wavenumber)) {
            return medium.index(wavenumber);
          }
          double place = (wavenumber - span.low()) / axis.step();
          int below = Math.min((int) place, count - 1);
          Complex rise = index[below + 1].subtract(index[below]);
          Complex wanted = index[below].add(rise.multiply(place - below));
          Complex bands = wanted.multiply(wanted).subtract(background);
          return bands.multiply(concentration).add(background).sqrt();
        },
        range -> medium,
        false);
  }

  /** The fit's path depends on its input's last digits, which differ between machines. */
  private static double rounded(double value) {
    return Math.rint(value * 1e5) / 1e5;
  }

  /** The RMS distance of some poles' index from the wanted one, over that of the wanted from 1. */
  public double misfit(Medium medium, Axis axis) {
    double sum = 0;
    double contrast = 1e-12;
    for (double wavenumber : axis.toArray()) {
      double distance = medium.index(wavenumber).subtract(index.apply(wavenumber)).abs();
      sum += distance * distance;
      contrast += Math.pow(index.apply(wavenumber).subtract(1).abs(), 2);
    }
    return Math.sqrt(sum / contrast);
  }
}
