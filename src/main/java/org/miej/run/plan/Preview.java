package org.miej.run.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.spectra.Axis;

/**
 * One spectrum's correction, taken apart. What is fitted is NaN for an invalid spectrum.
 *
 * @param raw as absorbance
 * @param scatter what the correction took away: {@code raw - scale * corrected}
 * @param residual the raw spectrum less the fitted model; NaN if no model was fitted
 * @param deviation the standard deviation of the corrected spectrum; NaN if the method states none
 * @param results how many results this is the mean of; 1 for the fit of a mean spectrum
 */
public record Preview(
    Axis axis,
    float[] raw,
    float[] scatter,
    float[] corrected,
    float[] reference,
    float[] residual,
    float[] deviation,
    Curves curves,
    Map<MapSpec, Double> values,
    Reason reason,
    int results) {

  /**
   * The smooth curves of a method that corrects by {@code gain (raw - baseline) + turn H[raw -
   * baseline]}; NaN for any other.
   */
  public record Curves(float[] baseline, float[] gain, float[] turn) {}

  /** A spectrum before any correction, in the file's own unit. */
  public static Preview ofMeasured(Axis axis, float[] raw) {
    float[] none = unknown(raw.length);
    return new Preview(
        axis,
        raw,
        none,
        none,
        none,
        none,
        none,
        new Curves(none, none, none),
        Map.of(),
        Reason.NONE,
        1);
  }

  static float[] unknown(int bands) {
    float[] curve = new float[bands];
    Arrays.fill(curve, Float.NaN);
    return curve;
  }

  /** Whether one of a preview's curves has anything to show. */
  public static boolean isKnown(float[] curve) {
    return IntStream.range(0, curve.length).anyMatch(band -> Float.isFinite(curve[band]));
  }

  public Status status() {
    return reason.status();
  }

  Preview masked() {
    return new Preview(
        axis,
        raw,
        scatter,
        corrected,
        reference,
        residual,
        deviation,
        curves,
        values,
        Reason.MASKED,
        results);
  }

  /** Adds up previews one by one, so that a large selection takes no more memory than a pixel. */
  static final class Mean {
    private final Preview first;
    private final double[][] sums;

    /** How many parts have each value: some may have a residual, and others none. */
    private final int[][] known;

    private final Map<MapSpec, DoubleSummaryStatistics> values = new LinkedHashMap<>();
    private final Map<Reason, Integer> reasons = new EnumMap<>(Reason.class);
    private int count;

    /** Starts empty, with the bands and maps of this preview. */
    Mean(Preview like) {
      first = like;
      sums = new double[curves(like).size()][like.axis.size()];
      known = new int[sums.length][like.axis.size()];
      like.values.keySet().forEach(spec -> values.put(spec, new DoubleSummaryStatistics()));
    }

    /** Neighbours share the prior's error, so deviations are averaged and do not shrink. */
    private static List<float[]> curves(Preview one) {
      return List.of(
          one.raw,
          one.scatter,
          one.corrected,
          one.residual,
          one.deviation,
          one.curves.baseline,
          one.curves.gain,
          one.curves.turn);
    }

    void add(Preview one) {
      List<float[]> curves = curves(one);
      for (int curve = 0; curve < sums.length; curve++) {
        for (int band = 0; band < sums[curve].length; band++) {
          float value = curves.get(curve)[band];
          if (!Float.isNaN(value)) {
            sums[curve][band] += value;
            known[curve][band]++;
          }
        }
      }
      values.forEach(
          (spec, sum) ->
              DoubleStream.of(one.values.getOrDefault(spec, Double.NaN))
                  .filter(Double::isFinite)
                  .forEach(sum));
      reasons.merge(one.reason, 1, Integer::sum);
      count++;
    }

    /** Its status is the worst of its parts', with the commonest reason for that. */
    Preview preview() {
      Reason reason =
          Collections.max(
              reasons.keySet(),
              Comparator.comparing(Reason::status)
                  .thenComparing(one -> reasons.getOrDefault(one, 0)));
      Map<MapSpec, Double> means = new LinkedHashMap<>();
      values.forEach(
          (spec, sum) -> means.put(spec, sum.getCount() == 0 ? Double.NaN : sum.getAverage()));
      means.put(MapSpec.REASON, (double) reason.code());
      means.put(MapSpec.STATUS, (double) reason.status().code());
      return new Preview(
          first.axis,
          mean(0),
          mean(1),
          mean(2),
          first.reference,
          mean(3),
          mean(4),
          new Curves(mean(5), mean(6), mean(7)),
          means,
          reason,
          count);
    }

    private float[] mean(int curve) {
      float[] mean = new float[sums[curve].length];
      for (int band = 0; band < mean.length; band++) {
        mean[band] = (float) (sums[curve][band] / known[curve][band]);
      }
      return mean;
    }
  }
}
