package org.miej.correct.clean;

import java.util.List;
import java.util.Optional;
import org.miej.correct.Picture;
import org.miej.correct.SharedOptions;
import org.miej.correct.basis.Basis;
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
    double[] background = EmptySlide.meanOf(picture, basis).orElse(null);
    if (background == null) {
      return List.of();
    }
    if (!given.isEmpty()) {
      new Interferents(given, basis).remove(background);
    }
    return SharedOptions.GASES.stream()
        .map(name -> BandTable.named(name).spectrum(name, BandTable.RANGE))
        .filter(gas -> Doubles.max(Doubles.product(gas.onOrZero(basis.axis), basis.weights)) > 0.3)
        .flatMap(gas -> asRecorded(gas, background, basis).stream())
        .toList();
  }

  private static Optional<Spectrum> asRecorded(Spectrum gas, double[] background, Basis basis) {
    double[] rest = background.clone();
    if (!(Math.abs(new Interferents(List.of(gas), basis).remove(rest)[0]) > LEAST_GAS)) {
      return Optional.empty();
    }
    double[] smooth =
        Interferents.blurred(new Spectrum("", basis.axis, rest), basis.axis, HALO_WIDTH);
    double[] lines = Interferents.blurred(gas, basis.axis, HALO_WIDTH);
    double[] others =
        Doubles.of(rest.length, band -> lines[band] > LEAST_LINES ? smooth[band] : rest[band]);
    return Optional.of(new Spectrum(gas.name(), basis.axis, Doubles.minus(background, others)));
  }
}
