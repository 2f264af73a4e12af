package org.miej.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.miej.numerics.Doubles;
import org.miej.optics.Instrument;
import org.miej.optics.Mie;
import org.miej.spectra.Axis;

/**
 * Lukacs's (2015) scan, Eqs. 23 and 24, with exact Mie theory and the aperture, which tell the
 * radius from n0. Each pair is fitted to the silent bands, where only scatter shapes the spectrum.
 */
public final class SizeScan {
  private static final double LOG_STEP = 0.005;
  private static final double INDEX_STEP = 0.01;
  private static final double LOWEST_N0 = 1.1;
  private static final double HIGHEST_N0 = 2;

  /** The loss is tabulated at these k, and so many steps of n past each end of the scan. */
  private static final double[] TABLE_K = {0.0005, 0.003, 0.015};

  private static final int SPARE_STEPS = 11;
  private static final int MOST_BANDS = 110;
  private static final int FEWEST_BANDS = 12;
  private static final Comparator<Start> BY_MISFIT =
      Comparator.comparingDouble(start -> start.match.rmse);

  /** One pair, with the fill and offset that suit it best, and its misfit in absorbance. */
  public record Match(Geometry geometry, double rmse) {}

  /** A match to start a fit from. */
  record Start(Match match, IndexTemplate template) {}

  private final SphereConstraints constraints;
  private final ScatteringTheory theory;
  private final double[] radiiUm;
  private final double[] indices;
  private final int[] bands;
  private final boolean silent;
  private final double[] transmittance;

  /** The best match of any template, by radius and index. */
  private final Start[][] starts;

  /** The scan that tells radius from n0, on the silent bands up to a wavenumber. */
  static SizeScan exact(
      Measurement measurement, SphereConstraints constraints, double highestWavenumber) {
    ScatteringTheory theory = ScatteringTheory.exact(constraints.instrument());
    return new SizeScan(
        measurement, constraints, highestWavenumber, theory, TABLE_K, IndexTemplate.usual());
  }

  /** The scan as printed: a real, constant index and no aperture. It sees only the size factor. */
  static SizeScan vanDeHulst(Measurement measurement, SphereConstraints constraints) {
    return new SizeScan(
        measurement,
        constraints,
        Double.MAX_VALUE,
        ScatteringTheory.VAN_DE_HULST,
        new double[] {0},
        IndexTemplate.none());
  }

  private SizeScan(
      Measurement measurement,
      SphereConstraints constraints,
      double highestWavenumber,
      ScatteringTheory theory,
      double[] tableK,
      List<IndexTemplate> templates) {
    this.constraints = constraints;
    this.theory = theory;
    double span = Math.log(constraints.radiiUm().high() / constraints.radiiUm().low());
    radiiUm =
        grid(
            constraints.radiusUm(),
            (int) (span / LOG_STEP) + 1,
            i -> constraints.radiiUm().low() * Math.exp(i * LOG_STEP));
    indices =
        grid(
            constraints.n0(),
            (int) Math.round((HIGHEST_N0 - LOWEST_N0) / INDEX_STEP) + 1,
            i -> LOWEST_N0 + i * INDEX_STEP);
    int[] quiet = measurement.bands(w -> measurement.isSilent(w) ? 0 : Double.NaN);
    int[] low =
        Arrays.stream(quiet).filter(b -> measurement.axis().at(b) < highestWavenumber).toArray();
    silent = quiet.length >= FEWEST_BANDS;
    int[] usable = low.length >= FEWEST_BANDS ? low : silent ? quiet : measurement.bands();
    bands = new int[Math.min(MOST_BANDS, usable.length)];
    Arrays.setAll(bands, i -> usable[i * usable.length / bands.length]);
    transmittance =
        Arrays.stream(bands).mapToDouble(b -> Math.pow(10, -measurement.absorbance()[b])).toArray();
    starts = new Start[radiiUm.length][indices.length];
    scan(Axis.of(Doubles.pick(measurement.axis().toArray(), bands)), tableK, templates);
  }

  private static double[] grid(double given, int count, IntToDoubleFunction value) {
    return Double.isNaN(given) ? Doubles.of(count, value) : new double[] {given};
  }

  Instrument instrument() {
    return constraints.instrument();
  }

  /** Whether there were silent bands to scan. If not, all bands stood in for them. */
  boolean hadSilentBands() {
    return silent;
  }

  /** The best match at each radius, from small to large. */
  List<Match> profile() {
    return Arrays.stream(starts)
        .map(row -> Arrays.stream(row).min(BY_MISFIT).orElseThrow().match)
        .toList();
  }

  /** The best matches that are unlike each other, best first. */
  List<Start> best(int count) {
    List<Start> chosen = new ArrayList<>();
    for (Start start : Arrays.stream(starts).flatMap(Arrays::stream).sorted(BY_MISFIT).toList()) {
      if (chosen.size() < count
          && chosen.stream()
              .noneMatch(other -> alike(start.match.geometry, other.match.geometry))) {
        chosen.add(start);
      }
    }
    return chosen;
  }

  private static boolean alike(Geometry one, Geometry other) {
    double largest = Math.max(one.radiusUm(), other.radiusUm());
    // The ripples of a small sphere are far apart, and so are its minima.
    double reach = Math.min(0.15, 0.35 / largest);
    return Math.abs(Math.log(one.radiusUm() / other.radiusUm())) < reach
        && Math.abs(one.n0() - other.n0()) < reach;
  }

  /** Both the radii and the table's sizes are even in their logarithm, so a band is a shift. */
  private void scan(Axis axis, double[] tableK, List<IndexTemplate> templates) {
    int[] shift = new int[axis.size()];
    Arrays.setAll(shift, b -> (int) Math.round(Math.log(axis.at(b) / axis.first()) / LOG_STEP));
    int sizes = radiiUm.length + shift[shift.length - 1];
    double[][][] tables =
        Arrays.stream(tableK)
            .mapToObj(k -> table(axis.first(), sizes, k))
            .toArray(double[][][]::new);
    double[][] losses = new double[indices.length][axis.size()];
    for (IndexTemplate template : templates) {
      double[] deltaN = template.deltaN().on(axis);
      double[] k = template.k().on(axis);
      for (int r = 0; r < radiiUm.length; r++) {
        for (int b = 0; b < shift.length; b++) {
          int level = tableK.length > 2 && k[b] > tableK[1] ? 1 : 0;
          int next = Math.min(level + 1, tableK.length - 1);
          double up = next == level ? 0 : (k[b] - tableK[level]) / (tableK[next] - tableK[level]);
          double place = SPARE_STEPS + Math.max(-10, Math.min(10, deltaN[b] / INDEX_STEP));
          double[] clearer = tables[level][r + shift[b]];
          double[] darker = tables[next][r + shift[b]];
          for (int i = 0; i < indices.length; i++) {
            double low = at(clearer, i + place);
            losses[i][b] = low + Math.min(up, 2) * (at(darker, i + place) - low);
          }
        }
        for (int i = 0; i < indices.length; i++) {
          Match match = match(radiiUm[r], indices[i], losses[i]);
          if (starts[r][i] == null || match.rmse < starts[r][i].match.rmse) {
            starts[r][i] = new Start(match, template);
          }
        }
      }
    }
  }

  private static double at(double[] row, double place) {
    int whole = (int) place;
    return row[whole] + (place - whole) * (row[whole + 1] - row[whole]);
  }

  /** The loss by size and index. */
  private double[][] table(double firstWavenumber, int sizes, double k) {
    double[] n =
        Doubles.of(
            indices.length + 2 * SPARE_STEPS, i -> indices[0] + (i - SPARE_STEPS) * INDEX_STEP);
    double[] faint = Doubles.map(n, each -> k);
    double[] x = new double[n.length];
    double[][] table = new double[sizes][];
    for (int row = 0; row < sizes; row++) {
      Arrays.fill(x, Mie.sizeParameter(radiiUm[0], firstWavenumber) * Math.exp(row * LOG_STEP));
      table[row] = theory.loss(x, n, faint);
    }
    return table;
  }

  /** The transmittance is a straight line in the loss, whose intercept is held near 1. */
  private Match match(double radiusUm, double n0, double[] loss) {
    double anchor = 0.002 * loss.length;
    double count = loss.length + anchor;
    double sumL = 0;
    double sumT = anchor;
    double sumLl = 0;
    double sumLt = 0;
    double sumTt = anchor;
    for (int b = 0; b < loss.length; b++) {
      sumL += loss[b];
      sumT += transmittance[b];
      sumLl += loss[b] * loss[b];
      sumLt += loss[b] * transmittance[b];
      sumTt += transmittance[b] * transmittance[b];
    }
    double spread = sumLl - sumL * sumL / count;
    double shared = sumLt - sumL * sumT / count;
    double slope =
        Double.isNaN(constraints.fill())
            ? Math.max(-1, Math.min(-1e-3, shared / spread))
            : -constraints.fill();
    double clear = (sumT - slope * sumL) / count;
    double squares = sumTt - sumT * sumT / count - 2 * slope * shared + slope * slope * spread;
    double rmse = Math.sqrt(Math.max(squares, 0) / loss.length) / (Math.log(10) * sumT / count);
    double fill = Double.isNaN(constraints.fill()) ? -slope / clear : constraints.fill();
    return new Match(new Geometry(radiusUm, n0, fill, -Math.log10(clear)), rmse);
  }
}
