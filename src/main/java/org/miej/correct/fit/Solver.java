package org.miej.correct.fit;

import java.util.Arrays;
import java.util.List;
import org.miej.correct.fit.Scatterer.Parameter;

/**
 * Gauss-Newton steps toward the most probable fit, with the freedoms set by the evidence (MacKay
 * 1992). The unknowns are the scatterer's parameters, the baseline, and the first so many scores,
 * in that order. A solver belongs to one thread.
 */
final class Solver {
  /** Past so many variances a residual costs only its logarithm: it may be a band of its own. */
  private static final float OUTLIER = 9;

  private static final float LEAST_MISMATCH = 0.003f;
  private static final float LEAST_FREEDOM = 0.002f;
  private static final float LEAST_CHEMISTRY = 0.35f;
  private static final float MOST_CHEMISTRY = 5;
  private static final float TAIL_WEIGHT = 1;
  private static final float LONGEST_MOVE = 0.6f;
  private static final float[] SHARES = {1, 0.4f, 0.12f, 0};
  private static final int FIRST_BASELINE = Scatterer.MOST_PARAMETERS;

  private final Model model;
  private final Observation observation;
  private final int rank;
  private final int bins;
  private final int firstScore;
  private final int size;

  /** A bin a row, an unknown a column, and zero in the columns of the other unknowns. */
  private final float[][] rowsK;

  private final float[][] rowsSwing;
  private final float[][] rowsBaseline;

  /** The scatterer at the fit that was last improved. */
  final Response response;

  /** The variance of k and of the swing in the components that are left out. */
  private final float[] tailK;

  private final float[] tailSwing;
  private final Cholesky normal;
  private final Fit before;
  private final float[][] jacobian;
  private final float[] residual;
  private final float[] precision;
  private final float[] scaledResidual;
  private final float[] priorPrecision;
  private final float[] departure;
  private final float[] move;
  private final float[] whitenedMove;

  Solver(Model model, Observation observation, int rank) {
    this.model = model;
    this.observation = observation;
    this.rank = rank;
    Grid grid = model.basis.binned;
    bins = grid.size();
    firstScore = FIRST_BASELINE + grid.baseline().length;
    size = firstScore + rank;
    rowsK = rows(model.components.k, rank, firstScore);
    rowsSwing = rows(model.components.swing, rank, firstScore);
    rowsBaseline = rows(grid.baseline(), grid.baseline().length, FIRST_BASELINE);
    tailK = tail(model.components.k);
    tailSwing = tail(model.components.swing);
    response = new Response(grid);
    normal = new Cholesky(size);
    before = new Fit(model.basis);
    jacobian = new float[bins][size];
    residual = new float[bins];
    precision = new float[bins];
    scaledResidual = new float[bins];
    priorPrecision = new float[size];
    departure = new float[size];
    move = new float[size];
    whitenedMove = new float[size];
  }

  private float[][] rows(float[][] curves, int count, int firstColumn) {
    float[][] rows = new float[bins][size];
    for (int j = 0; j < count; j++) {
      for (int bin = 0; bin < bins; bin++) {
        rows[bin][firstColumn + j] = curves[j][bin];
      }
    }
    return rows;
  }

  private float[] tail(float[][] curves) {
    float[] variance = new float[bins];
    for (int j = rank; j < curves.length; j++) {
      for (int bin = 0; bin < bins; bin++) {
        variance[bin] += TAIL_WEIGHT * square(curves[j][bin]);
      }
    }
    return variance;
  }

  /** Sets the baseline's offset to the mean residual, as a fit that has just started needs. */
  private void level(Fit fit) {
    float sum = 0;
    for (float value : residual) {
      sum += value;
    }
    float mean = sum / bins;
    fit.baseline[0] += mean;
    for (int bin = 0; bin < bins; bin++) {
      residual[bin] -= mean;
    }
  }

  /** Steps until a step gains less than the tolerance, and returns how many it took. */
  int improve(Fit fit, int mostSteps, double tolerance) {
    evaluate(fit);
    boolean fresh = fit.cost == Double.POSITIVE_INFINITY;
    if (fresh) {
      level(fit);
    }
    int steps = 0;
    while (steps < mostSteps) {
      step(fit, !(fresh && steps == 0));
      steps++;
      if (fit.progress < tolerance) {
        break;
      }
    }
    return steps;
  }

  private void step(Fit fit, boolean robust) {
    float outlier = robust ? OUTLIER : Float.MAX_VALUE;
    double lastCost = fit.cost;
    double logVariance = weigh(fit);
    double misfit = misfit(fit, outlier);
    linearise(fit, outlier);
    double occam = normal.factor(priorPrecision);
    normal.whiten(move, size);
    double reached = descend(fit, misfit, outlier);
    fit.cost = reached + occam + logVariance + model.penalty(fit.scatterer, fit.bumpFreedom);
    fit.progress = Math.max(fit.progress, lastCost - fit.cost);
    adapt(fit);
  }

  private void evaluate(Fit fit) {
    Components components = model.components;
    System.arraycopy(components.meanK, 0, response.k, 0, bins);
    System.arraycopy(components.meanSwing, 0, response.swing, 0, bins);
    Vectors.addCombination(response.k, bins, components.k, fit.scores, rank);
    Vectors.addCombination(response.swing, bins, components.swing, fit.scores, rank);
    model.scatterers.get(fit.scatterer).evaluate(fit.parameters, response);
    System.arraycopy(response.absorbance, 0, residual, 0, bins);
    Vectors.addCombination(
        residual, bins, response.grid.baseline(), fit.baseline, fit.baseline.length);
    float[] binned = observation.binned;
    for (int bin = 0; bin < bins; bin++) {
      residual[bin] = binned[bin] - residual[bin];
    }
  }

  /** Sets the precision of every bin and unknown; returns the sum of the bins' log variances. */
  private double weigh(Fit fit) {
    float height = observation.height;
    float floor = square(fit.mismatch * height);
    float[] weight = model.basis.bins.weight;
    double logVariance = 0;
    double product = 1;
    for (int bin = 0; bin < bins; bin++) {
      float tail =
          square(response.byK[bin]) * tailK[bin] + square(response.bySwing[bin]) * tailSwing[bin];
      float variance = observation.binNoise[bin] + floor + square(fit.chemistryFreedom) * tail;
      precision[bin] = weight[bin] * weight[bin] / variance;
      product *= variance;
      if (bin % 8 == 7 || bin == bins - 1) {
        logVariance += Math.log(product);
        product = 1;
      }
    }
    List<Parameter> parameters = model.parameters(fit.scatterer);
    for (int j = 0; j < FIRST_BASELINE; j++) {
      priorPrecision[j] =
          j < parameters.size() ? 1 / square((float) parameters.get(j).deviation()) : 1;
    }
    int firstBump = FIRST_BASELINE + Grid.FIRST_BUMP;
    priorPrecision[FIRST_BASELINE] = 1 / square(3 * height + observation.extent);
    Arrays.fill(
        priorPrecision, FIRST_BASELINE + 1, firstBump, 1 / square(fit.slopeFreedom * height));
    Arrays.fill(priorPrecision, firstBump, firstScore, 1 / square(fit.bumpFreedom * height));
    Arrays.fill(priorPrecision, firstScore, size, 1 / square(fit.chemistryFreedom));
    return logVariance;
  }

  /** Minus twice the log posterior, but for a constant. Leaves each unknown's departure. */
  private double misfit(Fit fit, float outlier) {
    List<Parameter> parameters = model.parameters(fit.scatterer);
    for (int j = 0; j < FIRST_BASELINE; j++) {
      departure[j] =
          j < parameters.size() ? fit.parameters[j] - (float) parameters.get(j).mean() : 0;
    }
    System.arraycopy(fit.baseline, 0, departure, FIRST_BASELINE, fit.baseline.length);
    System.arraycopy(fit.scores, 0, departure, firstScore, rank);
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += priorPrecision[j] * square(departure[j]);
    }
    for (int bin = 0; bin < bins; bin++) {
      float squared = precision[bin] * square(residual[bin]);
      sum += squared <= outlier ? squared : outlier * (1 + Math.log(squared / outlier));
    }
    return sum;
  }

  /** Builds the normal equations, with their right-hand side in {@code move}. */
  private void linearise(Fit fit, float outlier) {
    int parameters = model.parameters(fit.scatterer).size();
    for (int bin = 0; bin < bins; bin++) {
      float squared = precision[bin] * square(residual[bin]);
      float weight =
          (float) Math.sqrt(precision[bin] * (squared > outlier ? outlier / squared : 1));
      float[] row = jacobian[bin];
      fillRow(row, bin, weight * response.byK[bin], weight * response.bySwing[bin], weight);
      for (int j = 0; j < parameters; j++) {
        row[j] = weight * response.byParameter[j][bin];
      }
      scaledResidual[bin] = weight * residual[bin];
    }
    normal.clear(size);
    normal.addSquares(jacobian, bins);
    for (int j = 0; j < size; j++) {
      move[j] = -priorPrecision[j] * departure[j];
    }
    Vectors.addCombination(move, size, jacobian, scaledResidual, bins);
  }

  private void fillRow(float[] row, int bin, float byK, float bySwing, float weight) {
    float[] k = rowsK[bin];
    float[] swing = rowsSwing[bin];
    float[] baseline = rowsBaseline[bin];
    for (int j = 0; j < row.length; j++) {
      row[j] = byK * k[j] + bySwing * swing[j] + weight * baseline[j];
    }
  }

  /** Takes as much of the move as lowers the misfit, and returns the new misfit. */
  private double descend(Fit fit, double misfit, float outlier) {
    List<Parameter> parameters = model.parameters(fit.scatterer);
    before.copy(fit);
    System.arraycopy(move, 0, whitenedMove, 0, size);
    for (float share : SHARES) {
      // Whatever the parameters are held to, the unknowns after them follow as best they can.
      for (int j = 0; j < size; j++) {
        float[] row = normal.rows[j];
        float wanted = j < FIRST_BASELINE ? share * whitenedMove[j] : whitenedMove[j];
        move[j] = (wanted - Vectors.dot(row, move, j)) / row[j];
        if (j < parameters.size()) {
          Parameter parameter = parameters.get(j);
          double longest = share * LONGEST_MOVE * Math.max(0.7, parameter.deviation());
          double moved = before.parameters[j] + Vectors.clamp(move[j], -longest, longest);
          fit.parameters[j] = (float) Vectors.clamp(moved, parameter.low(), parameter.high());
          move[j] = fit.parameters[j] - before.parameters[j];
        }
      }
      for (int j = 0; j < fit.baseline.length; j++) {
        fit.baseline[j] = before.baseline[j] + move[FIRST_BASELINE + j];
      }
      for (int j = 0; j < rank; j++) {
        fit.scores[j] = before.scores[j] + move[firstScore + j];
      }
      evaluate(fit);
      double reached = misfit(fit, outlier);
      if (reached < misfit) {
        fit.progress = misfit - reached;
        return reached;
      }
    }
    fit.copy(before);
    fit.progress = 0;
    evaluate(fit);
    return misfit(fit, outlier);
  }

  /** Sets each freedom to the size of its unknowns over the number that the data determine. */
  private void adapt(Fit fit) {
    int firstBump = FIRST_BASELINE + Grid.FIRST_BUMP;
    double slopes = determined(FIRST_BASELINE + 1, firstBump);
    double bumps = determined(firstBump, firstScore);
    double scores = 0;
    for (int j = firstScore; j < size; j++) {
      // Components hardly overlap, so that a pivot tells nearly all about its own.
      scores += 1 - priorPrecision[j] / square(normal.rows[j][j]);
    }
    float height = observation.height;
    double slope = spread(FIRST_BASELINE + 1, firstBump, slopes) / height;
    fit.bumpFreedom =
        (float) Vectors.clamp(spread(firstBump, firstScore, bumps) / height, LEAST_FREEDOM, 5);
    fit.slopeFreedom =
        (float) Vectors.clamp(slope, Math.max(LEAST_FREEDOM, fit.bumpFreedom / 2), 100);
    fit.chemistryFreedom =
        (float) Vectors.clamp(spread(firstScore, size, scores), LEAST_CHEMISTRY, MOST_CHEMISTRY);
    double used = model.parameters(fit.scatterer).size() + slopes + bumps + scores;
    adaptMismatch(fit, (float) (bins / Math.max(bins - used, 0.2 * bins)));
  }

  private double determined(int from, int to) {
    double count = 0;
    for (int j = from; j < to; j++) {
      Arrays.fill(move, 0, j, 0);
      move[j] = 1;
      count += 1 - priorPrecision[j] * normal.variance(move, j + 1);
    }
    return count;
  }

  private double spread(int from, int to, double determined) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += square(departure[j]);
    }
    return Math.sqrt(sum / Math.max(determined, 0.05));
  }

  /** A step of Fisher scoring on the variance that all bins share. */
  private void adaptMismatch(Fit fit, float inflation) {
    float floor = square(fit.mismatch * observation.height);
    float excess = 0;
    float information = 0;
    for (int bin = 0; bin < bins; bin++) {
      float squared = precision[bin] * square(residual[bin]);
      float share = floor * precision[bin];
      excess += share * (inflation * (squared < OUTLIER ? squared : OUTLIER) - 1);
      information += share * share;
    }
    double mismatch = fit.mismatch * Math.sqrt(Math.max(1 + excess / information, 0.04));
    fit.mismatch = (float) Vectors.clamp(mismatch, LEAST_MISMATCH, 2);
  }

  /**
   * The variance, at the last step, of a weighted sum of the parameters and the scores.
   *
   * @param ofScores empty if the scores do not count
   */
  double variance(float[] ofParameters, float[] ofScores) {
    Arrays.fill(move, 0);
    System.arraycopy(ofParameters, 0, move, 0, ofParameters.length);
    int scores = Math.min(rank, ofScores.length);
    System.arraycopy(ofScores, 0, move, firstScore, scores);
    return normal.variance(move, scores == 0 ? ofParameters.length : size);
  }

  /** The covariance of the scores at the last step, as a lower triangle. */
  float[][] scoreCovariance() {
    float[][] roots = new float[size][rank];
    for (int j = 0; j < rank; j++) {
      Arrays.fill(move, 0);
      move[firstScore + j] = 1;
      normal.whiten(move, firstScore + j + 1);
      for (int i = 0; i <= firstScore + j; i++) {
        roots[i][j] = move[i];
      }
    }
    Cholesky sum = new Cholesky(rank);
    sum.clear(rank);
    sum.addSquares(roots, size);
    return sum.rows;
  }

  private static float square(float value) {
    return value * value;
  }
}
