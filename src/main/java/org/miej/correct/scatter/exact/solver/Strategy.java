package org.miej.correct.scatter.exact.solver;

import org.miej.correct.scatter.exact.Tuning;
import org.miej.correct.scatter.exact.prior.Model;

/**
 * All that the threads of an {@link ExactFit} share. Immutable.
 *
 * @param approach the cheap design on which a fit takes its first steps
 * @param finish the design on which it is refined
 */
public record Strategy(Design approach, Design finish, int mostSteps) {
  public static Strategy of(Model model, int mostSteps) {
    return new Strategy(
        Design.coarse(model, Tuning.COARSE_RANK), Design.fine(model, Tuning.FINE_RANK), mostSteps);
  }

  /** The same, but it ends with every component. */
  Strategy complete() {
    return new Strategy(approach, finish.complete(), mostSteps);
  }

  public Model model() {
    return finish.model;
  }
}
