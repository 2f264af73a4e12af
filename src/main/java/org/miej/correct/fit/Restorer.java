package org.miej.correct.fit;

import java.util.Arrays;

/**
 * Turns a fit into a pure spectrum at full resolution: the smooth estimate, plus whatever stands
 * above the noise in the residual r. That detail goes through the model's local inverse {@code (u r
 * - v H r) / (u^2 + v^2)}, where u and v are the slopes in k and in the index, and H is the
 * Kramers-Kronig transform. It belongs to one thread.
 */
final class Restorer {
  /** In 1/cm. A narrow feature moves the index little beyond this. */
  private static final double TRANSFORM_REACH = 200;

  private static final float GATE = 5;
  private static final float FLOOR = 0.002f;
  private static final double FINE_REACH = 4;
  private static final double GATE_REACH = 16;

  /** The pure spectrum; the reference has a maximum of 1 on its scale. */
  final float[] pure;

  /** The measured spectrum less the smooth model. */
  final float[] residual;

  private final Model model;
  private final Basis basis;
  private final int bands;
  private final Response response;
  private final float[] coefficients;
  private final float[] trust;
  private final float[] kernel;
  private final int[] reaches;
  private final float[] fine;
  private final float[] smooth;
  private final float[] energy;
  private final float[] detail;
  private final float[] transformed;
  private final float[] sums;

  Restorer(Model model) {
    this.model = model;
    basis = model.basis;
    bands = basis.wavenumbers.length;
    response = new Response(basis.full);
    coefficients = new float[basis.coefficients() + 1];
    pure = new float[bands];
    residual = new float[bands];
    fine = new float[bands];
    smooth = new float[bands];
    energy = new float[bands];
    detail = new float[bands];
    transformed = new float[bands];
    sums = new float[bands + 1];
    trust = new float[bands];
    for (int band = 0; band < bands; band++) {
      trust[band] = (float) Vectors.clamp((basis.weights[band] - 0.1) / 0.4, 0, 1);
    }
    kernel = new float[(int) (TRANSFORM_REACH / basis.step) + 2];
    for (int lag = 1; lag < kernel.length; lag += 2) {
      kernel[lag] = (float) (2 / (Math.PI * lag) * (1 - Math.pow((double) lag / kernel.length, 4)));
    }
    reaches =
        new int[] {
          (int) Math.max(1, Math.round(FINE_REACH / basis.step)),
          (int) Math.max(2, Math.round(GATE_REACH / basis.step))
        };
  }

  /** Fills the smooth estimate alone. */
  void estimate(Fit fit) {
    model.components.toCoefficients(fit.scores, coefficients);
    basis.splines.curve(coefficients, pure);
    float kept = 1 - Vectors.dot(basis.projection, coefficients, basis.splines.count);
    for (int band = 0; band < bands; band++) {
      pure[band] += kept * (float) basis.reference[band];
    }
  }

  /** The maximum of the pure spectrum. */
  float peak() {
    float peak = 0;
    for (float value : pure) {
      peak = value > peak ? value : peak;
    }
    return peak;
  }

  /** Completes the smooth estimate, and fills the residual. */
  void addDetail(Fit fit, double[] measured, Observation observation) {
    Grid grid = basis.full;
    float[] wavenumber = grid.wavenumber();
    for (int band = 0; band < bands; band++) {
      response.k[band] = pure[band] * (float) Regions.AMIDE_I / wavenumber[band];
    }
    coefficients[basis.coefficients()] = 1;
    Arrays.fill(response.swing, 0);
    Vectors.addCombination(response.swing, bands, grid.swing(), coefficients, coefficients.length);
    model.scatterers.get(fit.scatterer).evaluate(fit.parameters, response);
    Vectors.addCombination(
        response.absorbance, bands, grid.baseline(), fit.baseline, fit.baseline.length);
    for (int band = 0; band < bands; band++) {
      residual[band] = (float) (measured[band] / observation.unit) - response.absorbance[band];
    }
    separateDetail(observation);
    invertDetail();
  }

  private void separateDetail(Observation observation) {
    Arrays.fill(detail, 0);
    for (int band = 0; band < bands; band++) {
      fine[band] = trust[band] * residual[band];
    }
    float floor = FLOOR * observation.height;
    // The finest level, then all that is broader.
    blur(fine, reaches[0], smooth);
    for (int band = 0; band < bands; band++) {
      fine[band] -= smooth[band];
    }
    keepStrong(fine, reaches[1], observation.bandNoise, 1f, 0);
    keepStrong(smooth, reaches[1], observation.bandNoise, 1f / (2 * reaches[0] + 1), floor * floor);
  }

  private void keepStrong(float[] level, int reach, float[] noise, float noiseShare, float floor) {
    for (int band = 0; band < bands; band++) {
      energy[band] = level[band] * level[band];
    }
    blur(energy, reach, energy);
    blur(energy, reach, energy);
    for (int band = 0; band < bands; band++) {
      float bar = GATE * noiseShare * noise[band] + floor;
      if (energy[band] > bar) {
        float ratio = bar / energy[band];
        detail[band] += level[band] * (1 - ratio * ratio);
      }
    }
  }

  /** The mean over so many bands either way. */
  private void blur(float[] values, int reach, float[] into) {
    for (int band = 0; band < bands; band++) {
      sums[band + 1] = sums[band] + values[band];
    }
    for (int band = 0; band < bands; band++) {
      int from = Math.max(0, band - reach);
      int to = Math.min(bands, band + reach + 1);
      into[band] = (sums[to] - sums[from]) / (to - from);
    }
  }

  private void invertDetail() {
    float[] u = response.byK;
    float[] v = response.bySwing;
    float meanGain = (Vectors.dot(u, u, bands) + Vectors.dot(v, v, bands)) / bands;
    Arrays.fill(transformed, 0);
    float[] wavenumber = basis.full.wavenumber();
    for (int band = 0; band < bands; band++) {
      if (detail[band] != 0) {
        float scaled = detail[band] / (u[band] * u[band] + v[band] * v[band] + 0.01f * meanGain);
        transformed[band] += u[band] * scaled;
        float turned = v[band] * scaled;
        for (int lag = 1; lag < kernel.length && turned != 0; lag += 2) {
          if (band + lag < bands) {
            transformed[band + lag] += turned * kernel[lag];
          }
          if (band >= lag) {
            transformed[band - lag] -= turned * kernel[lag];
          }
        }
      }
    }
    for (int band = 0; band < bands; band++) {
      pure[band] += transformed[band] * wavenumber[band] / (float) Regions.AMIDE_I;
    }
  }
}
