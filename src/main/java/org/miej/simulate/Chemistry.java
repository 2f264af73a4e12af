package org.miej.simulate;

import java.util.Arrays;
import org.miej.numerics.Doubles;
import org.miej.simulate.Microscope.Material;
import org.miej.spectra.Axis;

/** Pure spectra that depart from a reference as the spectra of cells do. Immutable. */
final class Chemistry {
  /** The bands that set Konevskikh's (2016) two groups apart. */
  private static final double[][] GROUP_CENTRES = {
    {1116, 1127, 1172, 1233, 1294, 1388, 1544, 1648},
    {1075, 1155, 1192, 1243, 1315, 1404, 1456, 1551, 1656}
  };

  // Centre, half width and relative height.
  private static final double[][] LIPID = {
    {1170, 20, 0.2}, {1465, 10, 0.2}, {1742, 11, 0.7}, {2852, 9, 0.65}, {2922, 13, 1}
  };
  private static final double[][] SUGAR = {{1030, 16, 1}, {1081, 14, 0.8}, {1152, 12, 0.45}};
  private static final double[][] NUCLEIC_ACID = {{1085, 18, 1}, {1240, 20, 0.9}, {1715, 12, 0.3}};

  private static final double[][] SUGAR_HYDROXYL = {{2900, 45, 0.15}, {3370, 140, 0.55}};
  private static final double[][] BETA_SHEET = {{1630, 13, 1}, {1692, 9, 0.2}, {1525, 16, 0.4}};
  private static final double[][] FAT = {
    {1098, 16, 0.2},
    {1165, 22, 0.45},
    {1238, 18, 0.2},
    {1377, 9, 0.1},
    {1464, 11, 0.25},
    {1744, 11, 0.95},
    {2853, 10, 0.65},
    {2924, 15, 1},
    {2957, 11, 0.25},
    {3008, 10, 0.08}
  };

  /**
   * The groups of a protein's bands that move and widen as one: centre, extent and largest shift.
   */
  private static final double[][] MOBILE = {
    {1240, 60, 5}, {1420, 60, 3}, {1545, 45, 5}, {1655, 55, 5}, {3300, 200, 12}
  };

  private final Axis axis;
  private final double[] reference;
  private final double[][] groupSigns = new double[2][];

  /**
   * The random stream settles whether each group has more or less of each of its bands.
   *
   * @param extraLipid the height of the lipid to add to the reference, relative to its own peak
   */
  Chemistry(Axis axis, double[] reference, double extraLipid, RandomStream random) {
    this.axis = axis;
    this.reference = reference.clone();
    add(this.reference, LIPID, extraLipid * Doubles.max(reference));
    for (int group = 0; group < 2; group++) {
      groupSigns[group] = new double[GROUP_CENTRES[group].length];
      Arrays.setAll(groupSigns[group], band -> random.sign());
    }
    // The ratio of 1546 to 1387 1/cm tells the groups apart, as in the paper.
    groupSigns[0][5] = 1;
    groupSigns[0][6] = -1;
    groupSigns[1][7] = 1;
  }

  /** A member of group 0 or 1. */
  double[] ofGroup(int group, RandomStream random) {
    double[] pure = reference.clone();
    for (int band = 0; band < groupSigns[group].length; band++) {
      change(
          pure,
          GROUP_CENTRES[group][band] + random.between(-1, 1),
          groupSigns[group][band],
          random);
    }
    return toUnitPeak(pure);
  }

  /** Eight bands changed anywhere in the fingerprint, plus lipid, sugar and nucleic acid. */
  double[] varied(RandomStream random) {
    double[] pure = reference.clone();
    for (int band = 0; band < 8; band++) {
      change(pure, random.between(1020, 1700), random.sign(), random);
    }
    add(pure, LIPID, random.between(0, 0.38));
    add(pure, SUGAR, random.between(0, 0.2));
    add(pure, NUCLEIC_ACID, random.between(0, 0.07));
    return toUnitPeak(pure);
  }

  /**
   * Dried cytoplasm or tissue. It varies more widely, and its bands have positions and widths of
   * its own.
   */
  Material tissue(RandomStream random) {
    double[] pure = warped(random);
    for (int band = 0; band < 8; band++) {
      change(pure, random.between(1020, 1700), random.sign(), random);
    }
    // Squares make most cells lean, and a few rich.
    add(pure, jittered(LIPID, random), 0.5 * Math.pow(random.between(0.2, 1), 2));
    double sugar = 0.5 * Math.pow(random.between(0, 1), 2);
    add(pure, jittered(SUGAR, random), sugar);
    add(pure, jittered(SUGAR_HYDROXYL, random), sugar);
    add(pure, jittered(NUCLEIC_ACID, random), random.between(0.02, 0.12));
    add(pure, jittered(BETA_SHEET, random), 0.25 * Math.pow(random.between(0, 1), 2));
    add(
        pure,
        new double[][] {{random.between(1020, 1500), random.between(8, 20), 1}},
        random.between(0, 0.08));
    double n0 = random.between(1.28, 1.45);
    return new Material(toUnitPeak(pure), n0, random.between(0.35, 0.7) * (n0 - 1));
  }

  /** Denser than its cytoplasm, and richer in nucleic acid. */
  Material nucleus(Material cytoplasm, RandomStream random) {
    double[] pure = cytoplasm.pure().clone();
    add(pure, jittered(NUCLEIC_ACID, random), random.between(0.1, 0.22));
    double denser = random.between(1.03, 1.1);
    return new Material(
        toUnitPeak(pure), 1 + denser * (cytoplasm.n0() - 1), denser * cytoplasm.peakK());
  }

  /** Fat, with a trace of the reference. */
  Material droplet(RandomStream random) {
    double[] pure = Doubles.map(reference, value -> 0.05 * value);
    add(pure, jittered(FAT, random), 1);
    return new Material(toUnitPeak(pure), random.between(1.42, 1.47), random.between(0.2, 0.26));
  }

  /**
   * The reference, read at wavenumbers that are shifted and stretched around each group of bands.
   */
  private double[] warped(RandomStream random) {
    double[] places = Doubles.of(reference.length, band -> band);
    for (double[] group : MOBILE) {
      double shift = group[2] * random.between(-1, 1);
      double stretch = random.between(-0.12, 0.12);
      for (int band = 0; band < places.length; band++) {
        double offset = axis.at(band) - group[0];
        places[band] +=
            (shift + stretch * offset) * Math.exp(-Math.pow(offset / group[1], 2)) / axis.step();
      }
    }
    return Doubles.map(places, this::referenceAt);
  }

  /** Between bands, by Catmull and Rom's cubic. */
  private double referenceAt(double place) {
    int below = (int) Math.floor(place);
    double t = place - below;
    double[] p =
        Doubles.of(4, i -> reference[Math.max(0, Math.min(reference.length - 1, below - 1 + i))]);
    double bend = 2 * p[0] - 5 * p[1] + 4 * p[2] - p[3] + t * (3 * (p[1] - p[2]) + p[3] - p[0]);
    return Math.max(0, p[1] + t * (p[2] - p[0] + t * bend) / 2);
  }

  private static double[][] jittered(double[][] bands, RandomStream random) {
    double[][] moved = new double[bands.length][];
    for (int i = 0; i < bands.length; i++) {
      moved[i] =
          new double[] {
            bands[i][0] + 0.25 * bands[i][1] * random.between(-1, 1),
            bands[i][1] * random.between(0.8, 1.25),
            bands[i][2] * random.between(0.8, 1.2)
          };
    }
    return moved;
  }

  private void change(double[] pure, double centre, double sign, RandomStream random) {
    double share = sign * random.between(0.08, 0.2);
    double halfWidth = random.between(8, 16);
    for (int i = 0; i < pure.length; i++) {
      pure[i] *= 1 + share * line(i, centre, halfWidth);
    }
  }

  private void add(double[] pure, double[][] bands, double height) {
    for (double[] band : bands) {
      for (int i = 0; i < pure.length; i++) {
        pure[i] += height * band[2] * line(i, band[0], band[1]);
      }
    }
  }

  private double line(int band, double centre, double halfWidth) {
    double distance = (axis.at(band) - centre) / halfWidth;
    return 1 / (1 + distance * distance);
  }

  private static double[] toUnitPeak(double[] pure) {
    double peak = Doubles.max(pure);
    return Doubles.map(pure, value -> value / peak);
  }
}
