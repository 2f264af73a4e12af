package org.miej.correct.fit;

import java.util.Arrays;

/**
 * Finds the best explanation of one spectrum at a time. Candidates from the dictionaries race on
 * wide bins and few components, and the winner is refined. It belongs to one thread.
 */
final class Search {
  private static final int FINAL_STEPS = 4;

  /** A candidate that trails by this much, beside what it has left to gain, is dropped. */
  private static final double HOPELESS = 10;

  private static final double HOPE = 2;

  /** Starts whose log sizes differ by more may lead to different solutions. */
  private static final double OTHER_SIZE = 0.25;

  /** A scatterer with more than this share of the image is always tried. */
  private static final double COMMON = 0.25;

  /** Any other start is tried only if its match trails the best by less than this. */
  private static final double UNLIKELY = 3;

  /** A fit with so many times the freedom of most is raced against every start. */
  private static final double UNUSUAL = 2;

  private static final double SLIGHT_BUMPS = 0.01;

  final Observation observation;

  /** The solver that took the last step. */
  final Solver fine;

  /** The candidates of the last spectrum, as the race left them. */
  final Fit[] candidates;

  int count;
  int steps;

  private final Strategy strategy;
  private final Model model;
  private final Solver coarse;
  private final Dictionary.Matcher[] matchers;
  private final Fit winner;

  Search(Strategy strategy) {
    this.strategy = strategy;
    model = strategy.model();
    observation = new Observation(model.basis);
    fine = new Solver(strategy.finish());
    coarse = new Solver(strategy.race());
    matchers =
        strategy.dictionaries().stream()
            .map(d -> d.new Matcher())
            .toArray(Dictionary.Matcher[]::new);
    candidates = new Fit[(model.scatterers.size() + 1) * matchers.length];
    Arrays.setAll(candidates, i -> new Fit(model.basis));
    winner = new Fit(model.basis);
  }

  /** The best fit, which stays valid until the next call. */
  Fit fit(double[] measured) {
    observation.load(measured);
    coarse.posterior.load(observation);
    count = 0;
    steps = 0;
    nominate(matchers[0]);
    int favourites = model.prior.spectra() == 0 ? count : moveFavouritesForward();
    int nominated = count;
    count = favourites;
    race();
    if (model.prior.spectra() == 0 || isUnusual(best())) {
      count = nominated;
      nominate(matchers[1]);
      race();
    }
    winner.copy(best());
    fine.posterior.load(observation);
    steps +=
        fine.improve(
            winner, Math.min(FINAL_STEPS, strategy.mostSteps()), strategy.finishTolerance());
    return winner;
  }

  /** Adds starts; until its first step, what remains of a candidate is the cost of its match. */
  private void nominate(Dictionary.Matcher matcher) {
    matcher.load(coarse.posterior);
    for (int scatterer = 0; scatterer < model.scatterers.size(); scatterer++) {
      double penalty = model.penalty(scatterer, matcher.bumpFreedom());
      Fit first = enter(matcher, matcher.match(scatterer) + penalty);
      if (scatterer == Model.SPHERE) {
        double logSize = model.scatterers.get(scatterer).logSize(first.parameters);
        enter(matcher, matcher.matchAwayFrom(logSize, OTHER_SIZE) + penalty);
      }
    }
  }

  private Fit enter(Dictionary.Matcher matcher, double cost) {
    Fit fit = candidates[count++];
    matcher.start(fit);
    fit.remaining = cost;
    return fit;
  }

  /** Favours each common scatterer, and any start that matches nearly as well; returns how many. */
  private int moveFavouritesForward() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, candidates[i].remaining);
    }
    int favourites = 0;
    int last = -1;
    for (int i = 0; i < count; i++) {
      Fit fit = candidates[i];
      boolean common =
          fit.scatterer != last && model.prior.kinds().get(fit.scatterer).share() > COMMON;
      last = fit.scatterer;
      if (common || !(fit.remaining > least + UNLIKELY)) {
        candidates[i] = candidates[favourites];
        candidates[favourites++] = fit;
      }
    }
    return favourites;
  }

  /** Every candidate takes two steps, and goes on for as long as it may still win. */
  private void race() {
    int most = strategy.mostSteps();
    double tolerance = strategy.tolerance();
    for (int taken = 0; taken < most; taken += 2) {
      double bar = best().cost + HOPELESS;
      for (int i = 0; i < count; i++) {
        Fit fit = candidates[i];
        if (fit.cost == Double.POSITIVE_INFINITY
            || (fit.remaining > tolerance && fit.cost - HOPE * fit.remaining < bar)) {
          steps += coarse.improve(fit, Math.min(2, most - taken), tolerance);
        }
      }
    }
  }

  /** Whether a fit needs so much more freedom than the image's others that it may be wrong. */
  private boolean isUnusual(Fit fit) {
    Freedom high = model.prior.high();
    return !(fit.mismatch < UNUSUAL * high.mismatch()
        && fit.bumpFreedom < UNUSUAL * Math.max(high.bump(), SLIGHT_BUMPS)
        && fit.chemistryFreedom < UNUSUAL * high.chemistry());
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
