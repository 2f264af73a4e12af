package org.miej.io.cube;

import java.util.Arrays;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;

/** Stored values times a gain plus an offset, both by band, with NaN for a no-data value. */
public record ScaledCube(Cube stored, double[] gains, double[] offsets, float noData)
    implements Cube {

  /** One gain and offset for all bands. */
  public static Cube of(Cube stored, double gain, double offset) {
    if (gain == 1 && offset == 0) {
      return stored;
    }
    double[] gains = new double[stored.info().bands()];
    double[] offsets = new double[gains.length];
    Arrays.fill(gains, gain);
    Arrays.fill(offsets, offset);
    return new ScaledCube(stored, gains, offsets, Float.NaN);
  }

  @Override
  public CubeInfo info() {
    return stored.info();
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    stored.read(firstPixel, count, into);
    for (int i = 0; i < count; i++) {
      for (int band = 0; band < gains.length; band++) {
        into[i][band] = scale(into[i][band], band);
      }
    }
  }

  @Override
  public void readBands(int firstBand, int count, float[][] into) {
    stored.readBands(firstBand, count, into);
    int pixels = info().pixels();
    for (int i = 0; i < count; i++) {
      for (int pixel = 0; pixel < pixels; pixel++) {
        into[i][pixel] = scale(into[i][pixel], firstBand + i);
      }
    }
  }

  @Override
  public void close() {
    stored.close();
  }

  private float scale(float value, int band) {
    return value == noData ? Float.NaN : (float) (value * gains[band] + offsets[band]);
  }
}
