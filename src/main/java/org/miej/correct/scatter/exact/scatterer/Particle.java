package org.miej.correct.scatter.exact.scatterer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.SpectralRegions;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;
import org.miej.numerics.Vectors;
import org.miej.optics.LossTable;
import org.miej.spectra.Material;

/**
 * A body of a tabulated shape, seen through the objective: {@code A = -log10(1 - fill (Qext -
 * Qcollected))}, Konevskikh (2016), Eq. 3.
 */
abstract class Particle implements Scatterer {
  /**
   * A shape, and what is usual for it.
   *
   * @param spreadStep the deviation of the logarithm of its size that each of the table's shapes
   *     adds
   */
  record Traits(
      String name,
      double share,
      double thicknessOverRadius,
      double spreadStep,
      Parameter fill,
      Parameter radius,
      Parameter contrast,
      double resonanceDeviation) {}

  // All but the shape are logarithms.
  static final int FILL = 0;
  static final int RADIUS = 1;

  /** {@code n0 - 1}. */
  static final int CONTRAST = 2;

  /** {@code k / (n0 - 1)} for a pure absorbance of 1 at amide I. */
  static final int RESONANCE = 3;

  /** The spread of sizes: see {@link LossTable}. */
  static final int SHAPE = 4;

  /** The share of the detector that a particle shades. */
  static final Parameter SHADOW = Parameter.logOf(0.22, 1.2, 1e-6, 1);

  /** The deviations for a solid of known index: what two measurements of one plastic differ by. */
  private static final double SOLID_CONTRAST = 0.06;

  private static final double SOLID_RESONANCE = 0.25;

  private static final float LOG10_E = (float) (1 / Math.log(10));
  private static final float LEAST_PASSED = 0.02f;

  /** By property: its logarithm is a sum of the parameters, and a constant. */
  private static final Map<Property, float[]> SLOPES =
      new EnumMap<>(
          Map.of(
              Property.ALPHA0, new float[] {0, 1, 1, 0},
              Property.RESONANCE, new float[] {0, 0, 0, 1},
              Property.RADIUS, new float[] {0, 1, 0, 0},
              Property.CONTRAST, new float[] {0, 0, 1, 0}));

  /** Built only when a fit first needs it. */
  private final Supplier<LossTable> table;

  private final Traits traits;
  private final double highestWavenumber;
  private final List<Parameter> parameters;

  Particle(Traits traits, Supplier<LossTable> table, Basis basis) {
    this.traits = traits;
    this.table = table;
    highestWavenumber = basis.axis.last();
    // Without amide I in the range, the strongest band of a reference is of unknown strength.
    Parameter resonance =
        basis.hasAmide()
            ? Parameter.logOf(0.5, traits.resonanceDeviation, 0.01, 5)
            : Parameter.logOf(0.25, 1, 0.005, 8);
    Parameter contrast = traits.contrast;
    Material material = basis.material;
    if (material != null && material.n0() > 1) {
      double strength = material.strength() * basis.referenceScale / SpectralRegions.AMIDE_I;
      double deviation = basis.isPure() ? SOLID_RESONANCE : traits.resonanceDeviation;
      resonance = Parameter.logOf(strength / (material.n0() - 1), deviation, 1e-6, 8);
      if (basis.isPure()) {
        contrast = Parameter.logOf(material.n0() - 1, SOLID_CONTRAST, 0.02, 0.75);
      }
    }
    Parameter shape = new Parameter(1, 1.2, 0, LossTable.SHAPES - 1);
    parameters = List.of(traits.fill, traits.radius, contrast, resonance, shape);
  }

  @Override
  public String name() {
    return traits.name;
  }

  @Override
  public double share() {
    return traits.share;
  }

  @Override
  public double sizeSpread(float[] values) {
    return traits.spreadStep * values[SHAPE];
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public void start(Answer answer, float logFactor, float[] values) {
    Parameter contrast = parameters.get(CONTRAST);
    boolean solid = contrast.deviation() <= SOLID_CONTRAST;
    values[CONTRAST] = (float) (solid ? contrast.mean() : Math.log(answer.get(Fact.CONTRAST)));
    values[RESONANCE] =
        (float) (solid ? parameters.get(RESONANCE).mean() : Math.log(answer.get(Fact.RESONANCE)));
    values[RADIUS] =
        (float) Math.log(answer.get(Fact.ALPHA0_UM) / (2 * Math.PI * traits.thicknessOverRadius))
            + logFactor
            - values[CONTRAST];
    values[SHAPE] = (float) parameters.get(SHAPE).mean();
  }

  @Override
  public void evaluate(float[] values, Response response) {
    float fill = (float) Math.exp(values[FILL]);
    float contrast = (float) Math.exp(values[CONTRAST]);
    float strength = contrast * (float) Math.exp(values[RESONANCE]);
    float[][] by = response.byParameter;
    table
        .get()
        .lookUp(
            values[RADIUS], 1 + contrast, strength, values[SHAPE], response, by[RADIUS], by[SHAPE]);
    toLoss(response);
    // Short loops, each of which the JIT vectorises. Two outputs serve as scratch meanwhile.
    float[] gain = by[RESONANCE];
    System.arraycopy(response.value, 0, by[FILL], 0, gain.length);
    toAbsorbance(fill, response.value, gain, by[CONTRAST]);
    Vectors.multiply(by[FILL], gain, 1, by[FILL]);
    Vectors.multiply(by[RADIUS], gain, 1, by[RADIUS]);
    Vectors.multiply(by[SHAPE], gain, 1, by[SHAPE]);
    Vectors.multiply(response.byK, gain, strength, response.byK);
    Vectors.multiply(response.byDn, gain, strength, response.byDn);
    fillIndexSlopes(response, contrast / strength);
  }

  /** Turns what the table holds, and its slopes, into the loss. */
  void toLoss(Response response) {}

  /** Turns the loss into the absorbance, and fills the slope of the one in the other. */
  private static void toAbsorbance(float fill, float[] loss, float[] gain, float[] scratch) {
    // Below the floor the logarithm goes on as its tangent, which keeps a slope to follow back.
    for (int i = 0; i < loss.length; i++) {
      float passed = 1 - fill * loss[i];
      scratch[i] = Math.max(passed, LEAST_PASSED);
      loss[i] = (LOG10_E / LEAST_PASSED) * (scratch[i] - passed);
    }
    for (int i = 0; i < loss.length; i++) {
      gain[i] = LOG10_E * fill / scratch[i];
      float root = (float) Math.sqrt((float) Math.sqrt(scratch[i]));
      scratch[i] = (1 - root) / (1 + root);
    }
    // -ln p = 8 artanh z for this z, by a series that is good to 1e-6 while p is above 0.15.
    for (int i = 0; i < loss.length; i++) {
      float z = scratch[i];
      float zz = z * z;
      loss[i] +=
          8 * LOG10_E * z * (1 + zz * (1f / 3 + zz * (1f / 5 + zz * (1f / 7 + zz * 0.125f))));
    }
  }

  private static void fillIndexSlopes(Response response, float perResonance) {
    float[] byResonance = response.byParameter[RESONANCE];
    float[] byContrast = response.byParameter[CONTRAST];
    float[] byK = response.byK;
    float[] byDn = response.byDn;
    float[] k = response.k;
    float[] dn = response.dn;
    for (int i = 0; i < k.length; i++) {
      byResonance[i] = byK[i] * k[i] + byDn[i] * dn[i];
      byContrast[i] = byResonance[i] + perResonance * byDn[i];
    }
  }

  @Override
  public boolean isAtEdge(float[] values) {
    return atBound(values, RADIUS)
        || atBound(values, CONTRAST)
        || !LossTable.holds(Math.exp(values[RADIUS]), highestWavenumber);
  }

  private boolean atBound(float[] values, int index) {
    Parameter bounds = parameters.get(index);
    return values[index] < bounds.low() + 0.01 || values[index] > bounds.high() - 0.01;
  }

  /** Alpha0 is {@code 2 pi (n0 - 1)} times the greatest thickness in micrometres. */
  @Override
  public double logOf(Property property, float[] values) {
    return switch (property) {
      case ALPHA0 ->
          Math.log(2 * Math.PI * traits.thicknessOverRadius) + values[RADIUS] + values[CONTRAST];
      case RESONANCE -> values[RESONANCE];
      case FILL -> values[FILL];
      case RADIUS -> values[RADIUS];
      case CONTRAST -> values[CONTRAST];
    };
  }

  @Override
  public float[] slopesOf(Property property) {
    return SLOPES.getOrDefault(property, NO_SLOPES);
  }
}
