package org.miej.correct.scatter.exact.solver;

import org.miej.correct.scatter.exact.prior.Model;

/**
 * All that the threads of an {@link ExactFit} share. Immutable.
 *
 * @param approach the cheap design on which a fit takes its first steps
 * @param finish the design on which it is refined
 */
public record Strategy(Design approach, Design finish, int mostSteps) {
  /** Those steps use so many components of the chemistry; the others count as noise. */
  private static final int COARSE_RANK = 36;

  /** The last steps use so many: finer detail is the measurement's to give. */
  private static final int FINE_RANK = 64;

  public static Strategy of(Model model, int mostSteps) {
    return new Strategy(
        Design.coarse(model, COARSE_RANK), Design.fine(model, FINE_RANK), mostSteps);
  }

  /** The same, but it ends with every component. */
  Strategy complete() {
    return new Strategy(approach, finish.complete(), mostSteps);
  }

  public Model model() {
    return finish.model;
  }
}
