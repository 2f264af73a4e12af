package org.miej.correct.scatter.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.miej.correct.basis.Prior;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.correct.scatter.learnt.ScatterNetwork;
import org.miej.numerics.Doubles;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;

/**
 * Moves the prior toward what a sample of the image shows, by a few rounds of expectation and
 * maximisation (Dempster, Laird and Rubin 1977). Sums are taken in the sample's order, so that the
 * result does not depend on the threads.
 */
public final class PriorLearner {
  /** About as many spectra as the chemistry has coefficients. */
  public static final int SAMPLE = 96;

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
  private final double[][] sample;
  private final @Nullable Expectation[] expectations;

  private PriorLearner(Model general, double[][] sample) {
    this.general = general;
    this.sample = sample;
    expectations = new Expectation[sample.length];
  }

  /** The model with a learnt prior, or as it was if too few spectra can be fitted. */
  public static Model learn(
      Model general, double[][] sample, NetworkInput input, Parallel threads) {
    return sample.length < FEWEST_TO_LEARN
        ? general
        : new PriorLearner(general, sample).learn(input, threads);
  }

  private Model learn(NetworkInput input, Parallel threads) {
    Answer[] answers = new ScatterNetwork(input).ask(sample, sample.length);
    Model model = general.with(Prior.withBroadBands(general.basis), general.kinds, general.source);
    for (int round = 0; round < EM_ROUNDS; round++) {
      expect(model, answers, threads);
      List<Expectation> fitted = Arrays.stream(expectations).filter(Objects::nonNull).toList();
      if (fitted.size() < FEWEST_TO_LEARN) {
        break;
      }
      model = maximise(model, fitted);
    }
    return model.learntFrom() > 0 ? model : general;
  }

  /** The first round finds the spectra that the model explains, and later ones go on with those. */
  private void expect(Model model, Answer[] answers, Parallel threads) {
    Design design = Design.complete(model.chemistry);
    threads.inParallel(
        TASKS,
        task -> {
          ExactFit exact = new ExactFit(model, design);
          for (int i = task; i < sample.length; i += TASKS) {
            Expectation last = expectations[i];
            boolean found =
                model.learntFrom() == 0
                    ? exact.explains(sample[i], answers[i])
                    : last != null && refit(model, exact, sample[i], last);
            expectations[i] = found ? expectation(model, exact) : null;
          }
        });
  }

  private static boolean refit(Model model, ExactFit exact, double[] measured, Expectation last) {
    Fit fit = exact.fit;
    fit.copy(last.fit);
    fit.kind = model.kind(last.fit.scatterer()::equals);
    fit.chemistryDeviation = RESTART_DEVIATION;
    model.chemistry.toScores(last.coefficients, fit.scores);
    exact.observation.load(measured);
    exact.fine.posterior.load(exact.observation);
    exact.fine.improve(fit, STEPS_A_ROUND);
    return Double.isFinite(fit.cost);
  }

  private static Expectation expectation(Model model, ExactFit exact) {
    Fit fit = new Fit(model);
    fit.copy(exact.fit);
    float[] coefficients = new float[model.chemistry.count];
    model.chemistry.toCoefficients(fit.scores, coefficients);
    double[] variances = new double[Scatterer.MOST_PARAMETERS];
    for (int j = 0; j < variances.length; j++) {
      float[] one = new float[j + 1];
      one[j] = 1;
      variances[j] = exact.variance(one, Scatterer.NO_SLOPES);
    }
    return new Expectation(fit, coefficients, exact.fine.scoreCovariance(), variances);
  }

  private Model maximise(Model model, List<Expectation> fitted) {
    int size = model.chemistry.count;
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
    float[][] sum = model.chemistry.toCovariance(posteriorCovariance);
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
        covariance[i][j] = sum[i][j] + generalShare * general.chemistry.covariance[i][j];
        covariance[j][i] = covariance[i][j];
      }
    }

    return general.with(
        new Prior(general.basis, Doubles.of(mean), covariance),
        general.kinds.stream().map(kind -> kind(kind, fitted)).toList(),
        PriorFile.Source.of(fitted.stream().map(Expectation::fit).toList()));
  }

  private static Model.Kind kind(Model.Kind before, List<Expectation> fitted) {
    List<Expectation> own =
        fitted.stream().filter(one -> one.fit.scatterer().equals(before.scatterer())).toList();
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
    return new Model.Kind(before.scatterer(), share, List.copyOf(parameters));
  }
}
