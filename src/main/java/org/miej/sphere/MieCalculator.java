package org.miej.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.miej.numerics.Doubles;
import org.miej.optics.Efficiencies;
import org.miej.optics.InstrumentOptions;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.optics.VanDeHulst;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.report.Chart;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/** One sphere's spectra by exact Mie theory, beside van de Hulst's approximation. */
public final class MieCalculator {
  public static final Option<Double> RADIUS =
      Option.number("radius", "Radius (um)", "The sphere's radius in micrometres.", 4, 0.05, 60);
  public static final Option<Double> N0 =
      Option.number("n0", "Index n0", "The real index away from bands.", 1.35, 0.5, 4);
  public static final Option<String> MATERIAL =
      Option.choice(
          "material",
          "Material",
          "protein has the built-in reference's bands; constant has one n and k throughout.",
          "protein",
          "constant");
  public static final Option<Double> K =
      Option.number("k", "Imaginary index k", "k; for protein, its value at amide I.", 0.15, 0, 2);
  public static final Option<Double> FILL =
      Option.number(
          "fill",
          "Fill",
          "The sphere's shadow over the area that the detector sees.",
          0.15,
          0.001,
          1);
  public static final Option<RangeSet> RANGE =
      Option.text(
          "range",
          "Range (1/cm)",
          "Wavenumbers to plot.",
          "1000-4000",
          text -> {
            RangeSet ranges = RangeSet.parse(text);
            ranges.span().within(10, 15000, "wavenumbers from 10 to 15000, such as 800-7200");
            return ranges;
          });

  public static final List<Option<?>> OPTIONS =
      Option.join(List.of(RADIUS, N0, MATERIAL, K), InstrumentOptions.ALL, List.of(FILL, RANGE));

  private static final int BANDS = 1501;
  private static final double AMIDE_ONE = 1654;

  private MieCalculator() {}

  /** The efficiencies, and the recorded absorbance. With no data to ask, auto plots both lights. */
  public static List<Chart> charts(Settings settings) {
    SphereOptions.checkInstrument(settings);
    Axis axis = Axis.even(settings.get(RANGE), BANDS);
    double[][] index = index(settings, axis);
    double radiusUm = settings.get(RADIUS);
    double fill = settings.get(FILL);
    List<Efficiencies> lights =
        InstrumentOptions.candidates(settings).stream()
            .map(light -> new Mie(light).spectrum(radiusUm, axis.toArray(), index[0], index[1]))
            .toList();
    Efficiencies exact = lights.get(lights.size() - 1);
    Spectrum approximate =
        spectrum(
            "Qext, van de Hulst",
            axis,
            i ->
                VanDeHulst.extinction(
                    Mie.sizeParameter(radiusUm, axis.at(i)), index[0][i], index[1][i]));
    double[] q = approximate.values();
    double most =
        Math.max(
            Numbers.quantile(q, 1), Numbers.quantile(spectrum("", axis, exact::loss).values(), 1));
    if (fill * most >= 1) {
      throw new BadInputException(
          "This sphere would take more than all the light. Keep the option 'fill' below "
              + Numbers.exact(Math.floor(100 / most) / 100)
              + ".");
    }
    boolean both = lights.size() > 1;
    List<Spectrum> recorded = new ArrayList<>();
    recorded.add(
        spectrum(
            both ? "exact, in axial light" : "exact, with the aperture",
            axis,
            i -> exact.absorbance(i, fill)));
    recorded.add(spectrum("van de Hulst", axis, i -> -Math.log10(1 - fill * q[i])));
    if (both) {
      recorded.add(
          spectrum("exact, in a hollow cone", axis, i -> lights.get(0).absorbance(i, fill)));
    }
    return List.of(
        Chart.ofSpectra(
            "efficiency",
            "Efficiency",
            List.of(
                new Spectrum("Qext, exact", axis, exact.extinction()),
                approximate,
                new Spectrum("Qsca", axis, exact.scattering()),
                new Spectrum(
                    both ? "Qcollected, in axial light" : "Qcollected", axis, exact.collected()))),
        Chart.ofSpectra("absorbance", "Recorded absorbance", recorded));
  }

  /** n and k on the axis. */
  private static double[][] index(Settings settings, Axis axis) {
    double n0 = settings.get(N0);
    double peakK = settings.get(K);
    if (settings.get(MATERIAL).equals("constant")) {
      return new double[][] {
        spectrum("n", axis, i -> n0).values(), spectrum("k", axis, i -> peakK).values()
      };
    }
    Spectrum protein = ProteinReference.spectrum();
    if (!protein.covers(axis.range())) {
      throw new BadInputException(
          "The protein is known only in %s 1/cm. Narrow the option 'range', or set the option 'material' to constant."
              .formatted(protein.axis().range()));
    }
    Axis own = protein.axis();
    Spectrum k = spectrum("k", own, i -> peakK * protein.values()[i] * AMIDE_ONE / own.at(i));
    double[] fluctuation = KramersKronig.of(own).apply(k.values());
    return new double[][] {spectrum("n", own, i -> n0 + fluctuation[i]).on(axis), k.on(axis)};
  }

  private static Spectrum spectrum(String name, Axis axis, IntToDoubleFunction value) {
    return new Spectrum(name, axis, Doubles.of(axis.size(), value));
  }
}
