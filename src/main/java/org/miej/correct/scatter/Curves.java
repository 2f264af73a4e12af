package org.miej.correct.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.miej.numerics.Vectors;

/**
 * The smooth curves that undo one spectrum's scatter, as a short sequence of passes. It belongs to
 * one thread, and is cleared and filled again for each spectrum.
 */
public final class Curves {
  /**
   * {@code p <- gain p + turn q + pp p^2 + pq p q + qq q^2 + offset}, where {@code q} is the {@link
   * Hilbert} transform of {@code p}. Each curve has a value a band, for an estimator to fill.
   */
  public record Pass(
      float[] gain, float[] turn, float[] pp, float[] pq, float[] qq, float[] offset) {

    /** The curves before the offset, by their place from 0. */
    public float[] factor(int place) {
      return switch (place) {
        case 0 -> gain;
        case 1 -> turn;
        case 2 -> pp;
        case 3 -> pq;
        default -> qq;
      };
    }

    /** Makes the pass, in place. */
    public void apply(float[] p, float[] q) {
      apply(p, q, p.length);
    }

    /** The same for the first so many values. */
    public void apply(float[] p, float[] q, int length) {
      // Two loops, since the JIT vectorises only short ones. The first leaves q alone.
      for (int i = 0; i < length; i++) {
        p[i] *= gain[i] + pp[i] * p[i] + pq[i] * q[i];
      }
      for (int i = 0; i < length; i++) {
        p[i] += q[i] * (turn[i] + qq[i] * q[i]) + offset[i];
      }
    }

    /** Multiplies what the pass gives by a factor. */
    public void scale(float factor) {
      Vectors.scale(gain, factor);
      Vectors.scale(turn, factor);
      Vectors.scale(pp, factor);
      Vectors.scale(pq, factor);
      Vectors.scale(qq, factor);
      Vectors.scale(offset, factor);
    }

    boolean usesDispersion() {
      for (int i = 0; i < turn.length; i++) {
        if (turn[i] != 0 || pq[i] != 0 || qq[i] != 0) {
          return true;
        }
      }
      return false;
    }

    private void reset() {
      Arrays.fill(gain, 1);
      Arrays.fill(turn, 0);
      Arrays.fill(pp, 0);
      Arrays.fill(pq, 0);
      Arrays.fill(qq, 0);
      Arrays.fill(offset, 0);
    }
  }

  private final int bands;
  private final List<Pass> buffers = new ArrayList<>();
  private int passes;

  /** Starts with no pass, which leaves a measurement as it is. */
  public Curves(int bands) {
    this.bands = bands;
  }

  public void clear() {
    passes = 0;
  }

  /** Appends a pass that changes nothing until it is filled: its gain is 1, and all else 0. */
  public Pass add() {
    if (passes == buffers.size()) {
      buffers.add(new Pass(curve(), curve(), curve(), curve(), curve(), curve()));
    }
    Pass pass = buffers.get(passes++);
    pass.reset();
    return pass;
  }

  public int passes() {
    return passes;
  }

  public Pass pass(int index) {
    return buffers.get(Objects.checkIndex(index, passes));
  }

  private float[] curve() {
    return new float[bands];
  }
}
