package org.miej.correct.emsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.miej.correct.emsc.Samples.AXIS;
import static org.miej.correct.emsc.Samples.band;
import static org.miej.correct.emsc.Samples.plus;
import static org.miej.correct.emsc.Samples.protein;
import static org.miej.correct.emsc.Samples.times;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.numerics.Doubles;
import org.miej.numerics.GridQuadrature;
import org.miej.numerics.NonNegativeFit;
import org.miej.numerics.Rows;
import org.miej.optics.Efficiencies;
import org.miej.optics.HulstKernel;
import org.miej.optics.Instrument;
import org.miej.optics.KramersKronig;
import org.miej.optics.Mie;
import org.miej.optics.SphereBatch;
import org.miej.optics.VanDeHulst;
import org.miej.spectra.Axis;

/** Each tuned kernel against a plain computation in double precision. */
class KernelsTest {
  @Property(tries = 80, seed = "1")
  void dotProductOfAnyLength(@ForAll @IntRange(min = 1, max = 7000) int bands) {
    Random random = new Random(bands);
    float[] a = Rows.of(random.doubles(bands).toArray(), 1);
    float[] b = Rows.of(random.doubles(bands).toArray(), 1);
    double expected = IntStream.range(0, bands).mapToDouble(i -> (double) a[i] * b[i]).sum();
    assertThat(new Rows(bands).dot(a, b)).isCloseTo(expected, within(2e-7 * expected));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "2.5, 0.1", "12, 0.05", "36, 0.15", "28, 0.6", "300, 2"})
  void hulstCurveKeepsSinglePrecision(double alpha0Um, double gammaPerUm) {
    int bands = 500;
    Random random = new Random(7);
    float[] perUm = Rows.of(Grids.even(0.09, 0.4, bands), 1);
    float[] absorption =
        Rows.of(random.doubles(bands, -1, 1).map(a -> Math.max(a, 0)).toArray(), 1);
    float[] dispersion = Rows.of(random.doubles(bands, -0.7, 0.7).toArray(), 1);
    float[] curve = Rows.newRow(bands);
    double largest = alpha0Um * (0.4 + 1.3 * gammaPerUm);
    new HulstKernel(new Rows(bands), perUm)
        .curve(alpha0Um, gammaPerUm, absorption, dispersion, largest, 1, curve);
    for (int i = 0; i < bands; i++) {
      double phase = alpha0Um * (perUm[i] + gammaPerUm * dispersion[i]);
      double damping = alpha0Um * gammaPerUm * absorption[i];
      assertThat((double) curve[i])
          .isCloseTo(VanDeHulst.extinctionOfPhase(phase, damping), within(1e-5));
    }
  }

  @Test
  void hulstCurveIsZeroWhereTheIndexIsOne() {
    float[] curve = Rows.newRow(1);
    new HulstKernel(new Rows(1), new float[] {0.25f})
        .curve(32, 1, new float[1], new float[] {-0.25f}, 16, 1, curve);
    assertThat(curve[0]).isCloseTo(0, within(1e-5f));
  }

  @Property(tries = 20, seed = "2")
  void gaussRuleSumsPolynomialsAsTheGridDoes(@ForAll @IntRange(min = 2, max = 100) int count) {
    double[] grid = new Random(count).doubles(count, 0.1, 2).toArray();
    GridQuadrature.Rule rule = new GridQuadrature(grid).rule(3, 1e-4);
    int nodes = rule.nodes().length;
    assertThat(nodes).isLessThanOrEqualTo(Math.min(count, 12));
    for (int degree : new int[] {0, 1, nodes, 2 * nodes - 1}) {
      double sum = 0;
      for (int i = 0; i < nodes; i++) {
        sum += Math.pow(rule.amplitudes()[i], 2) * Math.pow(rule.nodes()[i], degree);
      }
      assertThat(sum)
          .isCloseTo(
              Arrays.stream(grid).map(x -> Math.pow(x, degree)).sum(), withinPercentage(1e-8));
    }
  }

  @Test
  void bassansDatabaseIsExactMieOnHisGrid() {
    double[] pure = Arrays.stream(protein(AXIS)).map(value -> Math.max(value, 0)).toArray();
    double[] unitK = times(1 / Doubles.extent(pure), pure);
    double[] unitN = KramersKronig.of(AXIS).apply(unitK);
    double dip = -Arrays.stream(unitN).min().orElseThrow();
    float[][] database = BassanDatabase.of(AXIS, pure);
    assertThat(database).hasDimensions(1000, AXIS.size());
    Mie mie = new Mie(Instrument.axial(0));
    for (int curve : new int[] {0, 90, 99, 109, 345, 599, 900, 909, 990, 999}) {
      double peak = 0.4 * Math.floorDiv(curve, 100) / 9;
      double lowest = 1 + peak * dip;
      double mean = lowest + (1.5 - lowest) * (curve / 10 % 10) / 9;
      double[] n = Arrays.stream(unitN).map(value -> mean + peak * value).toArray();
      double[] expected =
          mie.spectrum(2 + 6.0 * (curve % 10) / 9, AXIS.toArray(), n, times(peak, unitK))
              .scattering();
      for (int band = 0; band < expected.length; band++) {
        assertThat((double) database[curve][band]).isCloseTo(expected[band], within(2e-4));
      }
    }
  }

  @Test
  void clearSpheresInRealArithmeticMatchTheGeneralSolver() {
    Random random = new Random(5);
    double[] sizes = Doubles.of(SphereBatch.LANES, lane -> 0.5 + 0.04 * lane);
    SphereBatch.Work work = new SphereBatch.Work();
    for (int lane = 0; lane < sizes.length; lane++) {
      work.n[lane] = 1 + 0.6f * random.nextFloat();
    }
    new SphereBatch(sizes).solveClear(work, 1.6);
    Mie mie = new Mie(Instrument.axial(0));
    Efficiencies expected = new Efficiencies(1);
    for (int lane = 0; lane < sizes.length; lane++) {
      mie.solve(new double[] {sizes[lane]}, new double[] {work.n[lane]}, new double[1], expected);
      assertThat((double) work.scattering[lane]).isCloseTo(expected.scattering()[0], within(5e-4));
    }
  }

  /** At the optimum the residual is orthogonal to the fit, and no column could lower it. */
  @Property(tries = 25, seed = "3")
  void nonNegativeFitMeetsTheConditionsOfAnOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    int bands = 60;
    NonNegativeFit fit = new NonNegativeFit(bands, 3);
    double[][] columns = new double[90][bands];
    for (int index = 0; index < columns.length; index++) {
      int first = Math.max(0, 2 * (index / 3) - random.nextInt(9));
      int end = Math.min(bands, 2 * (index / 3) + 1 + random.nextInt(9));
      double[] values = fit.addColumn(first, end);
      for (int band = first; band < end; band++) {
        values[band - first] = random.nextDouble();
        columns[index][band] = values[band - first];
      }
    }
    double[] measured = random.doubles(bands, -0.3, 1).toArray();
    double[] fitted = measured.clone();
    fit.replace(fitted);
    double[] residual = plus(measured, -1, fitted);
    assertThat(Arrays.stream(fitted).min().orElseThrow()).isNotNegative();
    assertThat(Doubles.dot(residual, fitted, bands)).isCloseTo(0, within(1e-9));
    for (double[] column : columns) {
      assertThat(Doubles.dot(residual, column, bands)).isLessThan(2e-4);
    }
  }

  @Test
  void gaussiansKeepBandsAndDropNoiseAndTheSilentRegion() {
    Axis axis = Axis.even(1000, 3000, 1001);
    double[] clean = plus(band(axis, 1655.3, 22, 1), 1, band(axis, 1545.8, 17, 0.6));
    clean = plus(clean, 1, band(axis, 2920, 11, 0.3));
    double[] noise = new Random(1).doubles(axis.size(), -0.01, 0.01).toArray();
    float[] row = Rows.of(plus(plus(clean, 1, noise), 1, band(axis, 2150, 60, 0.1)), 1);
    new GaussianPeaks(axis).replace(row);
    double[] smooth = IntStream.range(0, axis.size()).mapToDouble(i -> row[i]).toArray();
    double[] error = plus(smooth, -1, clean);
    assertThat(Doubles.dot(error, error, error.length))
        .isLessThan(0.2 * Doubles.dot(noise, noise, noise.length));
    assertThat(Arrays.stream(smooth).min().orElseThrow()).isNotNegative();
  }
}
