package org.miej.correct.scatter.exact;

import static org.miej.correct.scatter.exact.Design.FIRST_BASELINE;
import static org.miej.numerics.Vectors.square;

import java.util.Arrays;
import java.util.List;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Vectors;

/**
 * Gauss-Newton steps toward the most probable fit of one spectrum. Costs are minus twice the
 * logarithm of the evidence. It belongs to one thread.
 */
final class Solver {
  /** The longest step, in deviations of the prior: a longer one can jump to another fringe. */
  private static final float LONGEST_MOVE = 0.6f;

  /** A step leaves about this share of what the parameters gained in it. */
  private static final double SLOWNESS = 0.1;

  /** A fit is done when it has less than this cost left to gain. */
  private static final double TOLERANCE = 3;

  /** The shares of the parameters' move that are tried in turn. */
  private static final float[] SHARES = {1, 0.4f, 0.12f, 0};

  final Posterior posterior;

  private final Design design;
  private final int size;
  private final FloatCholesky normal;
  private final Evidence evidence;
  private final OccamSlope occamSlope;
  private final Fit before;
  private final float[][] jacobian;
  private final float[] scaledResidual;
  private final float[] whitenedMove;
  private final float[] move;

  Solver(Model model, Design design) {
    this.design = design;
    size = design.unknowns;
    posterior = new Posterior(design);
    normal = new FloatCholesky(size);
    evidence = new Evidence(posterior, normal);
    occamSlope = new OccamSlope(posterior);
    before = new Fit(model);
    jacobian = new float[design.bins.count][size];
    scaledResidual = new float[design.bins.count];
    whitenedMove = new float[size];
    move = new float[size];
  }

  /**
   * Steps until less than the tolerance is left to gain, and returns how many steps that took. The
   * posterior then describes the fit.
   */
  int improve(Fit fit, int mostSteps) {
    boolean isNew = fit.cost == Double.POSITIVE_INFINITY;
    posterior.evaluate(fit);
    int steps = 0;
    double remaining;
    do {
      // Before its first step a fit is off everywhere, and no bin is an outlier.
      remaining = step(fit, isNew && steps == 0 ? Float.MAX_VALUE : MismatchStep.OUTLIER);
    } while (++steps < mostSteps && remaining > TOLERANCE);
    return steps;
  }

  /** Returns about how much further steps would lower the cost. */
  private double step(Fit fit, float outlier) {
    double logVariance = posterior.weigh(fit);
    double misfit = posterior.misfit(outlier);
    linearise(fit, outlier);
    double occam = normal.factor(posterior.priorPrecision);
    occamSlope.update(fit, evidence.determinedScores());
    Vectors.add(whitenedMove, FIRST_BASELINE, -0.5f, occamSlope.byParameter);
    normal.whiten(whitenedMove, size);
    double promised = misfit - Vectors.dot(whitenedMove, whitenedMove, size);
    double reached = descend(fit, misfit, outlier);
    double gained =
        Math.min(misfit - reached, Vectors.dot(whitenedMove, whitenedMove, FIRST_BASELINE));
    fit.cost = reached + occam + logVariance;
    return Math.min(Math.abs(reached - promised), misfit - reached)
        + SLOWNESS * gained
        + evidence.adapt(fit);
  }

  /** Builds the normal equations, with their right-hand side in {@code whitenedMove}. */
  private void linearise(Fit fit, float outlier) {
    Response response = posterior.response;
    int parameters = fit.kind.parameters().size();
    for (int bin = 0; bin < jacobian.length; bin++) {
      float precision = posterior.precision[bin];
      float squared = precision * square(posterior.residual[bin]);
      float weight =
          (float) Math.sqrt(squared > outlier ? precision * outlier / squared : precision);
      float[] row = jacobian[bin];
      fillRow(row, bin, weight * response.byK[bin], weight * response.byDn[bin], weight);
      for (int j = 0; j < parameters; j++) {
        row[j] = weight * response.byParameter[j][bin];
      }
      scaledResidual[bin] = weight * posterior.residual[bin];
    }
    normal.clear(size);
    normal.addSquares(jacobian, jacobian.length);
    for (int j = 0; j < size; j++) {
      whitenedMove[j] = -posterior.priorPrecision[j] * posterior.departure[j];
    }
    Vectors.addCombination(whitenedMove, size, jacobian, scaledResidual, jacobian.length);
  }

  private void fillRow(float[] row, int bin, float byK, float byDn, float weight) {
    float[] k = design.rowsK[bin];
    float[] dn = design.rowsDn[bin];
    float[] baseline = design.rowsBaseline[bin];
    for (int j = 0; j < row.length; j++) {
      row[j] = byK * k[j] + byDn * dn[j] + weight * baseline[j];
    }
  }

  /** Takes as much of the move as lowers the misfit, and returns the new misfit. */
  private double descend(Fit fit, double misfit, float outlier) {
    before.copy(fit);
    for (float share : SHARES) {
      advance(fit, share);
      posterior.evaluate(fit);
      double reached = posterior.misfit(outlier) + occamSlope.change(before, fit);
      if (reached < misfit) {
        return reached;
      }
    }
    fit.copy(before);
    posterior.evaluate(fit);
    return misfit;
  }

  /** Whatever a parameter is held to, the unknowns after it follow as best they can. */
  private void advance(Fit fit, float share) {
    List<Parameter> parameters = fit.kind.parameters();
    for (int j = 0; j < parameters.size(); j++) {
      float[] row = normal.rows[j];
      float wanted = (share * whitenedMove[j] - Vectors.dot(row, move, j)) / row[j];
      Parameter parameter = parameters.get(j);
      double longest = share * LONGEST_MOVE * Math.max(0.7, parameter.deviation());
      double moved = before.parameters[j] + Vectors.clamp(wanted, -longest, longest);
      fit.parameters[j] = (float) Vectors.clamp(moved, parameter.low(), parameter.high());
      move[j] = fit.parameters[j] - before.parameters[j];
    }
    normal.solve(whitenedMove, parameters.size(), move);
    for (int j = 0; j < fit.baseline.length; j++) {
      fit.baseline[j] = before.baseline[j] + move[FIRST_BASELINE + j];
    }
    for (int j = 0; j < design.rank; j++) {
      fit.scores[j] = before.scores[j] + move[design.firstScore + j];
    }
  }

  /** At the last step: see {@link ExactFit#variance}. */
  double variance(float[] ofParameters, float[] ofScores) {
    Arrays.fill(move, 0);
    System.arraycopy(ofParameters, 0, move, 0, ofParameters.length);
    int scores = Math.min(design.rank, ofScores.length);
    System.arraycopy(ofScores, 0, move, design.firstScore, scores);
    int length = scores == 0 ? ofParameters.length : size;
    normal.whiten(move, length);
    return Vectors.dot(move, move, length);
  }

  /** The covariance of the scores at the last step, as a lower triangle. */
  float[][] scoreCovariance() {
    float[][] roots = new float[size][design.rank];
    for (int j = 0; j < design.rank; j++) {
      int unknown = design.firstScore + j;
      Arrays.fill(move, 0);
      move[unknown] = 1;
      normal.whiten(move, unknown + 1);
      for (int i = 0; i <= unknown; i++) {
        roots[i][j] = move[i];
      }
    }
    FloatCholesky sum = new FloatCholesky(design.rank);
    sum.clear(design.rank);
    sum.addSquares(roots, size);
    return sum.rows;
  }
}
