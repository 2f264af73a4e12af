package org.miej.run;

import java.util.BitSet;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.miej.Shared;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;

/** An image in which a test plants a detector's faults, or real things that resemble them. */
public final class Spoilt {
  public final ArrayCube cube;
  public final BitSet planted = new BitSet();
  private final Random random = new Random(3);

  public Spoilt(ArrayCube cube) {
    this.cube = cube;
  }

  public static Spoilt scene(String name) {
    return new Spoilt(Scenes.load(Shared.file("benchmark/scenes/" + name + ".hdr")));
  }

  public Spoilt pixel(int x, int y, double gain, double offset, double noise) {
    int pixel = y * cube.info().width() + x;
    float[] spectrum = cube.spectra()[pixel];
    for (int band = 0; band < spectrum.length; band++) {
      spectrum[band] = (float) (gain * spectrum[band] + offset + noise * random.nextGaussian());
    }
    planted.set(pixel);
    return this;
  }

  public Spoilt column(int x, double gain, double offset, double noise) {
    for (int y = 0; y < cube.info().height(); y++) {
      pixel(x, y, gain, offset, noise);
    }
    return this;
  }

  public Spoilt row(int y, double gain, double offset, double noise) {
    for (int x = 0; x < cube.info().width(); x++) {
      pixel(x, y, gain, offset, noise);
    }
    return this;
  }

  /** Adds an absorbance, by wavenumber, to a rectangle. That is no fault. */
  public Spoilt add(int left, int top, int width, int height, DoubleUnaryOperator absorbance) {
    Axis axis = cube.info().requireAxis();
    for (int band = 0; band < axis.size(); band++) {
      float value = (float) absorbance.applyAsDouble(axis.at(band));
      for (int i = 0; i < width * height; i++) {
        cube.spectra()[(top + i / width) * cube.info().width() + left + i % width][band] += value;
      }
    }
    return this;
  }
}
