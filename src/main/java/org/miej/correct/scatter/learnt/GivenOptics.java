package org.miej.correct.scatter.learnt;

import java.util.Optional;
import org.miej.numerics.Vectors;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;

/**
 * What the user has said of the optics, as the network's inputs. What a first pass has guessed does
 * not count, so that the answer for a spectrum never depends on the others.
 */
final class GivenOptics {
  private GivenOptics() {}

  /** In the order of {@code told} in {@code training/examples.py}, and within its examples. */
  static float[] of(Settings settings) {
    Settings given = InstrumentOptions.inForce(settings);
    Optional<Double> obscuration = given.get(InstrumentOptions.OBSCURATION).filter(o -> o > 0);
    String light = given.get(InstrumentOptions.ILLUMINATION);
    boolean axial = light.equals("axial");
    boolean cone = light.equals("cone") || (!axial && obscuration.isPresent());
    // A dialog always passes an NA, so the default one alone says nothing.
    boolean hasNa = axial || cone || !given.isDefault(InstrumentOptions.NA);
    boolean hollow = cone && obscuration.isPresent();
    return Vectors.toFloats(
        new double[] {
          hasNa ? 1 : 0,
          hasNa ? 5 * (Vectors.clamp(given.get(InstrumentOptions.NA), 0.15, 0.8) - 0.55) : 0,
          cone ? 1 : 0,
          axial ? 1 : 0,
          hollow ? 1 : 0,
          hollow ? 5 * (Vectors.clamp(obscuration.get(), 0.25, 0.62) - 0.45) : 0,
          InstrumentOptions.isTransflection(given) ? 1 : 0
        });
  }
}
