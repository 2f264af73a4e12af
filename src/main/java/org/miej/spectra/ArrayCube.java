package org.miej.spectra;

/** A cube in memory, as {@code spectra[pixel][band]}. The arrays are shared, not copied. */
public record ArrayCube(CubeInfo info, float[][] spectra) implements Cube {
  public ArrayCube {
    if (spectra.length != info.pixels()) {
      throw new IllegalArgumentException(
          spectra.length + " spectra for " + info.pixels() + " pixels");
    }
  }

  /** Reads a whole cube into memory. */
  public static ArrayCube copyOf(Cube cube) {
    CubeInfo info = cube.info();
    float[][] spectra = new float[info.pixels()][info.bands()];
    cube.read(0, spectra.length, spectra);
    return new ArrayCube(info, spectra);
  }

  @Override
  public void read(int firstPixel, int count, float[][] into) {
    for (int i = 0; i < count; i++) {
      System.arraycopy(spectra[firstPixel + i], 0, into[i], 0, info.bands());
    }
  }
}
