package org.miej.run.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.miej.spectra.Axis;

class WorkingAxisTest {
  /** Interpolated bands would let a model pass for one that has room for its terms. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3719})
  void singleWavenumbersAreAllThatCountsAsObserved(double shift) {
    double[] wavenumbers = {1080, 1240 + shift, 1452, 1546 - shift * shift, 1656, 1780};
    WorkingAxis working = WorkingAxis.of(Axis.of(wavenumbers));
    assertThat(working.axis().isEven()).isTrue();
    assertThat(working.keepsEveryBand()).isEqualTo(shift == 0);
    double[] observed =
        IntStream.range(0, working.axis().size())
            .filter(band -> working.observed()[band])
            .mapToDouble(working.axis()::at)
            .toArray();
    assertThat(observed).containsExactly(wavenumbers, within(0.12));
  }
}
