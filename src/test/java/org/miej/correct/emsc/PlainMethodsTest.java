package org.miej.correct.emsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.miej.correct.emsc.Samples.band;
import static org.miej.correct.emsc.Samples.correct;
import static org.miej.correct.emsc.Samples.distance;
import static org.miej.correct.emsc.Samples.plus;
import static org.miej.correct.emsc.Samples.problem;
import static org.miej.correct.emsc.Samples.protein;
import static org.miej.correct.emsc.Samples.withFile;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.Problem;
import org.miej.correct.Status;
import org.miej.spectra.Axis;
import org.miej.spectra.Spectrum;

/** Plain EMSC and the rubber band, on spectra whose parts are known. */
class PlainMethodsTest {
  private static final Axis FINE = Axis.even(1000, 3800, 701);
  private static final double[] PROTEIN = protein(FINE);
  private static final double[] FILM =
      plus(
          Arrays.stream(FINE.toArray()).map(nu -> 0.3 - 2e-4 * nu + 5e-8 * nu * nu).toArray(),
          0.6,
          PROTEIN);

  private static double mapValue(Corrector corrector, Block block, String name) {
    return block
        .map(
            corrector.maps().stream()
                .filter(map -> map.name().equals(name))
                .findFirst()
                .orElseThrow())[0];
  }

  @Test
  void interferentsGoAndConstituentsStayAndBothAreMapped() {
    double[] wax = band(FINE, 1465, 10, 50);
    double[] vapour = band(FINE, 3700, 20, 0.001);
    double[] lipid = band(FINE, 1740, 12, 3);
    Problem problem = problem(FINE, "interferents", "i", "constituents", "c");
    problem =
        withFile(
            problem, "i", new Spectrum("wax", FINE, wax), new Spectrum("vapour", FINE, vapour));
    Corrector corrector =
        new Emsc().prepare(withFile(problem, "c", new Spectrum("lipid", FINE, lipid)));
    Block block =
        FixedHost.correct(corrector, plus(plus(plus(FILM, 0.01, wax), -30, vapour), 0.06, lipid));
    assertThat(distance(block.corrected(0), plus(PROTEIN, 0.1, lipid))).isLessThan(1e-5);
    assertThat(mapValue(corrector, block, "scale")).isCloseTo(0.6, within(1e-5));
    assertThat(mapValue(corrector, block, "interferent_1")).isCloseTo(0.01, within(1e-6));
    assertThat(mapValue(corrector, block, "interferent_2")).isCloseTo(-30, within(1e-2));
    assertThat(mapValue(corrector, block, "constituent_1")).isCloseTo(0.06, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {17.3, 61, 143.7, 400})
  void fringesAreFoundAndTakenAway(double period) {
    Random random = new Random(1);
    double[] fringes =
        Arrays.stream(FINE.toArray())
            .map(
                nu -> 0.02 * Math.sin(2 * Math.PI * nu / period + 1) + 2e-4 * random.nextGaussian())
            .toArray();
    Corrector corrector = new Emsc().prepare(problem(FINE, "fringes", "1800-2700"));
    Block block = FixedHost.correct(corrector, plus(FILM, 1, fringes));
    assertThat(distance(block.corrected(0), PROTEIN)).isLessThan(2e-3);
    assertThat(mapValue(corrector, block, "fringe_period"))
        .isCloseTo(period, withinPercentage(0.05));
    assertThat(mapValue(corrector, block, "fringe_amplitude")).isCloseTo(0.02, within(2e-4));
  }

  @Test
  void aSpectrumWithoutFringesGetsNone() {
    double[] noisy = plus(FILM, 1, new Random(2).doubles(FINE.size(), -1e-3, 1e-3).toArray());
    Corrector corrector = new Emsc().prepare(problem(FINE, "fringes", "1800-2700"));
    Block block = FixedHost.correct(corrector, noisy);
    assertThat(block.corrected(0))
        .isEqualTo(correct(new Emsc(), problem(FINE), noisy).corrected(0));
    assertThat(mapValue(corrector, block, "fringe_period")).isNaN();
    assertThat(mapValue(corrector, block, "fringe_amplitude")).isZero();
  }

  @Test
  void bandsOutsideTheFitRegionsAreCorrectedButDoNotCount() {
    double[] gas = band(FINE, 2350, 10, 2);
    Block block =
        correct(
            new Emsc(), problem(FINE, "fit-regions", "1000-2250,2450-3800"), plus(FILM, 0.6, gas));
    assertThat(distance(block.corrected(0), plus(PROTEIN, 1, gas))).isLessThan(1e-5);
    assertThat(block.status(0)).isEqualTo(Status.CORRECTED);
  }

  @Property(tries = 20, seed = "4")
  void theRubberBandIsTheLowestChordUnderEachBand(@ForAll long seed) {
    Axis axis = Axis.even(1000, 1290, 30);
    double[] values = new Random(seed).doubles(axis.size()).toArray();
    double[] corrected = correct(new RubberBand(), problem(axis), values).corrected(0);
    for (int band = 0; band < values.length; band++) {
      double lowest = values[band];
      for (int left = 0; left < band; left++) {
        for (int right = band + 1; right < values.length; right++) {
          lowest =
              Math.min(
                  lowest,
                  values[left] + (values[right] - values[left]) * (band - left) / (right - left));
        }
      }
      assertThat(corrected[band]).isCloseTo(values[band] - lowest, within(1e-12));
    }
  }

  @Test
  void theRubberBandTouchesOnlyTheFitRegions() {
    Problem problem = problem(Axis.even(1000, 1060, 7), "fit-regions", "1010-1020,1040-1050");
    Block block = correct(new RubberBand(), problem, new double[] {0, 1, 5, -9, 6, 3, 4});
    assertThat(block.corrected(0)).containsExactly(-1, 0, 3.5, -11, 3.5, 0, 1);
  }
}
