package org.miej.correct.scatter.image;

import java.util.function.UnaryOperator;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.image.ScreenImager;

/**
 * The light of each pixel of a screen in every bin, and its slopes in the index. They are those for
 * a change of the index everywhere, so a band that ends within the point spread function comes out
 * as wide as it was measured. Immutable.
 */
final class ScreenResponse {
  private static final float LOG10_E = (float) (1 / Math.log(10));

  /** Where less light is left, the model's logarithm means nothing. */
  private static final float DARKEST = 0.01f;

  /**
   * Pictures of one bin. The last is the light's slope along the index that the screen was given.
   */
  record Layer(float[] light, float[] model, float[] byK, float[] byDn, float[] along) {
    Layer map(UnaryOperator<float[]> filter) {
      return new Layer(
          filter.apply(light),
          filter.apply(model),
          filter.apply(byK),
          filter.apply(byDn),
          filter.apply(along));
    }
  }

  /**
   * What a pixel records of an index, to first order: {@code A = constant + byK k + byDn dn} in
   * each bin.
   */
  static final class LinearRecord {
    final float[] measured;

    /** The variance of the measurement. */
    final float[] noise;

    final float[] constant;
    final float[] byK;
    final float[] byDn;

    LinearRecord(int bins) {
      measured = new float[bins];
      noise = new float[bins];
      constant = new float[bins];
      byK = new float[bins];
      byDn = new float[bins];
    }
  }

  private final Layer[] layers;

  private ScreenResponse(Layer[] layers) {
    this.layers = layers;
  }

  static ScreenResponse of(ScreenFit fit) {
    Screen screen = fit.screen();
    Layer[] layers = new Layer[fit.tile.light.length];
    fit.threads.lastFirst(layers.length, bin -> layers[bin] = layer(fit, screen, bin));
    return new ScreenResponse(layers);
  }

  private static Layer layer(ScreenFit fit, Screen screen, int bin) {
    int area = fit.tile.area;
    Layer layer =
        new Layer(
            fit.tile.light[bin],
            new float[area],
            new float[area],
            new float[area],
            new float[area]);
    Screen.Index index = fit.index.apply(bin);
    ScreenImager imager = fit.imager(bin);
    double defocusUm = screen.load(imager, fit.tile.basis.binned.wavenumber()[bin], index);
    imager.image(defocusUm, layer.model, screen.amount(), layer.byDn, layer.byK);
    float[] passed = fit.background.passed(bin);
    for (int i = 0; i < area; i++) {
      layer.model[i] *= passed[i];
      layer.byK[i] *= passed[i];
      layer.byDn[i] *= passed[i];
      layer.along[i] = layer.byK[i] * index.k()[i] + layer.byDn[i] * index.dn()[i];
    }
    return layer;
  }

  /** The same for other pictures, which a linear filter makes of these. */
  ScreenResponse filtered(UnaryOperator<float[]> filter, Parallel threads) {
    Layer[] filtered = new Layer[layers.length];
    threads.inParallel(layers.length, bin -> filtered[bin] = layers[bin].map(filter));
    return new ScreenResponse(filtered);
  }

  /** Fills the record of one place, whose light has so much of the variance of a pixel's. */
  void load(int place, float[] noise, float noiseShare, LinearRecord into) {
    for (int bin = 0; bin < layers.length; bin++) {
      Layer layer = layers[bin];
      float model = Math.max(layer.model[place], DARKEST);
      float light = Math.max(layer.light[place], DARKEST / 10);
      float gain = -LOG10_E / model;
      into.measured[bin] = -LOG10_E * (float) Math.log(light);
      into.noise[bin] = noiseShare * noise[bin] * Vectors.square(LOG10_E / light);
      into.constant[bin] = -LOG10_E * (float) Math.log(model) - gain * layer.along[place];
      into.byK[bin] = gain * layer.byK[place];
      into.byDn[bin] = gain * layer.byDn[place];
    }
  }
}
