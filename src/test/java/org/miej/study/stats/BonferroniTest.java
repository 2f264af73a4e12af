package org.miej.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The expected figures are from SciPy: ttest_rel, and Cochran and Cox's formula with t.isf. */
class BonferroniTest {
  private static final SampleMean CONTROL = mean(10, 11, 12.5);

  private static SampleMean mean(double... values) {
    return ReplicateSample.of(
            Arrays.stream(values)
                .mapToObj(
                    value -> Replicate.of(List.of(List.of(value)), 1, one -> new double[] {one})),
            1)
        .means(new double[1])
        .get(0);
  }

  @Test
  void samplesOfTwoSizesGetCochranAndCoxsInterval() {
    Bonferroni alone = new Bonferroni(1);
    Effect effect = alone.effect(CONTROL, mean(13, 15, 14.5, 19, 12), 0);
    assertThat(effect.low()).isCloseTo(-0.935612, within(1e-5));
    assertThat(effect.high()).isCloseTo(8.002279, within(1e-5));
    assertThat(alone.pValue(effect)).isCloseTo(0.085609, within(1e-4));
  }

  @Test
  void fivePairedIntervalsThatHoldTogetherAreEachAt99Percent() {
    Bonferroni five = new Bonferroni(5);
    Effect effect = five.effect(SampleMean.exactly(0), mean(3, 4, 2), 0);
    assertThat(effect.high()).isCloseTo(8.730111, within(1e-5));
    assertThat(five.pValue(effect)).isCloseTo(5 * 0.035099, within(1e-4));
  }

  @Test
  void anEffectIsClearJustIfItsPValueIsBelowTheRisk() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Bonferroni together = new Bonferroni(1 + random.nextInt(5000));
      Effect effect =
          together.effect(
              new SampleMean(0, random.nextDouble(), 1 + 20 * random.nextDouble()),
              new SampleMean(
                  15 * random.nextGaussian(), random.nextDouble(), 1 + 20 * random.nextDouble()),
              random.nextDouble());
      assertThat(together.pValue(effect) < Bonferroni.RISK).isEqualTo(effect.isClear());
    }
  }

  @Test
  void oneValueOrCopiesGiveNoInterval() {
    Bonferroni alone = new Bonferroni(1);
    assertThat(alone.effect(CONTROL, mean(99), 0).hasInterval()).isFalse();
    assertThat(alone.pValue(alone.effect(CONTROL, mean(), 0))).isNaN();
    assertThat(alone.effect(mean(1, 1), mean(2, 2), 0).isClear()).isFalse();
  }
}
