package org.miej.spectra;

/**
 * A spectrum for each pixel, read by blocks so that it need not fit in memory. Pixels are numbered
 * from the top left with x fastest. Several threads may read at once.
 */
public interface Cube extends AutoCloseable {
  CubeInfo info();

  /** Fills {@code into[i][band]} with the spectrum of pixel {@code firstPixel + i}. */
  void read(int firstPixel, int count, float[][] into);

  /** One pixel's spectrum. */
  default float[] spectrum(int pixel) {
    float[][] one = new float[1][info().bands()];
    read(pixel, 1, one);
    return one[0];
  }

  /** Fills {@code into[i][pixel]} with the picture of band {@code firstBand + i}. */
  default void readBands(int firstBand, int count, float[][] into) {
    int pixels = info().pixels();
    float[][] block = new float[Math.min(pixels, 256)][info().bands()];
    for (int first = 0; first < pixels; first += block.length) {
      int size = Math.min(block.length, pixels - first);
      read(first, size, block);
      for (int band = 0; band < count; band++) {
        for (int i = 0; i < size; i++) {
          into[band][first + i] = block[i][firstBand + band];
        }
      }
    }
  }

  @Override
  default void close() {}
}
