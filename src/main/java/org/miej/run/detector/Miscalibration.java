package org.miej.run.detector;

import static org.miej.run.detector.Misses.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.numerics.Vectors;
import org.miej.run.detector.Misses.Miss;
import org.miej.spectra.Numbers;

/**
 * Finds the places whose spectrum is {@code gain guess + offset}, with the guess from their
 * neighbours. The fault must be far larger than what those neighbours miss, and without it the
 * place must be as ordinary as they are.
 *
 * @param withGain false if only offsets are sought
 * @param leastAbsorbance the RMS below which a miss harms no fit
 * @param reach that of the neighbours whose misses count as usual
 */
record Miscalibration(Misses misses, boolean withGain, double leastAbsorbance, int reach) {
  /** The quantile of the neighbours' surprises that is usual; at a rim half are background. */
  private static final double USUAL = 0.75;

  /** The least surprise of a fault, and the most that it may leave, over the usual one. */
  private static final double STANDS_OUT = 4;

  private static final double ORDINARY = 3;

  /** What a fault explains, over what it leaves. */
  private static final double EXPLAINS = 2;

  /** A fault that explains so many times more is one even at a cell's peak, which misses most. */
  private static final double GROSS = 60;

  /** What a fault must explain, over the surprise of each adjacent place. */
  private static final double ALONE = 1.5;

  /** A twin differs by less than this share of what the fault explains. */
  private static final double TWIN = 0.05;

  /** Beyond these, it is a particle in a halo. Closer to 1, it is the sample's own relief. */
  private static final double MOST_GAIN = 3.5;

  private static final double LEAST_GAIN_ERROR = 0.15;

  /** A miss is an offset if its mean holds this share of its squares. */
  private static final double FLAT_SHARE = 0.9;

  /** Two pixels from a speck, less than this share is left of its bands one pixel from it. */
  private static final double FADED = 0.35;

  /** Bad pixels come alone, or in a square of up to this side. */
  private static final int LARGEST_CLUSTER = 2;

  /** Leaving out more always helps a little, so a cluster must leave so many times less. */
  private static final double CLUSTER_LEAD = 2;

  /** A gain, and the surprise that it and an offset explain and leave. */
  private record Fault(double gain, double explained, double left) {
    static final Fault NONE = new Fault(1, 0, 0);

    boolean explains() {
      return explained > EXPLAINS * left;
    }
  }

  /** Some places, and the surprise that is left around them once they are missing. */
  private record Square(List<Integer> places, double left) {}

  BitSet in(Grid given) {
    Grid grid = given.without(new BitSet());
    Fault[] faults = new Fault[grid.size()];
    Arrays.setAll(faults, place -> grid.has(place) ? fault(grid, place) : Fault.NONE);
    List<Integer> seeds =
        IntStream.range(0, faults.length)
            .filter(place -> faults[place].explains())
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -faults[place].explained))
            .toList();
    for (int seed : seeds) {
      if (grid.has(seed) && fault(grid, seed).explains() && isLocallyLarge(grid, seed)) {
        Square single = culprits(grid, seed, 1);
        Square cluster = culprits(grid, seed, LARGEST_CLUSTER);
        dropBad(grid, (single.left < CLUSTER_LEAD * cluster.left ? single : cluster).places);
      }
    }
    grid.missing().andNot(given.missing());
    return grid.missing();
  }

  /** Spares the search at the peaks of a sample, whose surroundings are as surprising. */
  private boolean isLocallyLarge(Grid grid, int seed) {
    double[] around = surprises(grid, grid.around(seed, reach + 1));
    return misses.surprise(grid, seed) > STANDS_OUT * Numbers.quantile(around, 0.25);
  }

  /**
   * A fault spoils its neighbours' guesses, so the seed may only lie beside it. This is the square
   * without which the seed's surroundings are least surprising.
   */
  private Square culprits(Grid grid, int seed, int side) {
    int[] surroundings = grid.around(seed, Kriging.REACH + 1);
    Square best = new Square(new ArrayList<>(), Double.POSITIVE_INFINITY);
    for (int corner : grid.around(seed, side)) {
      List<Integer> square = new ArrayList<>();
      for (int i = 0; i < side * side; i++) {
        int place = grid.beside(corner, i % side, i / side);
        if (grid.has(place)) {
          square.add(place);
        }
      }
      square.forEach(grid.missing()::set);
      double sum = Arrays.stream(surprises(grid, surroundings)).sum();
      square.forEach(grid.missing()::clear);
      best = sum < best.left ? new Square(square, sum) : best;
    }
    return best;
  }

  private double[] surprises(Grid grid, int[] places) {
    return Arrays.stream(places)
        .filter(grid::has)
        .mapToDouble(place -> misses.surprise(grid, place))
        .toArray();
  }

  /** Lets the least surprising go, until all that are left are bad. */
  private void dropBad(Grid grid, List<Integer> suspects) {
    suspects.forEach(grid.missing()::set);
    while (!suspects.stream().allMatch(place -> isBad(grid, place))) {
      Integer sound =
          Collections.min(
              suspects, Comparator.comparingDouble(place -> misses.surprise(grid, place)));
      suspects.remove(sound);
      grid.missing().clear(sound);
    }
  }

  private boolean isBad(Grid grid, int place) {
    Fault fault = fault(grid, place);
    if (!fault.explains()) {
      return false;
    }
    double usual = Numbers.quantile(surprises(grid, grid.around(place, reach)), USUAL);
    // A cell's peak misses more than its flanks, and the adjacent places show that best.
    double adjacent = Arrays.stream(surprises(grid, grid.around(place, 1))).max().orElse(0);
    double ordinary =
        Math.max(ORDINARY * usual, ALONE * adjacent) * Math.max(1, fault.gain * fault.gain);
    return fault.explained > STANDS_OUT * usual
        && fault.left < Math.max(ordinary, fault.explained / GROSS)
        && fault.explained > ALONE * adjacent
        && !hasTwin(grid, place, fault);
  }

  /** As at an edge, or beside a particle that spoils its guess. */
  private boolean hasTwin(Grid grid, int place, Fault fault) {
    float[][] spectra = grid.spectra();
    double twin = TWIN * fault.explained * misses.at(grid, place).variance();
    return Arrays.stream(grid.around(place, 1))
        .filter(grid::has)
        .anyMatch(other -> misses.square(Misses.minus(spectra[place], spectra[other])) < twin);
  }

  /** Whether a fault explains most of these places, of those that miss enough to tell. */
  boolean explainsMost(Grid grid, int[] places) {
    return Arrays.stream(places)
            .filter(place -> misses.at(grid, place).rms() > leastAbsorbance)
            .map(place -> fault(grid, place).explains() ? 1 : -1)
            .sum()
        > 0;
  }

  private Fault fault(Grid grid, int place) {
    Miss miss = misses.at(grid, place);
    if (!(miss.rms() > leastAbsorbance)) {
      return Fault.NONE;
    }
    float[] left = misses.whitened(miss.absorbance());
    float[] bands = misses.whitened(miss.guess());
    double all = dot(left, left);
    Vectors.add(left, left.length, (float) -misses.offset(left), misses.flat);
    Vectors.add(bands, bands.length, (float) -misses.offset(bands), misses.flat);
    double gain = Vectors.clamp(1 + dot(left, bands) / dot(bands, bands), 0, MOST_GAIN);
    if (gain > 1 && !isFlat(miss.absorbance()) && spills(grid, place)) {
      return Fault.NONE;
    }
    gain = withGain && Math.abs(gain - 1) > LEAST_GAIN_ERROR ? gain : 1;
    Vectors.add(left, left.length, (float) (1 - gain), bands);
    double rest = dot(left, left);
    return new Fault(gain, (all - rest) / miss.variance(), rest / miss.variance());
  }

  private static boolean isFlat(float[] absorbance) {
    return Math.pow(Vectors.sum(absorbance), 2) / absorbance.length
        > FLAT_SHARE * dot(absorbance, absorbance);
  }

  /**
   * Whether the bands fade at once on most sides. Then the neighbours repeat a small particle,
   * whose light spills into them, and not the other way round.
   */
  private static boolean spills(Grid grid, int place) {
    int votes = 0;
    for (int[] way : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      int near = grid.beside(place, way[0], way[1]);
      int far = grid.beside(place, 2 * way[0], 2 * way[1]);
      if (grid.has(near) && grid.has(far)) {
        votes += bands(grid, far, place) < FADED * bands(grid, near, place) ? 1 : -1;
      }
    }
    return votes > 0;
  }

  /** How much a place holds of another's bands. Second differences are blind to halos' scatter. */
  private static double bands(Grid grid, int place, int other) {
    float[] a = grid.spectra()[place];
    float[] b = grid.spectra()[other];
    double sum = 0;
    for (int i = 1; i < a.length - 1; i++) {
      sum += (a[i - 1] - 2 * a[i] + a[i + 1]) * (b[i - 1] - 2 * b[i] + b[i + 1]);
    }
    return sum;
  }
}
