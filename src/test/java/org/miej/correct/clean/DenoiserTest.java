package org.miej.correct.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.Shared;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BandTable;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

class DenoiserTest {
  private static final double NOISE = 0.01;
  private static final int DRAWS = 60;

  private final Random random = new Random(22);

  /** The blur is that of apodisation and zero filling, as a deviation in 1/cm. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 0.5",
    "2, 0, 0.5",
    "4, 0, 0.55",
    "8, 0, 0.65",
    "16, 0, 0.8",
    "1, 2, 0.7",
    "2, 2, 0.7",
    "4, 3, 0.8"
  })
  void noiseFallsWhereItIsLowAndWhereItIsHigh(double step, double blur, double mostLeft) {
    Axis axis = axis(900, 3900, step);
    double[] pure = table("protein", axis);
    double[] left = new double[axis.size()];
    double[] was = new double[axis.size()];
    for (int draw = 0; draw < 10; draw++) {
      double[] noisy = sum(pure, noise(axis, blur));
      double[] smooth = denoised(axis, noisy);
      for (int band = 0; band < pure.length; band++) {
        was[band] += Math.pow(noisy[band] - pure[band], 2);
        left[band] += Math.pow(smooth[band] - pure[band], 2);
      }
    }
    assertThat(share(axis, left, was, 1900, 2700)).isLessThan(mostLeft);
    assertThat(share(axis, left, was, 3600, 3900)).isLessThan(mostLeft + 0.15);
    assertThat(share(axis, left, was, 900, 1800)).as("among the bands").isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "4, 0", "8, 0", "16, 0", "1, 2", "2, 2", "4, 3"})
  void bandsAboveTheNoiseKeepTheirHeight(double step, double blur) {
    Axis axis = axis(900, 3900, step);
    double[] pure = table("protein", axis);
    // Widths in 1/cm, and heights in deviations: a broader band is seen when it is lower.
    double[][] bands = {{6, 6}, {12, 5}, {24, 4}, {40, 3}, {80, 1}, {12, 30}};
    for (double[] band : bands) {
      double[] kept = new double[DRAWS];
      for (int draw = 0; draw < DRAWS; draw++) {
        int centre = axis.nearest(950 + 2900 * random.nextDouble());
        double width = Math.max(band[0], 3 * blur);
        double height = Math.max(band[1], width < 2 * step ? 6 : 0) * deviation(axis.at(centre));
        double[] planted = gaussian(axis, axis.at(centre), width, height);
        double[] without = sum(pure, noise(axis, blur));
        kept[draw] =
            (denoised(axis, sum(without, planted))[centre] - denoised(axis, without)[centre])
                / height;
      }
      String name = Arrays.toString(band);
      assertThat(Arrays.stream(kept).average().orElseThrow()).as(name).isBetween(0.9, 1.1);
      assertThat(Numbers.quantile(kept, 0.05)).as(name).isGreaterThan(0.6);
    }
  }

  /** With no silent stretch and next to no noise, crowded bands could be taken for noise. */
  @ParameterizedTest
  @CsvSource({"1, 0.001", "2, 0.001", "4, 0.003", "8, 0.01", "16, 0.02"})
  void aCleanFingerprintHardlyChanges(double step, double mostChange) {
    Axis axis = axis(900, 1800, step);
    for (String material : new String[] {"protein", "pet", "pmma", "ps", "cellulose"}) {
      double[] measured = sum(table(material, axis), Doubles.map(noise(axis, 0), n -> n / 100));
      double[] smooth = denoised(axis, measured);
      double worst =
          IntStream.range(0, axis.size())
              .mapToDouble(band -> Math.abs(smooth[band] - measured[band]))
              .max()
              .orElseThrow();
      assertThat(worst).as(material).isLessThan(mostChange);
    }
  }

  /** The band is weak and broad, and lies at the very end of the axis. */
  @ParameterizedTest
  @ValueSource(strings = {"dAAsyn12h", "dAAsyn48h"})
  void theCarbonDeuteriumBandOfMeasuredCellsStays(String label) {
    List<Spectrum> cells = Shared.spectra(Shared.file("data/samples/primed-CD.csv"));
    Axis axis = cells.get(0).axis();
    double before = 0;
    double after = 0;
    for (Spectrum cell : cells) {
      if (cell.name().startsWith(label)) {
        before += heightAt2216(axis, cell.values());
        after += heightAt2216(axis, denoised(axis, cell.values()));
      }
    }
    assertThat(before).isPositive();
    assertThat(after / before).isBetween(0.9, 1.1);
  }

  private static double heightAt2216(Axis axis, double[] values) {
    return values[axis.nearest(2216)]
        - (values[axis.nearest(2200)] + values[axis.nearest(2232)]) / 2;
  }

  @Test
  void whatBridgesAGapIsNeitherReadNorChanged() {
    Axis axis = axis(900, 3900, 4);
    boolean[] observed = new boolean[axis.size()];
    for (int band = 0; band < observed.length; band++) {
      observed[band] = axis.at(band) < 1800 || axis.at(band) > 2700 || band == axis.nearest(2200);
    }
    double[] noisy = sum(table("protein", axis), noise(axis, 0));
    double[] one = noisy.clone();
    double[] other = new double[one.length];
    Arrays.setAll(other, band -> observed[band] ? noisy[band] : 7);
    new Denoiser(4, observed).apply(one);
    new Denoiser(4, observed).apply(other);
    for (int band = 0; band < one.length; band++) {
      assertThat(other[band]).isEqualTo(observed[band] ? one[band] : 7);
    }
    assertThat(one).isNotEqualTo(noisy);
    assertThat(one[axis.nearest(2200)]).as("a lone band").isEqualTo(noisy[axis.nearest(2200)]);
  }

  @Test
  void aMissingValueStaysAloneAndAFlatSpectrumFlat() {
    Axis axis = axis(900, 1800, 4);
    double[] noisy = noise(axis, 0);
    noisy[100] = Double.NaN;
    assertThat(Arrays.stream(denoised(axis, noisy)).filter(Double::isNaN)).hasSize(1);
    assertThat(denoised(axis, new double[axis.size()])).containsOnly(0);
  }

  private static Axis axis(double low, double high, double step) {
    int steps = (int) ((high - low) / step);
    return Axis.even(low, low + steps * step, steps + 1);
  }

  private static double[] table(String material, Axis axis) {
    double[] values = BandTable.named(material).spectrum(material, BandTable.RANGE).on(axis);
    double peak = Doubles.max(values);
    return Doubles.map(values, value -> value / peak);
  }

  private static double[] gaussian(Axis axis, double centre, double fullWidth, double height) {
    return Doubles.map(
        axis.toArray(), at -> height * Math.pow(2, -Math.pow(2 * (at - centre) / fullWidth, 2)));
  }

  /** Five times as much at the ends as in the middle, as a detector gives. */
  private static double deviation(double wavenumber) {
    return NOISE * (1 + 4 * Math.pow((wavenumber - 2400) / 1500, 4));
  }

  private double[] noise(Axis axis, double blur) {
    int reach = (int) (4 * blur / axis.step());
    double[] kernel = new double[2 * reach + 1];
    Arrays.setAll(
        kernel, i -> i == reach ? 1 : Math.exp(-Math.pow((i - reach) * axis.step() / blur, 2) / 2));
    double norm = Doubles.rms(kernel) * Math.sqrt(kernel.length);
    double[] white = new double[axis.size() + 2 * reach];
    Arrays.setAll(white, i -> random.nextGaussian());
    double[] noise = new double[axis.size()];
    for (int band = 0; band < noise.length; band++) {
      for (int i = 0; i < kernel.length; i++) {
        noise[band] += deviation(axis.at(band)) * kernel[i] * white[band + i] / norm;
      }
    }
    return noise;
  }

  private static double[] sum(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(band -> one[band] + other[band]).toArray();
  }

  private static double[] denoised(Axis axis, double[] spectrum) {
    boolean[] observed = new boolean[axis.size()];
    Arrays.fill(observed, true);
    double[] copy = spectrum.clone();
    new Denoiser(axis.step(), observed).apply(copy);
    return copy;
  }

  private static double share(Axis axis, double[] left, double[] was, double low, double high) {
    int first = axis.nearest(low);
    int end = axis.nearest(high);
    return Math.sqrt(Arrays.stream(left, first, end).sum() / Arrays.stream(was, first, end).sum());
  }
}
