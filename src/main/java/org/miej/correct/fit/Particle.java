package org.miej.correct.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * A sphere or a dome, seen through the objective: {@code A = -log10(1 - fill (Qext - Qcollected))},
 * Konevskikh (2016), Eq. 3.
 */
final class Particle implements Scatterer {
  // All but the shape are logarithms.
  static final int FILL = 0;
  static final int RADIUS = 1;

  /** {@code n0 - 1}. */
  static final int CONTRAST = 2;

  /** {@code k / (n0 - 1)} for a pure absorbance of 1 at amide I. */
  static final int RESONANCE = 3;

  /** A sphere's spread of sizes, or a dome's profile: see {@link LossTable}. */
  static final int SHAPE = 4;

  private static final float LOG10_E = (float) (1 / Math.log(10));
  private static final float LEAST_PASSED = 0.02f;
  private static final double TYPICAL_RESONANCE = 0.45;
  private static final double RESONANCE_DEVIATION = 0.7;

  private final boolean sphere;
  private final LossTable table;
  private final List<Parameter> parameters;

  private Particle(boolean sphere, LossTable table, boolean hasAmide) {
    this.sphere = sphere;
    this.table = table;
    parameters =
        List.of(
            Parameter.logOf(0.22, 1.2, 1e-6, 1),
            Parameter.logOf(sphere ? 4 : 6, 0.6, 0.5, 25),
            Parameter.logOf(0.25, 0.6, 0.02, sphere ? 0.75 : 0.85),
            // Without amide I in the range, the strongest band is of unknown strength.
            hasAmide
                ? Parameter.logOf(TYPICAL_RESONANCE, RESONANCE_DEVIATION, 0.01, 5)
                : Parameter.logOf(0.25, 1, 0.005, 8),
            new Parameter(1, 1.2, 0, LossTable.SHAPES - 1));
  }

  static Particle sphere(Tables tables, boolean hasAmide) {
    return new Particle(true, tables.spheres(), hasAmide);
  }

  static Particle dome(Tables tables, boolean hasAmide) {
    return new Particle(false, tables.domes(), hasAmide);
  }

  /** If not, only its height times its contrast is known, and so not its index. */
  boolean isSphere() {
    return sphere;
  }

  @Override
  public String name() {
    return sphere ? "sphere" : "dome";
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public List<float[]> starts() {
    List<float[]> starts = new ArrayList<>();
    Parameter resonance = parameters.get(RESONANCE);
    double[] contrasts = {0.07, 0.11, 0.15, 0.2, 0.25, 0.3, 0.36, 0.43, 0.52};
    // Only spheres of one size have ripples, which ask for fine steps in the radius.
    for (double shape : sphere ? new double[] {0.2, 1.7} : new double[] {0.8}) {
      double pitch = shape < 0.5 ? 1.08 : 1.16;
      for (double radius = sphere ? 1.5 : 2.5; radius < (sphere ? 11 : 15); radius *= pitch) {
        for (double contrast : contrasts) {
          for (double deviations : new double[] {-1.5, -0.2, 0.9}) {
            double[] values = {
              parameters.get(FILL).mean(),
              Math.log(radius),
              Math.log(contrast),
              resonance.mean() + deviations * resonance.deviation(),
              shape
            };
            starts.add(Vectors.toFloats(values));
          }
        }
      }
    }
    return starts;
  }

  @Override
  public void evaluate(float[] values, Response response) {
    float fill = (float) Math.exp(values[FILL]);
    float contrast = (float) Math.exp(values[CONTRAST]);
    float strength = contrast * (float) Math.exp(values[RESONANCE]);
    float[][] by = response.byParameter;
    table.lookUp(
        values[RADIUS], 1 + contrast, strength, values[SHAPE], response, by[RADIUS], by[SHAPE]);
    for (int i = 0; i < response.k.length; i++) {
      float loss = response.absorbance[i];
      float passed = 1 - fill * loss;
      // Below the floor the logarithm goes on as its tangent, which keeps a slope to follow back.
      float floored = passed < LEAST_PASSED ? LEAST_PASSED : passed;
      float gain = LOG10_E * fill / floored;
      float byN = gain * response.bySwing[i];
      float byK = gain * strength * response.byK[i];
      float byResonance = byK * response.k[i] + strength * byN * response.swing[i];
      response.absorbance[i] = LOG10_E * (1 - passed / floored - (float) Math.log(floored));
      response.byK[i] = byK;
      response.bySwing[i] = strength * byN;
      by[FILL][i] = gain * loss;
      by[RADIUS][i] *= gain;
      by[CONTRAST][i] = byResonance + contrast * byN;
      by[RESONANCE][i] = byResonance;
      by[SHAPE][i] *= gain;
    }
  }

  /** That of alpha0: {@code 2 pi (n0 - 1)} times the greatest thickness in micrometres. */
  @Override
  public double logSize(float[] values) {
    double thicknessOverRadius = sphere ? 2 : DomeLoss.HEIGHT_OVER_RADIUS;
    return Math.log(2 * Math.PI * thicknessOverRadius) + values[RADIUS] + values[CONTRAST];
  }
}
