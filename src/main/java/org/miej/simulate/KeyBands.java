package org.miej.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.miej.numerics.Doubles;

/**
 * The bands whose images are computed. Between them every material's index follows a cubic through
 * the nearest four, and so does the light. Immutable.
 */
record KeyBands(int[] keys) {
  /** In 1/cm. Diffraction itself changes little over this. */
  private static final double WIDEST_GAP = 48;

  /** Of the index: through 5 um it is less than 0.001 in absorbance. */
  private static final double TOLERANCE = 1e-4;

  /** For curves of n and k on the material's axis. The keys keep step with the recorded bands. */
  static KeyBands of(SimulatedBands bands, List<double[]> curves) {
    int stride = bands.stride();
    TreeSet<Integer> keys = new TreeSet<>(List.of(bands.material().size() - 1));
    int gap = stride * (int) Math.max(1, WIDEST_GAP / bands.recorded().step() + 1e-6);
    for (int band = 0; band < bands.material().size(); band += gap) {
      keys.add(band);
    }
    while (true) {
      KeyBands trial = new KeyBands(keys.stream().mapToInt(i -> i).toArray());
      for (int i = 1; i < trial.keys.length; i++) {
        int below = trial.keys[i - 1];
        int steps = (trial.keys[i] - below) / stride;
        if (IntStream.range(1, steps).anyMatch(j -> trial.misses(below + j * stride, curves))) {
          keys.add(below + steps / 2 * stride);
        }
      }
      if (keys.size() == trial.keys.length) {
        return trial;
      }
    }
  }

  /** The key bands that this band is made from: itself, if it is one. */
  int[] sources(int band) {
    int place = Arrays.binarySearch(keys, band);
    if (place >= 0) {
      return new int[] {band};
    }
    int first = Math.max(0, Math.min(keys.length - 4, -place - 3));
    return Arrays.copyOfRange(keys, first, Math.min(keys.length, first + 4));
  }

  /** Lagrange's weight for each of those. */
  static double[] weights(int band, int[] sources) {
    return Doubles.of(
        sources.length,
        i -> {
          double weight = 1;
          for (int other : sources) {
            weight *= other == sources[i] ? 1 : (band - other) / (double) (sources[i] - other);
          }
          return weight;
        });
  }

  private boolean misses(int band, List<double[]> curves) {
    int[] sources = sources(band);
    double[] weights = weights(band, sources);
    return curves.stream()
        .anyMatch(
            curve ->
                Math.abs(Doubles.dot(weights, Doubles.pick(curve, sources)) - curve[band])
                    > TOLERANCE);
  }
}
