package org.miej.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.miej.io.cube.Blocks;
import org.miej.numerics.Doubles;
import org.miej.result.BlankedCube;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;

/**
 * Spectra that stand for a cube of any size.
 *
 * @param points the spectra, at the bands alone
 * @param bands those that nearly all spectra have
 */
record SpectrumSample(List<double[]> points, int[] bands) {
  private static final int SAMPLE = 2000;

  /** A band that more of the sample lack is not used; a spectrum that lacks a used one is not. */
  private static final double MOST_MISSING = 0.05;

  static SpectrumSample of(Cube spectra, RandomGenerator random, Monitor monitor) {
    List<float[]> sample = draw(spectra, random, monitor);
    int[] bands =
        IntStream.range(0, spectra.info().bands())
            .filter(
                band ->
                    sample.stream().filter(one -> !Float.isFinite(one[band])).count()
                        <= MOST_MISSING * sample.size())
            .toArray();
    SpectrumSample chosen = new SpectrumSample(new ArrayList<>(), bands);
    sample.stream()
        .map(chosen::point)
        .filter(point -> point.length > 0 && Doubles.isFinite(point))
        .forEach(chosen.points::add);
    return chosen;
  }

  /** Any of the cube's spectra, at the bands alone. */
  double[] point(float[] spectrum) {
    return Doubles.of(bands.length, i -> spectrum[bands[i]]);
  }

  /** Each spectrum that is not blank is as likely to be drawn as any other. */
  private static List<float[]> draw(Cube spectra, RandomGenerator random, Monitor monitor) {
    List<float[]> sample = new ArrayList<>();
    int[] seen = {0};
    Blocks.ofSpectra(
        spectra,
        (first, count, block) -> {
          monitor.stopIfCancelled();
          monitor.progress("Sampling", first, spectra.info().pixels());
          for (int i = 0; i < count; i++) {
            if (BlankedCube.isBlank(block[i])) {
              continue;
            }
            int place = ++seen[0] <= SAMPLE ? sample.size() : random.nextInt(seen[0]);
            if (seen[0] <= SAMPLE) {
              sample.add(block[i].clone());
            } else if (place < SAMPLE) {
              sample.set(place, block[i].clone());
            }
          }
        });
    return sample;
  }
}
