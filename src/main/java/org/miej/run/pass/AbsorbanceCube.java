package org.miej.run.pass;

import java.util.function.IntFunction;
import org.miej.run.bands.InputQuantity;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Quantity;

/** A cube's values as absorbance, by each pixel's label. Closing it closes that cube. */
public record AbsorbanceCube(Cube values, IntFunction<Quantity> labels) implements Cube {
  /** By the cube's own label, and unchecked. */
  public static Cube of(Cube cube) {
    return new AbsorbanceCube(cube, pixel -> cube.info().quantity());
  }

  @Override
  public CubeInfo info() {
    return values.info().withQuantity(Quantity.ABSORBANCE);
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    values.read(firstPixel, count, into);
    int bands = values.info().bands();
    for (int i = 0; i < count; i++) {
      InputQuantity quantity = InputQuantity.ofLabel(labels.apply(firstPixel + i));
      for (int band = 0; band < bands; band++) {
        into[i][band] = (float) quantity.absorbance(into[i][band]);
      }
    }
  }

  @Override
  public void close() {
    values.close();
  }
}
