package org.miej.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct wavenumbers in 1/cm, in the order of their bands. Immutable. */
public final class Axis {
  /** Text exports round the axis, so this share of a step still counts as even. */
  private static final double EVEN_TOLERANCE = 0.01;

  /** A step this many times the usual one is a gap. */
  private static final double GAP = 4;

  private final double[] wavenumbers;
  private final double[] sorted;

  private Axis(double[] wavenumbers) {
    if (wavenumbers.length == 0) {
      throw new BadInputException("There are no wavenumbers. Give one for each band.");
    }
    this.wavenumbers = wavenumbers;
    sorted = wavenumbers.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      if (!Double.isFinite(sorted[i])) {
        throw new BadInputException("A wavenumber is " + sorted[i] + ". Give each band a number.");
      }
      if (i > 0 && sorted[i] == sorted[i - 1]) {
        throw new BadInputException(
            "The wavenumber "
                + Numbers.exact(sorted[i])
                + " occurs twice. Give each band its own, or remove the repeated band.");
      }
    }
  }

  public static Axis of(double... wavenumbers) {
    return new Axis(wavenumbers.clone());
  }

  /** Evenly spaced wavenumbers, both ends included. */
  public static Axis even(double first, double last, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = i == 0 ? first : i == count - 1 ? last : first + (last - first) * i / (count - 1);
    }
    return new Axis(values);
  }

  /** Of so many that are evenly spaced from end to end, those within the ranges. */
  public static Axis even(RangeSet ranges, int count) {
    Axis all = even(ranges.span().low(), ranges.span().high(), count);
    return all.select(all.bandsIn(ranges));
  }

  public int size() {
    return wavenumbers.length;
  }

  public double at(int band) {
    return wavenumbers[band];
  }

  public double first() {
    return wavenumbers[0];
  }

  public double last() {
    return wavenumbers[size() - 1];
  }

  public double min() {
    return sorted[0];
  }

  public double max() {
    return sorted[size() - 1];
  }

  public double[] toArray() {
    return wavenumbers.clone();
  }

  /** The mean distance between neighbouring wavenumbers; never negative. */
  public double step() {
    return size() < 2 ? 0 : (max() - min()) / (size() - 1);
  }

  /** Whether each wavenumber, once sorted, lies within 1% of a step of an even grid. */
  public boolean isEven() {
    double step = step();
    for (int i = 0; i < sorted.length; i++) {
      if (Math.abs(sorted[i] - min() - i * step) > EVEN_TOLERANCE * step) {
        return false;
      }
    }
    return true;
  }

  /** The same wavenumbers from low to high. */
  public Axis ascending() {
    return Arrays.equals(wavenumbers, sorted) ? this : new Axis(sorted);
  }

  /** The bands in order of rising wavenumber. */
  public int[] ascendingOrder() {
    int[] order = new int[size()];
    for (int band = 0; band < order.length; band++) {
      boolean inPlace = sorted[band] == wavenumbers[band];
      order[inPlace ? band : Arrays.binarySearch(sorted, wavenumbers[band])] = band;
    }
    return order;
  }

  /** The band closest to a wavenumber. */
  public int nearest(double wavenumber) {
    int best = 0;
    for (int band = 1; band < size(); band++) {
      if (Math.abs(at(band) - wavenumber) < Math.abs(at(best) - wavenumber)) {
        best = band;
      }
    }
    return best;
  }

  /** The bands that lie within the ranges, in order. */
  public int[] bandsIn(RangeSet ranges) {
    return IntStream.range(0, size()).filter(band -> ranges.contains(at(band))).toArray();
  }

  /** The wavenumbers of these bands. */
  public Axis select(int[] bands) {
    return new Axis(Arrays.stream(bands).mapToDouble(this::at).toArray());
  }

  /** The distances between neighbouring wavenumbers. */
  public double[] steps() {
    return IntStream.range(1, size()).mapToDouble(i -> sorted[i] - sorted[i - 1]).toArray();
  }

  /** The runs of bands that have no gap within them. */
  public RangeSet stretches() {
    double longest = GAP * Numbers.quantile(steps(), 0.9);
    List<Range> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= size(); end++) {
      if (end == size() || sorted[end] - sorted[end - 1] > longest) {
        runs.add(new Range(sorted[start], sorted[end - 1]));
        start = end;
      }
    }
    return new RangeSet(runs);
  }

  public Range range() {
    return new Range(min(), max());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && Arrays.equals(wavenumbers, axis.wavenumbers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(wavenumbers);
  }

  @Override
  public String toString() {
    return size()
        + " bands from "
        + Numbers.rounded(first(), 7)
        + " to "
        + Numbers.rounded(last(), 7)
        + " 1/cm";
  }
}
