package org.miej.correct.fit;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the best explanation of one spectrum at a time. Candidates from the dictionaries race on
 * the prior's leading components, and the winner is refined on all. It belongs to one thread.
 */
final class Search {
  private static final int FIRST_STEPS = 2;
  private static final int FINAL_STEPS = 3;

  /** A start whose match is worse than the best by this much is not tried. */
  private static final double UNLIKELY = 1000;

  /** A candidate that trails by this much, beside what it still gains in a step, is dropped. */
  private static final double HOPELESS = 30;

  private static final double TOLERANCE = 2;
  private static final double FINAL_TOLERANCE = 2;

  /** Starts whose log sizes differ by more may lead to different solutions. */
  private static final double OTHER_SIZE = 0.25;

  private static final int RACE_RANK = 40;

  final Observation observation;

  /** The solver that took the last step. */
  final Solver fine;

  /** The candidates of the last spectrum, as the race left them. */
  final Fit[] candidates;

  int count;
  int steps;

  private final Model model;
  private final int mostSteps;
  private final Solver coarse;
  private final Dictionary.Matcher[] matchers;
  private final Fit winner;

  /** No candidate takes more than so many steps in the race. */
  Search(Model model, List<Dictionary> dictionaries, int mostSteps) {
    this.model = model;
    this.mostSteps = mostSteps;
    observation = new Observation(model.basis);
    fine = new Solver(model, observation, model.components.count);
    coarse = new Solver(model, observation, Math.min(RACE_RANK, model.components.count));
    matchers = dictionaries.stream().map(d -> d.new Matcher()).toArray(Dictionary.Matcher[]::new);
    candidates = new Fit[model.scatterers.size() * matchers.length * 2];
    Arrays.setAll(candidates, i -> new Fit(model.basis));
    winner = new Fit(model.basis);
  }

  /** The best fit, which stays valid until the next call. */
  Fit fit(double[] measured) {
    observation.load(measured);
    nominate();
    steps = 0;
    for (int i = 0; i < count; i++) {
      steps += coarse.improve(candidates[i], Math.min(FIRST_STEPS, mostSteps), TOLERANCE);
    }
    for (int taken = FIRST_STEPS; taken < mostSteps; taken += 2) {
      double bar = best().cost + HOPELESS;
      for (int i = 0; i < count; i++) {
        Fit fit = candidates[i];
        if (fit.progress > TOLERANCE && fit.cost - 2 * fit.progress < bar) {
          steps += coarse.improve(fit, Math.min(2, mostSteps - taken), TOLERANCE);
        }
      }
    }
    winner.copy(best());
    steps += fine.improve(winner, Math.min(FINAL_STEPS, mostSteps), FINAL_TOLERANCE);
    return winner;
  }

  /** Picks the starts; until its first step, a candidate's progress holds the cost of its match. */
  private void nominate() {
    count = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Dictionary.Matcher matcher : matchers) {
      matcher.load(observation);
      for (int scatterer = 0; scatterer < model.scatterers.size(); scatterer++) {
        double penalty = model.penalty(scatterer, 0);
        double cost = matcher.match(scatterer) + penalty;
        least = Math.min(least, cost);
        Fit first = enter(matcher, cost);
        if (scatterer == Model.SPHERE) {
          double logSize = model.scatterers.get(scatterer).logSize(first.parameters);
          enter(matcher, matcher.matchAwayFrom(logSize, OTHER_SIZE) + penalty);
        }
      }
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      Fit fit = candidates[i];
      if (!(fit.progress > least + UNLIKELY)) {
        candidates[i] = candidates[kept];
        candidates[kept++] = fit;
      }
    }
    count = kept;
  }

  private Fit enter(Dictionary.Matcher matcher, double cost) {
    Fit fit = candidates[count++];
    matcher.start(fit, model);
    fit.progress = cost;
    return fit;
  }

  /** The candidate that leads the race. */
  Fit best() {
    Fit best = candidates[0];
    for (int i = 1; i < count; i++) {
      best = candidates[i].cost < best.cost || Double.isNaN(best.cost) ? candidates[i] : best;
    }
    return best;
  }
}
