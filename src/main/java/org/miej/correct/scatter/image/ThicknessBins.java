package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.SpectralRegions;

/**
 * The bins from which a sample's thickness is fitted: those around the reference's strongest band,
 * and those where nothing absorbs. Neither says much about chemistry.
 *
 * @param heldOut others between them, which only check the fit
 * @param foot the bin near the strongest band where the reference is weakest
 */
record ThicknessBins(int[] fitted, int[] heldOut, int foot) {
  /** Bins across amide I and II, which show the amount and its dispersion. */
  private static final int BAND_BINS = 9;

  /** Bins that show the phase alone. */
  private static final int SILENT_BINS = 6;

  static ThicknessBins of(Basis basis) {
    float[] at = basis.binned.wavenumber();
    float peak = at[basis.peakBin];
    int[] usable =
        IntStream.range(0, at.length).filter(bin -> basis.bins.weight[bin] > 0.5).toArray();
    int[] band =
        Arrays.stream(usable).filter(bin -> at[bin] > peak - 160 && at[bin] < peak + 65).toArray();
    int[] silent =
        Arrays.stream(usable)
            .filter(bin -> SpectralRegions.isSilent(at[bin]) && basis.referenceAt(at[bin]) < 0.1)
            .toArray();
    int foot =
        IntStream.range(0, at.length)
            .filter(bin -> Math.abs(at[bin] - peak) < 170)
            .boxed()
            .min(Comparator.comparingDouble(bin -> basis.referenceAt(at[bin])))
            .orElseThrow();
    int[] fitted =
        Stream.of(
                spread(band, BAND_BINS, 0.5),
                spread(silent, SILENT_BINS, 0.5),
                IntStream.of(foot, basis.peakBin))
            .flatMapToInt(bins -> bins)
            .distinct()
            .sorted()
            .toArray();
    int[] heldOut =
        IntStream.concat(
                spread(without(band, fitted), 3, 0.5), spread(without(silent, fitted), 3, 0.3))
            .toArray();
    return new ThicknessBins(fitted, heldOut, foot);
  }

  private static int[] without(int[] bins, int[] sorted) {
    return Arrays.stream(bins).filter(bin -> Arrays.binarySearch(sorted, bin) < 0).toArray();
  }

  private static IntStream spread(int[] bins, int most, double phase) {
    int count = Math.min(most, bins.length);
    return IntStream.range(0, count).map(i -> bins[(int) ((i + phase) * bins.length / count)]);
  }
}
