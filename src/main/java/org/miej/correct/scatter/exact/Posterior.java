package org.miej.correct.scatter.exact;

import static org.miej.correct.scatter.exact.Design.FIRST_BASELINE;
import static org.miej.correct.scatter.exact.Design.FIRST_BUMP;
import static org.miej.numerics.Vectors.square;

import java.util.Arrays;
import java.util.List;
import org.miej.correct.basis.Observation;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.numerics.Vectors;

/**
 * How probable a fit of one spectrum is. Its arrays describe the fit that was last evaluated and
 * weighed. It belongs to one thread.
 */
final class Posterior {
  final Design design;
  final Response response;

  // By bin.
  final float[] measured;
  final float[] noise;
  final float[] residual;
  final float[] precision;

  // By unknown.
  final float[] priorPrecision;
  final float[] departure;

  /** The height of the spectrum's bands, to which the hyperparameters of a fit are relative. */
  float height;

  private final int bins;
  private float offsetDeviation;

  Posterior(Design design) {
    this.design = design;
    bins = design.bins.count;
    response = new Response(design.grid);
    measured = new float[bins];
    noise = new float[bins];
    residual = new float[bins];
    precision = new float[bins];
    priorPrecision = new float[design.unknowns];
    departure = new float[design.unknowns];
  }

  void load(Observation observation) {
    observation.bin(design.bins, measured, noise);
    height = observation.height;
    offsetDeviation = 3 * height + observation.extent;
  }

  /** Finds the fit's response, its residual, and its departure from the prior's mean. */
  void evaluate(Fit fit) {
    design.index(fit.scores, response.k, response.dn);
    fit.scatterer().evaluate(fit.parameters, response);
    System.arraycopy(response.value, 0, residual, 0, bins);
    Vectors.addCombination(
        residual, bins, design.grid.baseline(), fit.baseline, fit.baseline.length);
    for (int bin = 0; bin < bins; bin++) {
      residual[bin] = measured[bin] - residual[bin];
    }
    List<Parameter> parameters = fit.kind.parameters();
    for (int j = 0; j < FIRST_BASELINE; j++) {
      departure[j] =
          j < parameters.size() ? fit.parameters[j] - (float) parameters.get(j).mean() : 0;
    }
    System.arraycopy(fit.baseline, 0, departure, FIRST_BASELINE, fit.baseline.length);
    System.arraycopy(fit.scores, 0, departure, design.firstScore, design.rank);
  }

  /** Sets the precision of every bin and unknown; returns the sum of the bins' log variances. */
  double weigh(Fit fit) {
    float floor = square(fit.mismatch * height);
    float chemistry = square(fit.chemistryDeviation);
    float[] weight = design.bins.weight;
    double logVariance = 0;
    double product = 1;
    for (int bin = 0; bin < bins; bin++) {
      float tail =
          square(response.byK[bin]) * design.tailK[bin]
              + square(response.byDn[bin]) * design.tailDn[bin];
      float variance = noise[bin] + floor + chemistry * tail;
      precision[bin] = weight[bin] * weight[bin] / variance;
      product *= variance;
      if ((bin & 7) == 7 || bin == bins - 1) {
        logVariance += Math.log(product);
        product = 1;
      }
    }
    List<Parameter> parameters = fit.kind.parameters();
    for (int j = 0; j < FIRST_BASELINE; j++) {
      priorPrecision[j] =
          j < parameters.size() ? 1 / square((float) parameters.get(j).deviation()) : 1;
    }
    priorPrecision[FIRST_BASELINE] = 1 / square(offsetDeviation);
    fill(FIRST_BASELINE + 1, FIRST_BUMP, fit.polynomialDeviation * height);
    fill(FIRST_BUMP, design.firstScore, fit.bumpDeviation * height);
    fill(design.firstScore, design.unknowns, fit.chemistryDeviation);
    return logVariance;
  }

  private void fill(int from, int to, float deviation) {
    Arrays.fill(priorPrecision, from, to, 1 / square(deviation));
  }

  /** Minus twice the log posterior, but for a constant. */
  double misfit(float outlier) {
    float sum = 0;
    for (int j = 0; j < departure.length; j++) {
      sum += priorPrecision[j] * square(departure[j]);
    }
    for (int bin = 0; bin < bins; bin++) {
      float squared = precision[bin] * square(residual[bin]);
      sum += squared <= outlier ? squared : outlier * (1 + (float) Math.log(squared / outlier));
    }
    return sum;
  }
}
