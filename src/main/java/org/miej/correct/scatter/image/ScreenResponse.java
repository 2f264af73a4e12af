package org.miej.correct.scatter.image;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;
import org.miej.optics.image.ScreenImager;

/**
 * The light of each pixel of a screen in every bin, and its slopes in the index. They are those for
 * a change of the index everywhere, so a band that ends within the point spread function comes out
 * as wide as it was measured. Immutable.
 */
final class ScreenResponse {
  /** For a spectrum, all bins share their directions, or the errors would look like bands. */
  static final int DIRECTIONS = 24;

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

  private final Layer[] layers;

  private ScreenResponse(Layer[] layers) {
    this.layers = layers;
  }

  static ScreenResponse of(
      TileLight data,
      Screen screen,
      Instrument instrument,
      float[] wavenumber,
      IntFunction<Screen.Index> indices,
      Parallel threads) {
    Layer[] layers = new Layer[wavenumber.length];
    int area = data.tile.area();
    threads.inParallel(
        layers.length,
        bin -> {
          Layer layer =
              new Layer(
                  data.light[bin],
                  new float[area],
                  new float[area],
                  new float[area],
                  new float[area]);
          ScreenImager imager =
              new ScreenImager(
                  instrument, screen.grid(), wavenumber[bin], DIRECTIONS, 0);
          Screen.Index index = indices.apply(bin);
          screen.image(imager, wavenumber[bin], index, layer.model);
          imager.slopes(screen.amount(), layer.byDn, layer.byK);

          for (int i = 0; i < area; i++) {
            layer.along[i] = layer.byK[i] * index.k()[i] + layer.byDn[i] * index.dn()[i];
          }
          layers[bin] = layer;
        });
    return new ScreenResponse(layers);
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
