package org.miej.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The subspace of a long list of curves. A few hundred bands settle how much each curve adds to a
 * component, and the curves are then summed on all bands. So a component keeps every detail, and is
 * an exact sum of the curves; it is neither of length 1 nor quite orthogonal to the others.
 */
public final class ThinnedSvd implements Subspace {
  private static final int LEAST_BANDS = 250;
  private static final int BANDS_A_COMPONENT = 8;

  /** The thinning moves the weakest components by about as much. */
  private static final double TOLERANCE = 0.03;

  private final Rows rows;
  private final float @Nullable [] observed;
  private final int[] bands;
  private final RowList components;
  private final float[] seenReference;

  /** These rows run along the list of curves. */
  private final Rows across;

  private final RowList byBand;
  private final LanczosSvd shares;
  private final RowList noGuess;
  private final float[] nothing;
  private final float[] projection;
  private final double[] weights;

  /** For lists of so many curves. Only the bands where {@code observed} is 1 shape the result. */
  public ThinnedSvd(Rows rows, float @Nullable [] observed, int curves, int mostComponents) {
    this.rows = rows;
    this.observed = observed;
    int[] seen =
        IntStream.range(0, rows.bands()).filter(i -> observed == null || observed[i] > 0).toArray();
    int stride =
        Math.max(1, seen.length / Math.max(LEAST_BANDS, BANDS_A_COMPONENT * mostComponents));
    bands =
        IntStream.range(0, seen.length / stride).map(i -> seen[i * stride + stride / 2]).toArray();
    components = new RowList(rows);
    seenReference = rows.newRow();
    across = new Rows(curves, bands.length);
    byBand = new RowList(across);
    Arrays.stream(bands).forEach(band -> byBand.append());
    shares = new LanczosSvd(across, null, mostComponents, TOLERANCE);
    noGuess = new RowList(across);
    nothing = across.newRow();
    projection = across.newRow();
    weights = new double[bands.length];
  }

  @Override
  public RowList components() {
    return components;
  }

  @Override
  public void find(RowList curves, float[] reference, int wanted, RowList guess) {
    for (int first = 0; first < curves.size(); first += 8) {
      thin(curves.array(), first, Math.min(first + 8, curves.size()));
    }
    removeFromThinned(reference);
    shares.find(byBand, nothing, wanted, noGuess);
    sum(curves, shares.components());
    rows.copy(reference, seenReference);
    if (observed != null) {
      rows.multiply(reference, observed, seenReference);
    }
    double norm = rows.dot(reference, seenReference);
    for (int i = 0; norm > 0 && i < components.size(); i++) {
      float[] component = components.get(i);
      rows.add((float) (-rows.dot(component, seenReference) / norm), reference, component);
    }
  }

  private void thin(float[][] curves, int first, int end) {
    for (int i = 0; i < bands.length; i++) {
      float[] row = byBand.get(i);
      for (int curve = first; curve < end; curve++) {
        row[curve] = curves[curve][bands[i]];
      }
    }
  }

  private void removeFromThinned(float[] reference) {
    for (int i = 0; i < bands.length; i++) {
      weights[i] = reference[bands[i]];
    }
    double norm = Doubles.dot(weights, weights);
    across.combine(byBand.array(), weights, bands.length, projection);
    for (int i = 0; norm > 0 && i < bands.length; i++) {
      across.add((float) (-weights[i] / norm), projection, byBand.get(i));
    }
  }

  /** Four curves go into every component while they are in the cache. */
  private void sum(RowList curves, RowList left) {
    components.truncate(0);
    while (components.size() < left.size()) {
      rows.clear(components.append());
    }
    int whole = curves.size() - curves.size() % 4;
    for (int first = 0; first < whole; first += 4) {
      for (int i = 0; i < left.size(); i++) {
        Rows.addFour(components.get(i), rows.bands(), curves.array(), first, left.get(i));
      }
    }
    for (int curve = whole; curve < curves.size(); curve++) {
      for (int i = 0; i < left.size(); i++) {
        rows.add(left.get(i)[curve], curves.get(curve), components.get(i));
      }
    }
  }
}
