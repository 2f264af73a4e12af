package org.miej.correct.name;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.numerics.Doubles;
import org.miej.numerics.Vectors;
import org.miej.optics.HilbertStack;
import org.miej.spectra.Axis;
import org.miej.spectra.Material;

/**
 * The patterns that particles of one material give, from a thin film to a grain that is black in
 * all but its weakest bands. It belongs to one thread.
 */
final class Recordings {
  /**
   * @param depth the strongest band's optical depth
   * @param grease the share of a film of hydrocarbon, which fibres carry from their spinning and
   *     dust from handling
   * @param gloss the weight of the surface's reflection, which fills the bands that are black
   */
  private record Way(double depth, double grease, double gloss) {}

  /** The first is the thin film. */
  private static final List<Way> WAYS =
      List.of(
          new Way(0.01, 0, 0),
          new Way(3, 0, 0),
          new Way(3, 0.05, 0),
          new Way(15, 0, 0),
          new Way(15, 0.05, 0),
          new Way(80, 0, 0),
          new Way(80, 0, 2),
          new Way(400, 0, 2));

  static final int COUNT = WAYS.size();
  static final int AT_ONCE = HilbertStack.LANES;

  /** Those of a usual polymer, for the reflection. */
  private static final double N0 = 1.5;

  private static final double STRONGEST_K = 0.5;

  /** A particle's bands are a little wider than a table's. */
  private static final double SPREAD = 0.17;

  private static final double FAINTEST_BAND = 0.05;

  private final Axis axis;
  private final NetworkInput input;
  private final BandPattern pattern;
  private final HilbertStack hilbert;
  private final double[] grease;

  Recordings(Axis axis, NetworkInput input, double[] grease) {
    this.axis = axis;
    this.input = input;
    pattern = new BandPattern(input);
    hilbert = new HilbertStack(axis);
    this.grease = grease;
  }

  static double[] grease(Axis axis) {
    return Material.named("paraffin").orElseThrow().spectrum().onOrZero(axis);
  }

  /**
   * For each of at most {@link #AT_ONCE} materials' absorbances on the axis, whose strongest band
   * is 1. All are 0 for one that has no band there.
   */
  float[][][] of(double[][] absorbances) {
    float[][] k = Arrays.stream(absorbances).map(this::k).toArray(float[][]::new);
    float[][] dispersion = new float[k.length][axis.size()];
    hilbert.apply(k, dispersion, k.length);
    float[][][] patterns = new float[k.length][][];
    Arrays.setAll(patterns, i -> of(absorbances[i], reflectance(k[i], dispersion[i])));
    return patterns;
  }

  private float[][] of(double[] absorbance, double[] reflectance) {
    float[][] patterns = new float[COUNT][pattern.length()];
    if (!hasBand(absorbance)) {
      return patterns;
    }

    double[] recorded = new double[absorbance.length];
    double[] onGrid = new double[input.grid.size()];
    for (int i = 0; i < COUNT; i++) {
      Way way = WAYS.get(i);
      for (int band = 0; band < recorded.length; band++) {
        // The share of the light that an uneven particle takes.
        double depth = way.depth * (Math.max(absorbance[band], 0) + way.grease * grease[band]);
        recorded[band] = depth / (1 + depth) - way.gloss * reflectance[band];
      }
      input.sample(recorded, onGrid);
      pattern.fill(widened(onGrid), patterns[i]);
    }
    return patterns;
  }

  /**
   * The flank of a band beyond the range is like any slope, as PTFE's is like the edge of an
   * alumina filter.
   */
  private static boolean hasBand(double[] absorbance) {
    return IntStream.range(1, absorbance.length - 1)
        .anyMatch(
            i ->
                absorbance[i] > Math.max(FAINTEST_BAND, absorbance[i - 1])
                    && absorbance[i] >= absorbance[i + 1]);
  }

  private float[] k(double[] absorbance) {
    float[] k =
        Vectors.toFloats(absorbance.length, band -> Math.max(absorbance[band], 0) / axis.at(band));
    Vectors.scale(k, (float) (STRONGEST_K / (Vectors.peak(k) + 1e-30)));
    return k;
  }

  /** Fresnel's, at normal incidence. */
  private static double[] reflectance(float[] k, float[] dispersion) {
    return Doubles.of(
        k.length,
        band -> {
          double n = N0 + dispersion[band];
          double kk = k[band] * k[band];
          return ((n - 1) * (n - 1) + kk) / ((n + 1) * (n + 1) + kk);
        });
  }

  private static double[] widened(double[] values) {
    int last = values.length - 1;
    return Doubles.of(
        values.length,
        i ->
            (1 - 2 * SPREAD) * values[i]
                + SPREAD * (values[Math.max(i - 1, 0)] + values[Math.min(i + 1, last)]));
  }
}
