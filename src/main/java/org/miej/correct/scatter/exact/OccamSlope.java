package org.miej.correct.scatter.exact;

import static org.miej.numerics.Vectors.square;

import java.util.Arrays;
import java.util.List;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.numerics.Vectors;

/**
 * How the Occam factor of the chemistry changes with a scatterer's parameters. A scatterer that
 * records bands more strongly explains a spectrum with a smaller change of chemistry, so the most
 * probable fit overstates the absorption, and the bands that are poorly measured then come out too
 * tall. The evidence has no such bias: each score that the data determine costs the logarithm of
 * the squared gain {@code u^2 + v^2}. It belongs to one thread.
 */
final class OccamSlope {
  /** Wide enough to span a few cells of a table. */
  private static final float PROBE = 0.12f;

  /** The slope of the cost in each parameter. */
  final float[] byParameter = new float[Scatterer.MOST_PARAMETERS];

  private final Posterior posterior;
  private final Response probed;
  private final float[] parameters = new float[Scatterer.MOST_PARAMETERS];
  private final float[] weight;

  OccamSlope(Posterior posterior) {
    this.posterior = posterior;
    probed = new Response(posterior.design.grid);
    weight = new float[probed.k.length];
  }

  /** For the fit that the posterior describes, of whose scores the data determine so many. */
  void update(Fit fit, double determined) {
    Arrays.fill(byParameter, 0);
    Response response = posterior.response;
    float total = Float.MIN_NORMAL;
    for (int bin = 0; bin < weight.length; bin++) {
      float signal =
          posterior.precision[bin]
              * square(fit.chemistryDeviation)
              * posterior.design.varianceK[bin]
              * gain(response, bin);
      weight[bin] = signal / (1 + signal);
      total += weight[bin];
    }
    Vectors.copy(response.k, probed.k);
    Vectors.copy(response.dn, probed.dn);
    List<Parameter> bounds = fit.kind.parameters();
    for (int j = 0; j < bounds.size(); j++) {
      float probe = fit.parameters[j] + PROBE < bounds.get(j).high() ? PROBE : -PROBE;
      Vectors.copy(fit.parameters, parameters);
      parameters[j] += probe;
      fit.scatterer().evaluate(parameters, probed);
      byParameter[j] = logGainChange(response) / total / probe;
    }
    Vectors.scale(byParameter, (float) determined);
  }

  /** What the cost gains from one fit's parameters to another's. */
  double change(Fit from, Fit to) {
    double sum = 0;
    for (int j = 0; j < byParameter.length; j++) {
      sum += byParameter[j] * (to.parameters[j] - from.parameters[j]);
    }
    return sum;
  }

  private float logGainChange(Response response) {
    float sum = 0;
    for (int bin = 0; bin < weight.length; bin++) {
      float before = gain(response, bin);
      float after = gain(probed, bin);
      // The logarithm of the ratio, to second order.
      sum += weight[bin] * 2 * (after - before) / (after + before + Float.MIN_NORMAL);
    }
    return sum;
  }

  private static float gain(Response response, int bin) {
    return square(response.byK[bin]) + square(response.byDn[bin]);
  }
}
