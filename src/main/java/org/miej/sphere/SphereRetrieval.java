package org.miej.sphere;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.miej.numerics.Doubles;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.optics.Lorentz;
import org.miej.optics.Mie;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;

/** Finds one sphere's radius and index by the method that the settings choose. */
public final class SphereRetrieval {
  /** Hears of the work, and may end it by throwing. */
  public interface StageListener {
    void at(String stage, int done, int total);
  }

  /** Finer spectra are averaged to steps of at most this many 1/cm. */
  private static final double FINEST_STEP = 3;

  private static final Range INFRARED = new Range(100, 15000);

  /** What van de Hulst's formula, which cannot tell radius from index, assumes: a polymer's. */
  private static final double USUAL_N0 = 1.48;

  private final Spectrum spectrum;
  private final Settings settings;
  private final StageListener progress;

  private final SphereVerdict verdict = new SphereVerdict();
  private SphereConstraints constraints;
  private Measurement measurement;
  private List<Oscillator> oscillators = List.of();

  private SphereRetrieval(Spectrum spectrum, Settings settings, StageListener progress) {
    this.spectrum = spectrum;
    this.settings = settings;
    this.progress = progress;
    constraints =
        new SphereConstraints(
            InstrumentOptions.instrument(settings),
            settings.get(SphereOptions.RADIUS).orElse(Double.NaN),
            settings.get(SphereOptions.N0).orElse(Double.NaN),
            settings.get(SphereOptions.FILL).orElse(Double.NaN),
            settings.get(SphereOptions.RADII),
            settings.get(SphereOptions.ITERATIONS));
    checkAxis(spectrum.axis(), constraints);
    measurement =
        Measurement.of(
                spectrum.axis(), spectrum.values(), settings.get(SphereOptions.SILENT).parts())
            .binned(FINEST_STEP);
    if (measurement.bands().length < 24 || !(measurement.signal() > 0)) {
      throw new BadInputException(
          "The spectrum is flat, or spans too few wavenumbers to show a sphere. Give a wider one.");
    }
  }

  /** For absorbance on an even, ascending axis, NaN in its gaps. */
  public static RetrievedSphere retrieve(
      Spectrum spectrum, Settings settings, StageListener progress) {
    SphereOptions.check(settings);
    return new SphereRetrieval(spectrum, settings, progress).run();
  }

  private static void checkAxis(Axis axis, SphereConstraints constraints) {
    if (!INFRARED.contains(axis.min()) || !INFRARED.contains(axis.max())) {
      throw new BadInputException(
          "The spectrum has %s, which is not all infrared. Keep the option 'range' within %s."
              .formatted(axis, INFRARED));
    }
    double largestUm =
        Double.isNaN(constraints.radiusUm())
            ? constraints.radiiUm().high()
            : constraints.radiusUm();
    if (Mie.sizeParameter(largestUm, axis.max()) > SphereConstraints.LARGEST_SIZE) {
      throw new BadInputException(
          "A radius of %s um is too large for wavenumbers above %s 1/cm. End the option 'range' there."
              .formatted(
                  Numbers.exact(largestUm),
                  (int) (SphereConstraints.LARGEST_SIZE / Mie.sizeParameter(largestUm, 1))));
    }
  }

  private RetrievedSphere run() {
    progress.at("Scanning sizes", 0, 0);
    String method = settings.get(SphereOptions.METHOD);
    boolean exact = !method.equals("van-dijk");
    List<SizeScan> scans =
        (exact ? InstrumentOptions.candidates(settings) : List.of(constraints.instrument()))
            .stream()
                .map(light -> SizeScan.exact(measurement, constraints.in(light), SphereSearch.FAR))
                .toList();
    boolean unknown = Double.isNaN(constraints.radiusUm()) && Double.isNaN(constraints.n0());
    SizeScan plain =
        SizeScan.vanDeHulst(
            measurement, unknown ? constraints.with(Double.NaN, USUAL_N0) : constraints);
    SphereEstimate estimate =
        switch (method) {
          case "van-dijk" -> iterate(plainSize(plain, unknown));
          case "lukacs" -> iterate(search(scans).geometry());
          case "lorentz" -> oscillate(search(scans));
          default -> SphereEstimate.of(search(scans));
        };
    Spectrum n = asMeasured("n", estimate.index().n());
    Spectrum k = asMeasured("k", estimate.index().k());
    Spectrum modelled = modelled(estimate.geometry(), n, k);
    double[] misses =
        Doubles.of(
            spectrum.values().length,
            band -> Math.pow(spectrum.values()[band] - modelled.values()[band], 2));
    double rmse =
        Math.sqrt(Arrays.stream(misses).filter(Double::isFinite).average().orElse(Double.NaN));
    checks().ofFit(estimate, rmse);
    return new RetrievedSphere(
        estimate.geometry(),
        exact ? constraints.instrument() : Instrument.axial(0),
        spectrum,
        modelled,
        n,
        k,
        rmse,
        estimate.steps(),
        verdict,
        inChosenLight(scans).profile(),
        plain.profile(),
        oscillators);
  }

  private ScatteringTheory theory() {
    return settings.get(SphereOptions.METHOD).equals("van-dijk")
        ? ScatteringTheory.VAN_DE_HULST
        : ScatteringTheory.exact(constraints.instrument());
  }

  private SizeScan inChosenLight(List<SizeScan> scans) {
    return scans.stream()
        .filter(scan -> scan.instrument().isAxial() == constraints.instrument().isAxial())
        .findAny()
        .orElseThrow();
  }

  private RetrievalChecks checks() {
    return new RetrievalChecks(measurement, constraints, verdict);
  }

  /** Also settles the light, for all that follows. */
  private SphereDescent search(List<SizeScan> scans) {
    boolean open = InstrumentOptions.inForce(settings).get(InstrumentOptions.OBSCURATION).isEmpty();
    SphereSearch.Findings findings =
        new SphereSearch(measurement, constraints, progress).run(scans, open);
    constraints = constraints.in(findings.best().model().instrument());
    List<Range> loud = checks().bandsInSilence(findings.best());
    if (!loud.isEmpty()) {
      measurement = measurement.withBandsIn(loud);
      // Unless k starts with a band there, the fit goes on taking it for a spike.
      SphereModel.ComplexIndex start = findings.best().index();
      for (Range range : loud) {
        new Lorentz((range.low() + range.high()) / 2, 12, 0.015)
            .addTo(measurement.axis().toArray(), start.n(), start.k());
      }
      SphereDescent refined =
          new SphereSearch(measurement, constraints, progress).refine(findings.best(), start.k());
      findings =
          new SphereSearch.Findings(
              refined, findings.rivals(), findings.otherShapes(), findings.otherLight());
      verdict.note(
          "The silent range is not silent near "
              + loud.stream()
                  .map(range -> Long.toString(Math.round((range.low() + range.high()) / 2)))
                  .collect(Collectors.joining(", "))
              + " 1/cm, so k may have bands there. Near 2350 that is likely carbon dioxide in the air.");
    }
    checks().ofLight(findings);
    checks().ofSize(findings, scans.get(0));
    checks().ofShape(findings);
    return findings.best();
  }

  private Geometry plainSize(SizeScan scan, boolean assumed) {
    Geometry best = scan.best(1).get(0).match().geometry();
    if (assumed) {
      verdict.ambiguous(
          "van de Hulst's formula gives only a (n0 - 1) = %s um, so n0 is taken to be %s"
              .formatted(Numbers.rounded(best.sizeFactorUm(), 3), USUAL_N0));
    }
    if (constraints.instrument().na() > 0.2) {
      verdict.doubt(
          SphereVerdict.Doubt.POOR_FIT,
          "The method van-dijk ignores the scattered light that an objective of NA %s collects, so size and k may be far off. The other methods allow for it."
              .formatted(Numbers.exact(constraints.instrument().na())));
    }
    List<String> stated = InstrumentOptions.stated(settings);
    if (!constraints.instrument().equals(Instrument.axial(constraints.instrument().na()))) {
      verdict.doubt(
          SphereVerdict.Doubt.POOR_FIT,
          "The method van-dijk does not allow for "
              + String.join(", ", stated)
              + ". The other methods do.");
    }
    return best;
  }

  private SphereEstimate iterate(Geometry geometry) {
    boolean asPrinted = settings.get(SphereOptions.UPDATE).equals("printed");
    return new IndexIteration(measurement, theory(), geometry)
        .run(asPrinted, constraints.mostSteps(), progress);
  }

  /** The radius is held, or it would bend to make up for the oscillators' long tails. */
  private SphereEstimate oscillate(SphereDescent smooth) {
    progress.at("Fitting oscillators", 0, 0);
    OscillatorMaterial material =
        new OscillatorMaterial(
            measurement,
            smooth.model().bands(),
            smooth.index(),
            settings.get(SphereOptions.OSCILLATORS));
    SphereModel model =
        new SphereModel(
            measurement,
            material,
            constraints.with(smooth.geometry().radiusUm(), constraints.n0()));
    SphereDescent fit =
        SphereDescent.from(model, smooth.geometry().startFor(model)).run(constraints.mostSteps());
    oscillators = material.oscillators(fit.unknowns());
    return SphereEstimate.of(fit);
  }

  private Spectrum asMeasured(String name, double[] values) {
    double[] own = new Spectrum(name, measurement.axis(), values).on(spectrum.axis());
    Arrays.setAll(own, band -> Double.isNaN(spectrum.values()[band]) ? Double.NaN : own[band]);
    return new Spectrum(name, spectrum.axis(), own);
  }

  private Spectrum modelled(Geometry geometry, Spectrum n, Spectrum k) {
    double[] x = Mie.sizeParameters(geometry.radiusUm(), spectrum.axis().toArray());
    double[] loss = theory().loss(x, n.values(), k.values());
    return new Spectrum("modelled", spectrum.axis(), Doubles.map(loss, geometry::absorbance));
  }
}
