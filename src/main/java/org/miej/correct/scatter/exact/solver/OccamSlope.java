package org.miej.correct.scatter.exact.solver;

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
    probe(fit);
    Vectors.scale(byParameter, (float) determined);
  }

  private void probe(Fit fit) {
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
    System.arraycopy(response.k, 0, probed.k, 0, weight.length);
    System.arraycopy(response.dn, 0, probed.dn, 0, weight.length);

    Scatterer scatterer = posterior.design.model.scatterers.get(fit.scatterer);
    List<Parameter> bounds = posterior.design.model.parameters(fit.scatterer);
    for (int j = 0; j < scatterer.hiddenGains(); j++) {
      float probe = fit.parameters[j] + PROBE < bounds.get(j).high() ? PROBE : -PROBE;
      System.arraycopy(fit.parameters, 0, parameters, 0, parameters.length);
      parameters[j] += probe;
      scatterer.evaluate(parameters, probed);
      byParameter[j] = logGainChange(response) / total / probe;
    }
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
