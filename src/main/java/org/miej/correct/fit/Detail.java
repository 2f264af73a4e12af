package org.miej.correct.fit;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;
import org.miej.correct.fit.prior.Basis;
import org.miej.correct.fit.prior.SpectralRegions;
import org.miej.correct.fit.solver.Observation;
import org.miej.numerics.Vectors;

/**
 * Keeps the parts of a residual that stand above the noise. The residual is split into its finest
 * features and all that is broader, and each passes where its local power is well above the
 * noise's. It belongs to one thread.
 */
final class Detail {
  /** To either side: the usual power around a place is the median of so many stretches. */
  private static final int RIPPLE_STRETCHES = 28;

  private static final int RIPPLE_STRIDE = 8;

  /** The result: exactly zero wherever nothing stands out. */
  final float[] kept;

  private final int bands;
  private final int reach;
  private final int stretch;
  private final float fading;
  private final float[] trust;
  private final float[] fine;
  private final float[] broad;
  private final float[] sums;
  private final float[] power;
  private final float[] gate;

  /** Where the broad level shows a clear band, whose tip lies in the fine level. */
  private final float[] onBand;

  private final boolean[] silent;
  private final boolean denoise;

  /** Whether ripples are expected where there are bands too, and not just where nothing absorbs. */
  private final boolean rippled;

  private final double[] window;
  private final KthSelector selector = new KthSelector();
  private final float[] usual;

  Detail(Basis basis, boolean denoise, boolean summed) {
    this.denoise = denoise;
    bands = basis.wavenumbers.length;
    reach = (int) Math.max(1, Math.min(Math.round(Tuning.FINE_REACH / basis.step), bands / 8));
    stretch = (int) Math.max(1, Math.round(Tuning.STRETCH_WIDTH / basis.step));
    fading = (float) Math.exp(-stretch * basis.step / Math.max(Tuning.POWER_REACH, 2 * basis.step));
    trust = new float[bands];
    for (int band = 0; band < bands; band++) {
      trust[band] = (float) Vectors.clamp((basis.weights[band] - 0.05) / 0.25, 0, 1);
    }
    kept = new float[bands];
    fine = new float[bands];
    broad = new float[bands];
    sums = new float[bands + 2 * reach + 1];
    power = new float[(bands + stretch - 1) / stretch];
    gate = new float[power.length];
    onBand = new float[power.length];
    usual = new float[power.length];
    window = new double[Math.min(2 * RIPPLE_STRETCHES + 1, power.length)];
    // A pure material has no bands of its own to find.
    rippled = summed || basis.isPure();
    silent = new boolean[power.length];
    for (int i = 0; i < silent.length; i++) {
      silent[i] = SpectralRegions.isSilent(basis.wavenumbers[i * stretch]);
    }
  }

  void separate(float[] residual, Observation observation, float mismatch, boolean scatters) {
    if (!denoise) {
      Vectors.multiply(trust, residual, 1, kept);
      return;
    }
    float sum = 0;
    for (int band = 0; band < bands; band++) {
      fine[band] = trust[band] * residual[band];
      sum += fine[band];
      sums[reach + band + 1] = sum;
    }
    Arrays.fill(sums, reach + bands + 1, sums.length, sum);
    int width = 2 * reach + 1;
    float perWidth = 1f / width;
    for (int band = 0; band < bands; band++) {
      broad[band] = perWidth * (sums[band + width] - sums[band]);
      fine[band] -= broad[band];
    }
    Arrays.fill(kept, 0);
    Arrays.fill(onBand, 0);
    float ripple = Vectors.square(Tuning.RIPPLE * mismatch * observation.height);
    keep(
        broad,
        observation,
        perWidth,
        Vectors.square(Tuning.DETAIL_FLOOR * observation.height),
        ripple,
        scatters);
    keep(fine, observation, 1 - perWidth, 0, ripple, scatters);
  }

  private void keep(
      float[] level,
      Observation observation,
      float noiseShare,
      float floor,
      float ripple,
      boolean scatters) {
    measurePower(level);
    measureUsual(scatters);
    for (int i = 0; i < gate.length; i++) {
      float middle = Math.min((i + 0.5f) * stretch, bands);
      float bar =
          Tuning.GATE * noiseShare * observation.noiseAt(middle)
              + floor
              + (silent[i] || (rippled && scatters) ? ripple + Tuning.RIPPLE_GATE * usual[i] : 0);
      float open = gate[i] > bar ? 1 - Vectors.square(bar / gate[i]) : 0;
      float clear =
          gate[i] > Tuning.CLEAR_BAND * bar
              ? 1 - Vectors.square(Tuning.CLEAR_BAND * bar / gate[i])
              : 0;
      gate[i] = open > onBand[i] ? open : onBand[i];
      onBand[i] = clear;
    }
    float perStretch = 1f / stretch;
    for (int i = 0; i < gate.length; i++) {
      float before = gate[Math.max(i - 1, 0)];
      float after = gate[Math.min(i + 1, gate.length - 1)];
      if (before + gate[i] + after > 0) {
        for (int band = i * stretch; band < Math.min(bands, (i + 1) * stretch); band++) {
          float t = (band - i * stretch + 0.5f) * perStretch - 0.5f;
          kept[band] += level[band] * (gate[i] + t * (t < 0 ? gate[i] - before : after - gate[i]));
        }
      }
    }
  }

  /** A band stands alone, while the ripples that a model has missed come in rows. */
  private void measureUsual(boolean scatters) {
    Arrays.fill(usual, 0);
    int length = window.length;
    for (int i = 0; scatters && i < gate.length; i += RIPPLE_STRIDE) {
      int end = Math.min(i + RIPPLE_STRIDE, gate.length);
      if (rippled || silent[i] || silent[end - 1]) {
        int first =
            Math.max(0, Math.min(i + RIPPLE_STRIDE / 2 - RIPPLE_STRETCHES, gate.length - length));
        for (int j = 0; j < length; j++) {
          window[j] = gate[first + j];
        }
        Arrays.fill(usual, i, end, (float) selector.select(window, null, length / 2));
      }
    }
  }

  /** Leaves the local mean square of each stretch in the gate. */
  private void measurePower(float[] level) {
    float scale = (1 - fading) / (1 + fading) / stretch;
    float carried = 0;
    for (int i = 0; i < power.length; i++) {
      float sum = 0;
      for (int band = i * stretch; band < Math.min(bands, (i + 1) * stretch); band++) {
        sum += level[band] * level[band];
      }
      power[i] = scale * sum;
      carried = fading * carried + power[i];
      gate[i] = carried;
    }
    carried = 0;
    for (int i = power.length - 1; i >= 0; i--) {
      gate[i] += carried;
      carried = fading * (carried + power[i]);
    }
  }
}
