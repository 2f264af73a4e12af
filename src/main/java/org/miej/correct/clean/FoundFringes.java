package org.miej.correct.clean;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.miej.numerics.Doubles;
import org.miej.spectra.Numbers;

/** The sum of the waves in one spectrum. */
final class FoundFringes {
  /** On the spectrum's axis. */
  final double[] values;

  /** Of the strongest wave, amid the silent region; 0 and NaN if there is none. */
  double amplitude;

  double periodPerCm = Double.NaN;

  FoundFringes(int bands) {
    values = new double[bands];
  }

  /** Band by band. */
  static FoundFringes median(List<FoundFringes> all) {
    ToDoubleFunction<ToDoubleFunction<FoundFringes>> median =
        value -> Numbers.median(all.stream().mapToDouble(value).toArray());
    FoundFringes middle = new FoundFringes(all.get(0).values.length);
    middle.add(
        Doubles.of(middle.values.length, band -> median.applyAsDouble(one -> one.values[band])),
        median.applyAsDouble(one -> one.amplitude),
        median.applyAsDouble(one -> one.periodPerCm));
    return middle;
  }

  void clear() {
    Arrays.fill(values, 0);
    amplitude = 0;
    periodPerCm = Double.NaN;
  }

  boolean exist() {
    return amplitude > 0;
  }

  void add(double[] wave, double waveAmplitude, double wavePeriodPerCm) {
    Doubles.add(values, values.length, 1, wave);
    if (waveAmplitude > amplitude) {
      amplitude = waveAmplitude;
      periodPerCm = wavePeriodPerCm;
    }
  }

  void add(FoundFringes other) {
    add(other.values, other.amplitude, other.periodPerCm);
  }

  /** Fills the spectrum less these. The two arrays may be one. */
  void takeFrom(double[] spectrum, double[] into) {
    for (int band = 0; band < values.length; band++) {
      into[band] = spectrum[band] - values[band];
    }
  }
}
