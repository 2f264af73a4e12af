package org.miej.correct.basis;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.miej.spectra.BandTable;

/**
 * What cells, fungi and plants hold more or less of than a reference does. The positions are the
 * usual band assignments. The heights are rounded, and need only be roughly right, since every band
 * is also free on its own.
 */
final class Constituents {
  /**
   * Bands that rise and fall together.
   *
   * @param deviation of its amount, as its tallest band over the reference's
   */
  private record Constituent(String name, double deviation, DoubleUnaryOperator bands)
      implements DoubleUnaryOperator {
    @Override
    public double applyAsDouble(double wavenumber) {
      return deviation * bands.applyAsDouble(wavenumber);
    }
  }

  private static final List<Constituent> OF_CELLS =
      List.of(
          material("lipid", 0.42),
          of("acyl chains", 0.21, "1467 10 .15, 2852 9 .65, 2922 14 1, 2957 11 .3"),
          of("ester", 0.08, "1170 24 .35, 1240 24 .35, 1738 14 1"),
          material("carbohydrate", 0.28),
          material("cellulose", 0.11),
          of(
              "nucleic acid",
              0.14,
              "966 10 .45, 1058 18 .6, 1086 14 .85, 1120 14 .25, 1232 24 .85, 1420 18 .15, 1490 14 .15, 1580 12 .15, 1606 12 .3, 1650 18 .5, 1692 16 .55, 1714 12 .4, 3300 190 .5"),
          of("phosphate", 0.1, "1085 22 .9, 1245 26 1"),
          of(
              "collagen",
              0.11,
              "1032 12 .35, 1082 12 .35, 1204 9 .55, 1238 15 1, 1282 11 .45, 1338 9 .45, 1403 12 .25, 1454 12 .65, 1556 14 .5, 1662 14 .3"),
          of("carboxylate", 0.08, "1402 20 .7, 1585 26 1"),
          of(
              "beta sheet for helix",
              0.1,
              "1525 16 .4, 1548 13 -.4, 1630 12 1, 1655 12 -1, 1692 9 .2"),
          of("amide II", 0.1, "1540 30 1"),
          material("lignin", 0.11),
          of("water", 0.11, "1642 42 .35, 3280 110 .55, 3440 120 .8"));

  /** Around any other biological material, protein may be there too. */
  private static final List<Constituent> OF_MIXTURES =
      Stream.concat(OF_CELLS.stream(), Stream.of(material("protein", 0.35))).toList();

  /** Plasticisers, wax, weathering and damp. */
  private static final List<Constituent> OF_PLASTICS =
      OF_CELLS.stream()
          .filter(one -> Set.of("acyl chains", "ester", "water").contains(one.name))
          .toList();

  private Constituents() {}

  /** Those that may come or go around this reference, each at one deviation. */
  static List<? extends DoubleUnaryOperator> around(Basis basis) {
    return basis.material == null ? OF_CELLS : basis.isPure() ? OF_PLASTICS : OF_MIXTURES;
  }

  private static Constituent material(String name, double deviation) {
    return new Constituent(name, deviation, BandTable.named(name));
  }

  /** For each band its centre and half width in 1/cm, and its relative height. */
  private static Constituent of(String name, double deviation, String bands) {
    return new Constituent(name, deviation, BandTable.of(bands));
  }
}
