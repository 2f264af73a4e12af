package org.miej.correct.fit;

import java.util.Arrays;
import java.util.List;
import org.miej.correct.Problem;

/**
 * How hard a {@link Search} looks, and all that its threads share. Immutable.
 *
 * @param race the cheap design on which candidates compete
 * @param finish the design on which the winner is refined
 * @param dictionaries the first for the typical baseline, the second for the opposite
 * @param tolerance a candidate is done when it has less than this left to gain
 * @param finishTolerance the same for the winner
 * @param mostSteps for any one candidate
 */
record Strategy(
    Design race,
    Design finish,
    List<Dictionary> dictionaries,
    double tolerance,
    double finishTolerance,
    int mostSteps) {

  private static final int GENERAL_RANK = 36;
  private static final double GENERAL_TOLERANCE = 3;
  private static final int LEARNT_RANK = 14;
  private static final int LEARNT_FINISH_RANK = 68;
  private static final double LEARNT_TOLERANCE = 8;
  private static final double LEARNT_FINISH_TOLERANCE = 80;

  private static final double FIRST_MISMATCH = 0.01;

  /** Halfway, on a logarithmic scale, from a stiff baseline to a free one. */
  private static final double HALF_FREE = 0.04;

  /** A learnt prior has few strong components and points to the right start, which saves work. */
  static Strategy of(Model model, Problem.Host host, int mostSteps) {
    boolean learnt = model.prior.spectra() > 0;
    Design race = Design.coarse(model, learnt ? LEARNT_RANK : GENERAL_RANK);
    Freedom typical = model.prior.typical();
    Freedom[] freedoms = {
      new Freedom(
          Math.max(typical.mismatch(), FIRST_MISMATCH),
          typical.slope(),
          typical.bump(),
          typical.chemistry()),
      typical.bump() < HALF_FREE ? Freedom.FREE : Freedom.STIFF
    };
    Dictionary[] dictionaries = new Dictionary[freedoms.length];
    host.inParallel(freedoms.length, i -> dictionaries[i] = new Dictionary(race, freedoms[i]));
    return new Strategy(
        race,
        Design.fine(model, learnt ? LEARNT_FINISH_RANK : model.components.count),
        Arrays.asList(dictionaries),
        learnt ? LEARNT_TOLERANCE : GENERAL_TOLERANCE,
        learnt ? LEARNT_FINISH_TOLERANCE : GENERAL_TOLERANCE,
        mostSteps);
  }

  Model model() {
    return race.model;
  }
}
