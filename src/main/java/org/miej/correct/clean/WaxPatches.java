package org.miej.correct.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BandTable;
import org.miej.spectra.Spectrum;

/**
 * How a user's wax may differ from the built-in one: Gaussians under each of its bands. What they
 * left over would pass for a band of the sample, so they are free enough to replace the whole band.
 */
public final class WaxPatches {
  public static final String WARNING =
      "Waxes differ from the built-in paraffin, so the result is not measured under its bands, at 1350-1500 and 2800-3000 1/cm. Do not read lipid or other bands there. To keep them, give the option 'interferents' a spectrum of your own wax.";

  /** Deviations in 1/cm: of a doublet's detail, and of a band's wings. */
  private static final double[] WIDTHS = {3.5, 12};

  /** In widths. */
  private static final double SPACING = 1.1;

  /** In 1/cm: another wax's band reaches about so much further. */
  private static final double REACH = 9;

  /** A patch's deviation over the wax's height there. */
  private static final double FREEDOM = 3;

  /** Of the wax's tallest band. Where it is lower, it needs no patch. */
  private static final double LEAST_SHARE = 0.004;

  private WaxPatches() {}

  /** A user's own spectrum may have the same name. */
  static boolean isBuiltInWax(Spectrum spectrum) {
    return spectrum.name().equals(SharedOptions.WAX)
        && Arrays.equals(
            spectrum.values(),
            BandTable.named(SharedOptions.WAX).spectrum("", BandTable.RANGE).values());
  }

  /** Each at one deviation, in the wax's units. */
  static List<double[]> of(Spectrum wax, Axis axis) {
    double[] profile = Interferents.blurred(wax, axis, REACH);
    double least = LEAST_SHARE * Doubles.max(wax.values());
    List<double[]> patches = new ArrayList<>();
    for (double width : WIDTHS) {
      double last = Double.NEGATIVE_INFINITY;
      for (int band = 0; band < profile.length; band++) {
        double centre = axis.at(band);
        double height = FREEDOM * profile[band];
        if (profile[band] > least && centre - last >= SPACING * width) {
          patches.add(
              Doubles.map(
                  axis.toArray(),
                  at -> height * Math.exp(-0.5 * Math.pow((at - centre) / width, 2))));
          last = centre;
        }
      }
    }
    return patches;
  }
}
