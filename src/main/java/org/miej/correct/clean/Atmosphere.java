package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.miej.correct.Picture;
import org.miej.correct.SharedOptions;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.image.EmptyPixels;
import org.miej.numerics.Doubles;
import org.miej.spectra.BandTable;
import org.miej.spectra.Spectrum;

/** The water vapour and the carbon dioxide that an image's empty pixels show. */
public final class Atmosphere {
  /** In absorbance: a gas whose tallest line in the background is lower is left alone. */
  private static final double LEAST_GAS = 0.003;

  /** In 1/cm: what is narrower than this in the background is no halo of a cell. */
  private static final double HALO_WIDTH = 8;

  /** A gas has lines wherever its blurred spectrum exceeds this. */
  private static final double LEAST_LINES = 0.005;

  private Atmosphere() {}

  /**
   * Each gas that is left there beside the given interferents, with this instrument's own lines.
   */
  public static List<Spectrum> in(Picture picture, Basis basis, List<Spectrum> given) {
    List<Spectrum> found = new ArrayList<>();
    EmptyPixels.meanOf(picture, basis)
        .ifPresent(
            background -> {
              if (!given.isEmpty()) {
                new Interferents(given, basis).remove(background);
              }
              for (String name : SharedOptions.GASES) {
                Spectrum gas = BandTable.named(name).spectrum(name, BandTable.RANGE);
                if (Doubles.max(Doubles.of(background.length, weighed(gas, basis))) > 0.3) {
                  addIfPresent(gas, background, basis, found);
                }
              }
            });
    return found;
  }

  private static IntToDoubleFunction weighed(Spectrum gas, Basis basis) {
    double[] values = gas.onOrZero(basis.axis);
    return band -> values[band] * basis.weights[band];
  }

  private static void addIfPresent(
      Spectrum gas, double[] background, Basis basis, List<Spectrum> found) {
    double[] rest = background.clone();
    if (Math.abs(new Interferents(List.of(gas), basis).remove(rest)[0]) > LEAST_GAS) {
      double[] smooth =
          Interferents.blurred(new Spectrum("", basis.axis, rest), basis.axis, HALO_WIDTH);
      double[] lines = Interferents.blurred(gas, basis.axis, HALO_WIDTH);
      found.add(
          new Spectrum(
              gas.name(),
              basis.axis,
              Doubles.of(
                  rest.length,
                  band ->
                      background[band] - (lines[band] > LEAST_LINES ? smooth[band] : rest[band]))));
    }
  }
}
