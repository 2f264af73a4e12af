package org.miej.run.detector;

import java.util.Arrays;
import java.util.BitSet;
import org.miej.numerics.Vectors;

/**
 * Finds the rows or columns that have one gain or offset. The mean along such a line has it too,
 * while the sample's relief averages out.
 */
final class MiscalibratedLines {
  /** In absorbance, as an RMS. Most of a line may be background, which shows no gain. */
  private static final double LEAST_MISS = 0.01;

  /** Lines have only two sides, so their neighbours are sought further away than a pixel's. */
  private static final int REACH = 6;

  private MiscalibratedLines() {}

  /** The places of those among the lines. */
  static BitSet in(Grid grid, int[][] lines, Miscalibration ofPixels) {
    Misses misses = ofPixels.misses();
    Grid means = means(grid, lines, misses);
    BitSet suspects = new Miscalibration(misses, ofPixels.withGain(), LEAST_MISS, REACH).in(means);
    Grid otherMeans = means.without(suspects);
    Grid others = grid.without(places(lines, suspects));
    BitSet bad = new BitSet();
    suspects.stream()
        .filter(line -> !isSeam(otherMeans, line, misses))
        .filter(line -> ofPixels.explainsMost(others, lines[line]))
        .forEach(bad::set);
    return places(lines, bad);
  }

  private static BitSet places(int[][] lines, BitSet chosen) {
    BitSet places = new BitSet();
    chosen.stream().flatMap(line -> Arrays.stream(lines[line])).forEach(places::set);
    return places;
  }

  /** One row of pixels, with one for each line. */
  private static Grid means(Grid grid, int[][] lines, Misses misses) {
    int bins = grid.spectra()[0].length;
    Grid means = new Grid(lines.length, 1, new float[lines.length][bins], new BitSet());
    for (int i = 0; i < lines.length; i++) {
      int sound = 0;
      for (int place : lines[i]) {
        sound += grid.has(place) ? 1 : 0;
        float[] spectrum = grid.has(place) ? grid.spectra()[place] : misses.at(grid, place).guess();
        Vectors.add(means.spectra()[i], bins, 1f / lines[i].length, spectrum);
      }
      means.missing().set(i, 2 * sound < lines[i].length);
    }
    return means;
  }

  /** Beside a mosaic's seam a line misses half of the step between its two sides, or less. */
  private static boolean isSeam(Grid means, int line, Misses misses) {
    int before = means.missing().previousClearBit(line);
    int after = means.missing().nextClearBit(line);
    if (before < 0 || after >= means.width()) {
      return false;
    }
    float[] step = Misses.minus(means.spectra()[before], means.spectra()[after]);
    return Math.abs(misses.offset(misses.whitened(step))) > misses.at(means, line).rms();
  }
}
