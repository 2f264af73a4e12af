package org.miej.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.miej.numerics.ComplexStack.Parts;

class ComplexStackTest {
  /** Each lane has a frequency of its own, whose transform is a plane wave. */
  @ParameterizedTest
  @CsvSource({"8, 8, 1, 8", "27, 16, 3, 16", "54, 54, 8, 30", "2, 162, 2, 5"})
  void turnsAPointIntoItsWaveAndBack(int width, int height, int lanes, int frequencies) {
    ComplexStack stack = new ComplexStack(width, height, lanes, frequencies);
    Parts planes = stack.newPlanes();
    for (int lane = 0; lane < lanes; lane++) {
      stack.spectra.re()[(lane + 1) % width][(frequencies - 1 - lane) * lanes + lane] = 1;
    }

    stack.backward(planes);
    for (int y = 0; y < height; y++) {
      for (int place = 0; place < width * lanes; place++) {
        int lane = place % lanes;
        int x = place / lanes;
        double phase =
            2 * Math.PI * ((lane + 1.0) * x / width + (frequencies - 1.0 - lane) * y / height);
        assertThat((double) planes.re()[y][place]).isCloseTo(Math.cos(phase), within(1e-5));
        assertThat((double) planes.im()[y][place]).isCloseTo(Math.sin(phase), within(1e-5));
      }
    }

    stack.forward(planes);
    for (int row = 0; row < width; row++) {
      for (int place = 0; place < frequencies * lanes; place++) {
        int lane = place % lanes;
        boolean own = row == (lane + 1) % width && place / lanes == frequencies - 1 - lane;
        assertThat(stack.spectra.re()[row][place])
            .isCloseTo(own ? width * height : 0, within(0.01f));
        assertThat(stack.spectra.im()[row][place]).isCloseTo(0, within(0.01f));
      }
    }
  }
}
