package org.miej.correct.scatter.exact.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Problem;
import org.miej.correct.scatter.exact.prior.Hyperparameters;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.prior.Prior;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.correct.scatter.learnt.ScatterNetwork;
import org.miej.numerics.Vectors;
import org.miej.spectra.Numbers;

/**
 * Moves the prior toward what a sample of the image shows, by a few rounds of expectation and
 * maximisation (Dempster, Laird and Rubin 1977). Sums are taken in the sample's order, so that the
 * result does not depend on the threads.
 */
public final class PriorLearner {
  /** About as many spectra as the chemistry has coefficients. */
  private static final int LEARNING_SAMPLE = 96;

  /** Fewer spectra say too little about their spread. */
  public static final int FEWEST_TO_LEARN = 8;

  /** Further rounds learn the model's errors as chemistry. */
  private static final int EM_ROUNDS = 4;

  /** Each fit starts from the last round's. */
  private static final int STEPS_A_ROUND = 2;

  /** What remains of the general prior, so that a rare spectrum can still depart from the rest. */
  private static final double GENERAL_SHARE = 0.005;

  /** The posterior covariance fades slowly under plain EM; this hastens it. */
  private static final double POSTERIOR_SHARE = 0.8;

  /** The new prior should fit, so the chemistry's deviation starts near 1. */
  private static final float RESTART_DEVIATION = 1.1f;

  /** The general prior on a scatterer's parameters counts as so many spectra. */
  private static final double PARAMETER_WEIGHT = 4;

  /** No learnt parameter is surer than this: the next image has other cells. */
  private static final double LEAST_DEVIATION = 0.3;


  private static final int TASKS = 8;

  /**
   * What the E step finds for one spectrum.
   *
   * @param posteriorCovariance the covariance of its scores, as a lower triangle
   */
  private record Expectation(
      Fit fit, float[] coefficients, float[][] posteriorCovariance, double[] variances) {}

  private final Model general;
  private final NetworkInput input;
  private final double[][] sample;
  private final int mostSteps;
  private final @Nullable Expectation[] expectations;

  private PriorLearner(Model general, NetworkInput input, double[][] sample, int mostSteps) {
    this.input = input;
    this.general = general;
    this.sample = sample;
    this.mostSteps = mostSteps;
    expectations = new Expectation[sample.length];
  }

  /** The model with a learnt prior, or as it was if too few spectra can be fitted. */
  public static Model learn(Model general, NetworkInput input, Problem.Host host, int mostSteps) {
    double[][] sample = host.sample(LEARNING_SAMPLE);
    return sample.length < FEWEST_TO_LEARN
        ? general
        : new PriorLearner(general, input, sample, mostSteps).learn(host);
  }

  private Model learn(Problem.Host host) {
    Model start = general.with(general.prior.withBroadBands(general.basis));
    Strategy strategy = Strategy.of(start, mostSteps).complete();
    host.inParallel(TASKS, task -> search(strategy, task));
    Model model = start;
    for (int round = 1; round <= EM_ROUNDS; round++) {
      List<Expectation> fitted = new ArrayList<>();
      for (Expectation expectation : expectations) {
        if (expectation != null) {
          fitted.add(expectation);
        }
      }
      if (fitted.size() < FEWEST_TO_LEARN) {
        break;
      }
      Model next = model.with(maximise(model, fitted));
      if (round < EM_ROUNDS) {
        Design design = Design.fine(next, next.components.count);
        host.inParallel(TASKS, task -> refit(design, task));
      }
      model = next;
    }
    return model.prior.spectra() > 0 ? model : general;
  }

  private void search(Strategy strategy, int task) {
    ScatterNetwork network = new ScatterNetwork(input);
    ExactFit exact = new ExactFit(strategy);
    for (int i = task; i < sample.length; i += TASKS) {
      if (exact.explains(sample[i], network.ask(sample[i]))) {
        Fit fit = new Fit(general.basis);
        fit.copy(exact.fit);
        expectations[i] = expectation(strategy.model(), fit, exact.fine);
      }
    }
  }

  private void refit(Design design, int task) {
    Model model = design.model;
    Observation observation = new Observation(model.basis);
    Solver solver = new Solver(design);
    for (int i = task; i < sample.length; i += TASKS) {
      Expectation last = expectations[i];
      if (last != null) {
        observation.load(sample[i]);
        solver.posterior.load(observation);
        model.components.toScores(last.coefficients, last.fit.scores);
        last.fit.chemistryDeviation = RESTART_DEVIATION;
        solver.improve(last.fit, STEPS_A_ROUND, Solver.TOLERANCE);
        expectations[i] =
            Double.isFinite(last.fit.cost) ? expectation(model, last.fit, solver) : null;
      }
    }
  }

  private static Expectation expectation(Model model, Fit fit, Solver solver) {
    float[] coefficients = new float[model.components.count];
    model.components.toCoefficients(fit.scores, coefficients);
    double[] variances = new double[Scatterer.MOST_PARAMETERS];
    for (int j = 0; j < variances.length; j++) {
      float[] one = new float[j + 1];
      one[j] = 1;
      variances[j] = solver.variance(one, new float[0]);
    }
    return new Expectation(fit, coefficients, solver.scoreCovariance(), variances);
  }

  private Prior maximise(Model model, List<Expectation> fitted) {
    int size = model.components.count;
    int count = fitted.size();
    float[] mean = new float[size];
    float[][] posteriorCovariance = new float[size][size];
    for (Expectation expectation : fitted) {
      Vectors.add(mean, size, 1f / count, expectation.coefficients);
      for (int i = 0; i < size; i++) {
        Vectors.add(
            posteriorCovariance[i],
            i + 1,
            (float) POSTERIOR_SHARE / count,
            expectation.posteriorCovariance[i]);
      }
    }
    float[][] sum = model.components.toCovariance(posteriorCovariance);
    for (Expectation expectation : fitted) {
      float[] departure = expectation.coefficients.clone();
      Vectors.add(departure, size, -1, mean);
      for (int i = 0; i < size; i++) {
        Vectors.add(sum[i], size, departure[i] / count, departure);
      }
    }
    double generalShare = GENERAL_SHARE + 0.5 / count;
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = sum[i][j] + generalShare * general.prior.covariance()[i][j];
        covariance[j][i] = covariance[i][j];
      }
    }
    double[] means = new double[size];
    Arrays.setAll(means, i -> mean[i]);
    List<Prior.Occurrence> kinds = new ArrayList<>();
    for (int scatterer = 0; scatterer < general.scatterers.size(); scatterer++) {
      kinds.add(kind(scatterer, fitted));
    }
    List<Fit> fits = fitted.stream().map(Expectation::fit).toList();
    return new Prior(
        means, covariance, List.copyOf(kinds), quantile(fits, 0.5), quantile(fits, 0.9), count);
  }

  private static Hyperparameters quantile(List<Fit> fits, double share) {
    ToDoubleFunction<ToDoubleFunction<Fit>> of =
        value -> Numbers.quantile(fits.stream().mapToDouble(value).toArray(), share);
    return new Hyperparameters(
        of.applyAsDouble(fit -> fit.mismatch),
        of.applyAsDouble(fit -> fit.polynomialDeviation),
        of.applyAsDouble(fit -> fit.bumpDeviation),
        of.applyAsDouble(fit -> fit.chemistryDeviation));
  }

  private Prior.Occurrence kind(int scatterer, List<Expectation> fitted) {
    Prior.Occurrence before = general.prior.kinds().get(scatterer);
    List<Expectation> own =
        fitted.stream().filter(expectation -> expectation.fit.scatterer == scatterer).toList();
    double weight = PARAMETER_WEIGHT + own.size();
    List<Parameter> parameters = new ArrayList<>();
    for (int j = 0; j < before.parameters().size(); j++) {
      Parameter old = before.parameters().get(j);
      double mean = PARAMETER_WEIGHT * old.mean() / weight;
      for (Expectation expectation : own) {
        mean += expectation.fit.parameters[j] / weight;
      }
      double squares = PARAMETER_WEIGHT * old.deviation() * old.deviation();
      for (Expectation expectation : own) {
        squares += Math.pow(expectation.fit.parameters[j] - mean, 2) + expectation.variances[j];
      }
      double deviation =
          Vectors.clamp(Math.sqrt(squares / weight), LEAST_DEVIATION, old.deviation());
      parameters.add(new Parameter(mean, deviation, old.low(), old.high()));
    }
    double share = (before.share() + own.size()) / (1 + fitted.size());
    return new Prior.Occurrence(share, List.copyOf(parameters));
  }
}
