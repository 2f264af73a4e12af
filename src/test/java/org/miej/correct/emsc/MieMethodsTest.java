package org.miej.correct.emsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.miej.correct.emsc.Samples.AXIS;
import static org.miej.correct.emsc.Samples.band;
import static org.miej.correct.emsc.Samples.cell;
import static org.miej.correct.emsc.Samples.correct;
import static org.miej.correct.emsc.Samples.distance;
import static org.miej.correct.emsc.Samples.plus;
import static org.miej.correct.emsc.Samples.problem;
import static org.miej.correct.emsc.Samples.protein;
import static org.miej.correct.emsc.Samples.times;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.Status;
import org.miej.numerics.Doubles;
import org.miej.optics.VanDeHulst;
import org.miej.option.Settings;
import org.miej.spectra.Axis;

/** What holds for every method with Mie curves. */
class MieMethodsTest {
  private static final double[] CELL = cell(AXIS, 1);

  static Stream<Method> methods() {
    return Stream.of(new MeEmsc(), new Konevskikh(), new Bassan(), new BassanMie(), new Kohler());
  }

  private static Settings quick(Method method) {
    return Settings.of("iterations", "2", "grid-size", "5").only(method.options());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aSpectrumWithNoScatterIsUnharmed(Method method) {
    double[] pure = Reference.prepared(problem(AXIS));
    Settings settings =
        Settings.of("weights", "none", "gaussian-fit", "no", "grid-size", "5")
            .only(method.options());
    double[] measured = Arrays.stream(pure).map(value -> 0.4 * value + 0.2).toArray();
    Block block = correct(method, FixedHost.problem(AXIS, pure, settings), measured);
    assertThat(distance(block.corrected(0), pure)).isLessThan(1e-4);
    assertThat(block.map(MapSpec.SCALE)[0]).isCloseTo(0.4, within(1e-3));
    assertThat(block.status(0)).isEqualTo(Status.CORRECTED);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theResultHasTheScaleOfTheReferenceWhateverThatOfTheData(Method method) {
    double[] unit = times(1 / Doubles.extent(protein(AXIS)), protein(AXIS));
    Block usual = correct(method, FixedHost.problem(AXIS, unit, quick(method)), CELL);
    for (double factor : new double[] {1e-30, 1e-3, 100, 1e30}) {
      Problem problem = FixedHost.problem(AXIS, times(factor, unit), quick(method));
      Block block = correct(method, problem, times(1 / factor, CELL));
      assertThat(distance(times(1 / factor, block.corrected(0)), usual.corrected(0)))
          .isLessThan(1e-3);
      assertThat(block.map(MapSpec.SCALE)[0] * factor * factor)
          .isCloseTo(usual.map(MapSpec.SCALE)[0], withinPercentage(0.5));
    }
  }

  @Test
  void meEmscTreatsDataOfAnOddScaleAsIfTheySpannedOne() {
    DoubleSummaryStatistics extent = Arrays.stream(CELL).summaryStatistics();
    double[] unit = times(1 / (extent.getMax() - extent.getMin()), CELL);
    Block block = correct(new MeEmsc(), problem(AXIS), unit, times(1e-4, unit), times(1e3, unit));
    double[] passes = block.map(MapSpec.ITERATIONS);
    assertThat(passes[0]).isGreaterThan(10).isEqualTo(passes[1]).isEqualTo(passes[2]);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void bandsThatWereNotObservedChangeNoOther(Method method) {
    Problem problem = FixedHost.problem(AXIS, protein(AXIS), quick(method));
    Arrays.fill(problem.observed(), 90, 170, false);
    double[] spoilt = CELL.clone();
    Arrays.fill(spoilt, 90, 170, 7);
    Block block = correct(method, problem, CELL, spoilt);
    for (int band = 0; band < AXIS.size(); band++) {
      if (problem.observed()[band]) {
        assertThat(block.corrected(1)[band]).isEqualTo(block.corrected(0)[band]);
      }
    }
    assertThat(block.status(1)).isEqualTo(block.status(0)).isNotEqualTo(Status.POOR_FIT);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void nonsenseIsAPoorFitAndLeavesNoTrace(Method method) {
    Problem problem = FixedHost.problem(AXIS, protein(AXIS), quick(method));
    double[] noise = new Random(1).doubles(AXIS.size()).toArray();
    double[] spike = new double[AXIS.size()];
    spike[120] = 1e20;
    Block block = correct(method, problem, CELL, times(-1, protein(AXIS)), noise, spike, CELL);
    for (int spectrum = 1; spectrum <= 3; spectrum++) {
      assertThat(block.status(spectrum)).as("spectrum %d", spectrum).isEqualTo(Status.POOR_FIT);
      assertThat(Doubles.extent(block.corrected(spectrum))).isFinite();
    }
    assertThat(block.corrected(4)).isEqualTo(block.corrected(0));
  }

  @Test
  void meEmscThatRunsOutOfPassesHasNotConverged() {
    Block block = correct(new MeEmsc(), problem(AXIS, "iterations", "3"), CELL);
    assertThat(block.status(0)).isEqualTo(Status.NOT_CONVERGED);
    assertThat(block.map(MapSpec.ITERATIONS)[0]).isEqualTo(3);
    assertThat(distance(block.corrected(0), protein(AXIS))).isLessThan(0.3);
  }

  @ParameterizedTest
  @CsvSource({"400, 4000, 113", "1000, 1800, 26", "1600, 1700, 12", "900, 7800, 2301"})
  void coarseNarrowAndLongAxesWork(double first, double last, int bands) {
    Axis axis = Axis.even(first, last, bands);
    for (Method method : methods().toList()) {
      Block block =
          correct(method, FixedHost.problem(axis, protein(axis), quick(method)), cell(axis, 2));
      double highest = method instanceof Konevskikh ? 5 : 2;
      assertThat(Doubles.extent(block.corrected(0))).as(method.name()).isBetween(0.5, highest);
    }
  }

  @Test
  void theReferencesOwnBaselineCanBeTakenAway() {
    Axis axis = Axis.even(1000, 4000, 301);
    double[] pure = plus(band(axis, 1655, 25, 1), 1, band(axis, 3300, 90, 0.4));
    double[] ripple =
        Arrays.stream(axis.toArray())
            .map(nu -> 0.05 * VanDeHulst.extinctionOfPhase(nu * 15e-4, 0))
            .toArray();
    Settings settings = Settings.of("reference-baseline", "1780-2683,3680-4000");
    double[] cleaned = Reference.prepared(FixedHost.problem(axis, plus(pure, 1, ripple), settings));
    assertThat(distance(cleaned, pure)).isLessThan(0.02 * Doubles.extent(ripple));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aWarmWorkerAllocatesNothing(Method method) {
    Corrector corrector = method.prepare(FixedHost.problem(AXIS, protein(AXIS), quick(method)));
    Block block = FixedHost.correct(corrector, CELL, cell(AXIS, 2), cell(AXIS, 3));
    Corrector.Worker worker = corrector.newWorker();
    worker.correct(block);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      worker.correct(block);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
