package org.miej.sphere;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.miej.optics.Instrument;
import org.miej.spectra.Range;
import org.miej.sphere.SphereRetrieval.StageListener;

/**
 * Fits size and index together. The best sizes in each possible light compete on few bands, the
 * winners try other shapes for their opaque bands, and the best of those is refined on all bands.
 */
final class SphereSearch {
  private static final int STARTS = 10;
  private static final int MOST_FINALISTS = 3;
  private static final int MOST_SHAPES = 300;
  private static final int PATIENCE = 120;

  /** A size this far behind, in logarithms of evidence, is dropped after the first stage. */
  private static final double HOPELESS = 60;

  /** Residuals are never quite white, so a lead counts only if it is much more than 1. */
  private static final double CLEAR_LEAD = 12;

  /** Radii that differ by less than this share are the same answer. */
  private static final double SAME_RADIUS = 0.03;

  /** A residual of so many times the noise is one that a descent ignores. */
  private static final double SPIKE = 15;

  /** Two k that correlate less than this are different answers. */
  private static final double SAME_SHAPE = 0.97;

  /** Above this wavenumber a small sphere shows the ripples that a large one shows below it. */
  static final double FAR = 4600;

  private static final double SMALL_UM = 6;

  /** The steps in which the obscuration is tried, in hundredths, and its bound. */
  private static final int[] OBSCURATION_STEPS = {10, 4, 2};

  private static final int MOST_OBSCURATION = 75;

  /** The distances over which {@code ln k} may change among the bands: the usual one first. */
  private static final double[] BAND_LENGTHS = {40, 20, 10, 5};

  /**
   * What the search found.
   *
   * @param rivals other sizes that explain the spectrum about as well
   * @param otherShapes whether a clearly different k explains it about as well
   * @param otherLight whether the other illumination does
   */
  record Findings(
      SphereDescent best, List<Geometry> rivals, boolean otherShapes, boolean otherLight) {}

  private final Measurement measurement;
  private final SphereConstraints constraints;
  private final StageListener progress;
  private final List<SphereDescent> tried = new ArrayList<>();

  SphereSearch(Measurement measurement, SphereConstraints constraints, StageListener progress) {
    this.measurement = measurement;
    this.constraints = constraints;
    this.progress = progress;
  }

  /** From a scan for each light. The obscuration of a cone is fitted too, if it is open. */
  Findings run(List<SizeScan> scans, boolean openObscuration) {
    List<SphereDescent> sizes =
        scans.stream()
            .flatMap(scan -> compareSizes(scan).stream())
            .sorted(Comparator.comparingDouble(SphereDescent::cost))
            .toList();
    double top = sizes.get(0).geometry().radiusUm() < SMALL_UM ? 2 * FAR : FAR;
    SmoothMaterial material =
        material(w -> w < 2000 ? 4 : w < 2800 ? 12 : w < top ? 24 : Double.NaN, 2, BAND_LENGTHS[0]);
    List<SphereDescent> finalists = new ArrayList<>();
    for (SphereDescent size : sizes) {
      SphereModel model =
          new SphereModel(measurement, material, constraints.in(size.model().instrument()));
      SphereDescent finalist =
          size.branch(model, material.adopt(size.unknowns(), size.index().k())).run(30);
      // A size that the leader has left far behind is not worth the search for shapes.
      boolean lost =
          finalists.stream().anyMatch(other -> other.cost() < finalist.cost() - 3 * HOPELESS);
      finalists.add(lost ? finalist : reshape(finalist, material));
    }
    finalists.sort(Comparator.comparingDouble(SphereDescent::cost));
    SphereDescent winner = finalists.get(0);
    List<SphereDescent> close = within(CLEAR_LEAD, winner);
    List<SphereDescent> distinct = unlike(close);
    boolean axial = winner.model().instrument().isAxial();
    SphereDescent lit = openObscuration && !axial ? relight(winner, material) : winner;
    return new Findings(
        refine(lit, lit.index().k()),
        distinct.stream()
            .filter(other -> !sameSize(other, winner))
            .map(SphereDescent::geometry)
            .toList(),
        within(CLEAR_LEAD / 3, lit).stream().anyMatch(other -> likeness(other, lit) < SAME_SHAPE),
        close.stream().anyMatch(other -> other.model().instrument().isAxial() != axial));
  }

  private List<SphereDescent> within(double lead, SphereDescent best) {
    return tried.stream().filter(other -> other.cost() < best.cost() + lead).toList();
  }

  /**
   * Opaque bands bend to make up for a wrong obscuration, so they are shaped again in a new one.
   */
  private SphereDescent relight(SphereDescent winner, SmoothMaterial material) {
    SphereDescent lit = fitObscuration(winner);
    return lit.model().instrument().equals(winner.model().instrument())
        ? winner
        : fitObscuration(reshape(lit, material));
  }

  /** Moves the obscuration for as long as the evidence clearly grows. */
  private SphereDescent fitObscuration(SphereDescent start) {
    progress.at("Fitting the obscuration", 0, 0);
    Instrument cone = start.model().instrument();
    int at = (int) Math.round(100 * cone.obscuration());
    // More steps alone gain a little, which must not count for another obscuration.
    SphereDescent best = start.branch(start.model(), start.unknowns()).run(20);
    for (int size : OBSCURATION_STEPS) {
      int from = at;
      for (int step : new int[] {-size, size}) {
        while (at + step >= 0 && at + step <= MOST_OBSCURATION && (at - from) * step >= 0) {
          SphereModel model = best.model().in(cone.withObscuration((at + step) / 100.0));
          SphereDescent trial = best.branch(model, best.unknowns()).run(20);
          if (!(trial.cost() < best.cost() - CLEAR_LEAD / 3)) {
            break;
          }
          best = trial;
          at += step;
        }
      }
    }
    return best;
  }

  private List<SphereDescent> compareSizes(SizeScan scan) {
    SphereConstraints lit = constraints.in(scan.instrument());
    List<SizeScan.Start> starts = new ArrayList<>(scan.best(STARTS));
    int[] bands = measurement.bands();
    if (measurement.axis().at(bands[bands.length - 1]) > FAR
        && constraints.radiiUm().low() < SMALL_UM) {
      Range small =
          new Range(constraints.radiiUm().low(), Math.min(SMALL_UM, constraints.radiiUm().high()));
      starts.addAll(SizeScan.exact(measurement, lit.within(small), 2 * FAR).best(STARTS / 3));
    }
    SmoothMaterial material = material(w -> w < 1850 ? 8 : w < FAR ? 16 : 32, 4, BAND_LENGTHS[0]);
    SphereModel model = new SphereModel(measurement, material, lit);
    List<SphereDescent> descents = new ArrayList<>();
    for (SizeScan.Start start : starts) {
      progress.at("Comparing sizes", descents.size(), starts.size());
      double[] unknowns = start.match().geometry().startFor(model);
      if (start.template().hasBands()) {
        unknowns = material.adopt(unknowns, start.template().k().on(measurement.axis()));
      }
      descents.add(SphereDescent.from(model, unknowns).run(20));
    }
    List<SphereDescent> sizes = unlike(descents);
    double least = sizes.get(0).cost();
    return sizes.stream()
        .filter(size -> size.cost() <= least + HOPELESS)
        .limit(MOST_FINALISTS)
        .toList();
  }

  /** The best descent of each size, best first. */
  private static List<SphereDescent> unlike(List<SphereDescent> descents) {
    List<SphereDescent> kept = new ArrayList<>();
    for (SphereDescent one :
        descents.stream().sorted(Comparator.comparingDouble(SphereDescent::cost)).toList()) {
      if (kept.stream().noneMatch(other -> sameSize(one, other))) {
        kept.add(one);
      }
    }
    return kept;
  }

  private static double likeness(SphereDescent one, SphereDescent other) {
    return new PearsonsCorrelation().correlation(one.index().k(), other.index().k());
  }

  private static boolean sameSize(SphereDescent one, SphereDescent other) {
    return Math.abs(one.geometry().radiusUm() / other.geometry().radiusUm() - 1) < SAME_RADIUS;
  }

  private SphereDescent reshape(SphereDescent start, SmoothMaterial material) {
    tried.add(start);
    SphereDescent best = start;
    BandProposals proposals = new BandProposals(measurement);
    for (int i = 0, lastGain = 0; i < MOST_SHAPES; i++) {
      double radiusUm = best.geometry().radiusUm();
      double[] k = best.index().k();
      int sites = proposals.sites(radiusUm, k).length;
      // The wider the opaque stretch, the more shapes there are to try.
      double patience =
          Math.min(PATIENCE, 16 + Math.pow(sites * measurement.axis().step() / 50, 2));
      if (sites == 0 || i > lastGain + patience) {
        break;
      }
      progress.at("Shaping bands", i, (int) Math.min(MOST_SHAPES, lastGain + patience + 1));
      SphereDescent trial =
          best.branch(best.model(), material.adopt(best.unknowns(), proposals.next(radiusUm, k)))
              .run(5);
      if (trial.cost() < best.cost() + HOPELESS) {
        tried.add(trial.run(12));
        lastGain = trial.cost() < best.cost() - CLEAR_LEAD / 3 ? i : lastGain;
        best = trial.cost() < best.cost() ? trial : best;
      }
    }
    return best;
  }

  /** On all bands, with a prior that allows ever narrower bands while the evidence grows. */
  SphereDescent refine(SphereDescent rough, double[] firstK) {
    SphereDescent best = rough;
    for (int i = 0; i < BAND_LENGTHS.length; i++) {
      progress.at("Refining", i, BAND_LENGTHS.length);
      SmoothMaterial material = material(w -> w > 4000 ? 8 : w > 1850 ? 4 : 2, 1, BAND_LENGTHS[i]);
      SphereModel model =
          new SphereModel(measurement, material, constraints.in(rough.model().instrument()));
      SphereDescent trial =
          best.branch(model, material.adopt(best.unknowns(), i == 0 ? firstK : best.index().k()))
              .run(constraints.mostSteps());
      if (i > 0) {
        // The top of a band that the last prior cut off has been taken for a spike ever since.
        double[] k = BandProposals.sharpened(measurement.axis(), trial.index().k());
        raiseWhereShort(trial, k);
        SphereDescent sharp =
            trial.branch(model, material.adopt(trial.unknowns(), k)).run(constraints.mostSteps());
        trial = sharp.cost() < trial.cost() ? sharp : trial;
        if (trial.cost() > best.cost() - CLEAR_LEAD / 2) {
          break;
        }
      }
      best = trial;
    }
    return best;
  }

  /** Raises k at the bands where the spectrum stands far above the fit. */
  private void raiseWhereShort(SphereDescent fit, double[] k) {
    int[] bands = fit.model().bands();
    double[] residuals = fit.residuals();
    for (int row = 0; row < bands.length; row++) {
      if (residuals[row] > SPIKE * fit.model().leastNoise()
          && !measurement.isSilent(measurement.axis().at(bands[row]))) {
        k[bands[row]] *= 3;
      }
    }
  }

  private SmoothMaterial material(DoubleUnaryOperator spacing, double coarseness, double length) {
    return new SmoothMaterial(measurement, measurement.bands(spacing), coarseness, length);
  }
}
