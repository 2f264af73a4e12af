package org.miej.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vertex;
import org.miej.study.SecondDerivative;
import org.miej.study.stats.Bonferroni;
import org.miej.study.stats.Effect;

/**
 * Tests every wavenumber of the spectrum, and of its second derivative at two widths, and lists the
 * bands that differ. Serves one thread.
 */
public final class SpectrumScan {
  /** The derivatives' Gaussians, for narrow bands and shoulders, and for wide ones. */
  public static final List<Double> SIGMAS_PER_CM = List.of(4.0, 10.0);

  /**
   * As shares of the strongest band of all, and of the strongest nearby, since scatter distorts a
   * band by its strength; see {@link FeatureTests#effects}. From simulated flat cells.
   */
  private static final double SHIFT_BY_SIZE = 0.01;

  private static final double SHIFT_BY_SIZE_NEARBY = 0.15;
  private static final double NEARBY_PER_CM = 30;

  /**
   * A band's second derivative has a lobe of the other sign on each side, of at most 0.45 of it.
   */
  private static final double SIDE_LOBE = 0.62;

  private final double[] wavenumbers;
  private final List<FeatureTests> views = new ArrayList<>();
  private final Bonferroni together;

  /** All the contrasts together have so much of the risk. */
  SpectrumScan(CellTable table, List<Contrast> contrasts, double share) {
    int[] order = table.axis().ascendingOrder();
    wavenumbers = table.axis().ascending().toArray();
    Consumer<Function<CellTable.Entry, double[]>> view =
        measure ->
            views.add(
                new FeatureTests(
                    new CellFeatures(
                        order.length, measure.andThen(values -> Doubles.pick(values, order))),
                    contrasts));
    view.accept(CellTable.Entry::normalised);
    for (double sigma : SIGMAS_PER_CM) {
      SecondDerivative filter = SecondDerivative.gaussian(table.axis(), sigma);
      view.accept(row -> Doubles.times(filter.of(row.spectrum()), -1 / row.tallest()));
    }
    together = new Bonferroni(contrasts.size() / share * order.length * views.size());
  }

  /** The clear differences, the most striking first. */
  List<FoundBand> of(Contrast contrast) {
    List<FoundBand> narrow =
        FoundBand.apart(
            IntStream.range(1, views.size())
                .boxed()
                .flatMap(view -> new Difference(contrast, view).narrow()),
            (one, other) -> one.isNear(other) && one.size() * other.size() > 0);
    return Stream.concat(narrow.stream(), new Difference(contrast, 0).broad(narrow).stream())
        .toList();
  }

  /** The differences, clear or not, just where and as these were found in any group. */
  List<FoundBand> at(List<FoundBand> places, Contrast contrast) {
    Map<Integer, Difference> byView = new HashMap<>();
    return places.stream()
        .map(
            place ->
                byView
                    .computeIfAbsent(place.view(), view -> new Difference(contrast, view))
                    .at(place.index(), place.wavenumber()))
        .toList();
  }

  /** The greatest value near a wavenumber. */
  private double nearby(double[] values, int index) {
    double most = 0;
    for (int step : new int[] {-1, 1}) {
      for (int i = index;
          i >= 0
              && i < values.length
              && Math.abs(wavenumbers[i] - wavenumbers[index]) <= NEARBY_PER_CM;
          i += step) {
        most = Math.max(most, values[i]);
      }
    }
    return most;
  }

  /** A contrast in one view, along the wavenumbers. */
  private final class Difference {
    private final int view;
    private final double full;
    private final List<Effect> effects;
    private final double[] curve;

    Difference(Contrast contrast, int view) {
      this.view = view;
      FeatureTests tests = views.get(view);
      double[] control =
          tests.ofControl(contrast).stream()
              .mapToDouble(mean -> mean.value() > 0 ? mean.value() : 0)
              .toArray();
      full = view == 0 ? 1 : Doubles.max(control);
      effects =
          tests.effects(
              contrast,
              i -> together,
              i -> SHIFT_BY_SIZE * full + SHIFT_BY_SIZE_NEARBY * nearby(control, i));
      curve = effects.stream().mapToDouble(Effect::difference).toArray();
    }

    FoundBand at(int index, double wavenumber) {
      return new FoundBand(
          wavenumber, view, index, effects.get(index), full, together.pValue(effects.get(index)));
    }

    /** The peaks of the difference that are clear, and no side lobes of their neighbours. */
    Stream<FoundBand> narrow() {
      return IntStream.range(1, curve.length - 1)
          .filter(i -> effects.get(i).isClear() && rise(i, -1) > 0 && rise(i, 1) >= 0)
          .filter(i -> Math.abs(curve[i]) > SIDE_LOBE * (nextLobe(i, -1) + nextLobe(i, 1)))
          .mapToObj(i -> at(i, Vertex.at(wavenumbers, curve, i)));
    }

    /** How much further from zero the curve is than at a neighbour. */
    private double rise(int index, int step) {
      return Math.signum(curve[index]) * (curve[index] - curve[index + step]);
    }

    /** The size of the nearest lobe of the other sign, to one side; 0 if there is none. */
    private double nextLobe(int from, int step) {
      double sign = -Math.signum(curve[from]);
      double size = 0;
      for (int i = from;
          i >= 0
              && i < curve.length
              && !Double.isNaN(curve[i])
              && (size == 0 || sign * curve[i] >= size);
          i += step) {
        size = Math.max(size, sign * curve[i]);
      }
      return size;
    }

    /**
     * The largest clear difference in each stretch of one sign that holds none of the narrow bands.
     */
    List<FoundBand> broad(List<FoundBand> narrow) {
      int[] starts =
          IntStream.rangeClosed(0, curve.length)
              .filter(i -> i == 0 || i == curve.length || (curve[i] > 0) != (curve[i - 1] > 0))
              .toArray();
      List<FoundBand> found = new ArrayList<>();
      for (int stretch = 1; stretch < starts.length; stretch++) {
        int start = starts[stretch - 1];
        int end = starts[stretch];
        if (narrow.stream().noneMatch(band -> band.index() >= start && band.index() < end)) {
          IntStream.range(start, end)
              .filter(i -> effects.get(i).isClear())
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(curve[i])))
              .ifPresent(i -> found.add(at(i, wavenumbers[i])));
        }
      }
      found.sort(FoundBand.STRIKING_FIRST);
      return found;
    }
  }
}
