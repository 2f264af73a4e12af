package org.miej.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ThreadPoolExecutor;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.spectra.Axis;
import org.visnow.jlargearrays.ConcurrencyUtils;

class KramersKronigTest {
  /** The real and imaginary parts of a Lorentz oscillator at 1650 1/cm, of height 1. */
  private static double[][] lorentz(Axis axis) {
    double centre = 1650;
    double width = 30;
    double[][] parts = new double[2][axis.size()];
    for (int i = 0; i < axis.size(); i++) {
      double re = centre * centre - axis.at(i) * axis.at(i);
      double im = width * axis.at(i);
      parts[0][i] = centre * width * re / (re * re + im * im);
      parts[1][i] = centre * width * im / (re * re + im * im);
    }
    return parts;
  }

  @Test
  void matchesALorentzOscillator() {
    Axis axis = Axis.even(2, 12_000, 6000);
    double[][] truth = lorentz(axis);
    double[] found = KramersKronig.of(axis).apply(truth[1]);
    assertThat(Arrays.copyOf(found, 2000))
        .containsExactly(Arrays.copyOf(truth[0], 2000), within(1e-6));
  }

  @Test
  void staysCloseOnAMeasuredRange() {
    Axis axis = Axis.even(1000, 4000, 1501);
    double[][] truth = lorentz(axis);
    assertThat(KramersKronig.of(axis).apply(truth[1])).containsExactly(truth[0], within(1e-3));
    assertThat(KramersKronig.padded(axis).apply(truth[1])).containsExactly(truth[0], within(1e-2));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 63, 64, 65, 300})
  void paddedFormIsThePeriodicAnalyticSignal(int bands) {
    Axis axis = Axis.even(1000, 1000 + 2 * (bands - 1), bands);
    double[] k = new Random(bands).doubles(bands).toArray();
    int period = bands + 400;
    double[] signal = new double[2 * period];
    for (int i = 0; i < period; i++) {
      int band = Math.max(0, Math.min(bands - 1, i - 200));
      signal[2 * i] = k[band] * axis.at(band) / (600 + 2 * i);
    }
    DoubleFFT_1D fft = new DoubleFFT_1D(period);
    fft.complexForward(signal);
    for (int i = 2; i < signal.length; i++) {
      signal[i] *= 1 + Integer.signum(period - i / 2 * 2);
    }
    fft.complexInverse(signal, true);
    double[] expected = new double[bands];
    Arrays.setAll(expected, i -> -signal[2 * (i + 200) + 1]);
    assertThat(KramersKronig.padded(axis).copy().apply(k)).containsExactly(expected, within(1e-12));
  }

  @Test
  void paddingOfACoarseAxisStaysClearOfZero() {
    Axis axis = Axis.even(800, 4000, 401);
    double[] k = new double[axis.size()];
    Arrays.fill(k, 1);
    for (double value : KramersKronig.padded(axis).apply(k)) {
      assertThat(value).isBetween(-3.0, 3.0);
    }
  }

  @Test
  void startsNoThreads() {
    KramersKronig.of(Axis.even(1, 40_000, 40_000)).apply(new double[40_000]);
    assertThat(((ThreadPoolExecutor) ConcurrencyUtils.getThreadPool()).getTaskCount()).isZero();
  }

  @Test
  void refusesADescendingAxis() {
    assertThatIllegalArgumentException().isThrownBy(() -> KramersKronig.of(Axis.even(9, 1, 9)));
  }
}
