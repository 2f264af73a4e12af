package org.miej.correct.fit;

import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.name.LibrarySearch;
import org.miej.correct.name.MaterialLibrary;
import org.miej.correct.scatter.Unscattered;
import org.miej.correct.scatter.exact.ExactFit;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;
import org.miej.correct.scatter.learnt.AnswerStack;
import org.miej.correct.scatter.learnt.ScatterNetwork;

/**
 * Corrects each spectrum of a block by itself: by the network's curves, or by the exact model's
 * where that explains the spectrum, agrees with the network, and expects the smaller error.
 */
final class FitWorker implements Corrector.Worker {
  /** For a spectrum that has no name yet, so many of the likeliest materials may start a fit. */
  private static final int MATERIALS_TRIED = 3;

  final LastSteps lastSteps;
  private final ScatterNetwork network;
  private final FitSetup setup;
  private final ExactEstimator aroundReference;
  private final @Nullable ExactEstimator[] aroundSolids;

  FitWorker(FitSetup setup) {
    this.setup = setup;
    network = new ScatterNetwork(setup.input());
    lastSteps = new LastSteps(setup);
    aroundReference = new ExactEstimator(setup.model(), lastSteps);
    MaterialLibrary library = setup.library();
    aroundSolids = new ExactEstimator[library == null ? 0 : library.materials().size()];
  }

  @Override
  public void correct(Block block) {
    Answer[] answers = network.ask(block.allMeasured(), block.count());
    for (int from = 0; from < block.count(); from += AnswerStack.SIZE) {
      int count = Math.min(AnswerStack.SIZE, block.count() - from);
      Unscattered[] undone = lastSteps.undoAll(answers, block.allMeasured(), from, count);
      for (int i = 0; i < count; i++) {
        lastSteps.diagnostics.clear();
        lastSteps.take(answers[from + i], undone[i], block.measured(from + i));
        improveAndWrite(block, from + i, answers[from + i], true);
      }
    }
  }

  /**
   * One spectrum alone. It adds to the diagnostics that the last steps hold.
   *
   * @param mixed whether it holds its neighbours' light, which no exact shape explains
   */
  void correct(Block block, int spectrum, boolean mixed) {
    Answer answer = network.ask(block.measured(spectrum));
    lastSteps.undo(answer, block.measured(spectrum));
    improveAndWrite(block, spectrum, answer, !mixed);
  }

  private void improveAndWrite(Block block, int spectrum, Answer answer, boolean mayBeExact) {
    double[] measured = block.measured(spectrum);
    Diagnostics diagnostics = lastSteps.diagnostics;
    diagnostics.unlikeOdds = answer.get(Fact.UNLIKE_ODDS);
    diagnostics.saturatedOdds = answer.get(Fact.SATURATED_ODDS);
    diagnostics.wetOdds = answer.get(Fact.WET_ODDS);

    ExactEstimator better =
        mayBeExact && (setup.asked() || ExactFit.mayHold(answer)) ? better(measured, answer) : null;
    if (better != null) {
      diagnostics.expectedError = better.expectedError(true);
      better.write(setup, block, spectrum);
    } else {
      if (setup.withMaps()) {
        Estimates.write(answer, block, spectrum);
      }
      if (setup.withSpectra()) {
        block.map(MapSpec.ITERATIONS)[spectrum] = 0;
      }
    }
    lastSteps.write(block, spectrum);
  }

  /**
   * Tries around the materials that the network's result resembles, or else around the reference.
   */
  private @Nullable ExactEstimator better(double[] measured, Answer answer) {
    LibrarySearch search = lastSteps.search;
    if (search == null) {
      return keeps(aroundReference, measured, answer) ? aroundReference : null;
    }
    lastSteps.search(measured);
    boolean triedReference = false;
    for (int rank = 0; rank < MATERIALS_TRIED && search.modelled(rank) >= 0; rank++) {
      int place = search.modelled(rank);
      boolean solid = search.isSolid(place);
      if (search.allows(place) && (solid || !triedReference)) {
        triedReference |= !solid;
        ExactEstimator estimator = solid ? aroundSolid(place) : aroundReference;
        if (keeps(estimator, measured, answer)) {
          return estimator;
        }
      }
    }
    return null;
  }

  private ExactEstimator aroundSolid(int place) {
    ExactEstimator estimator = aroundSolids[place];
    if (estimator == null) {
      estimator = new ExactEstimator(setup.solids().apply(place), lastSteps);
      aroundSolids[place] = estimator;
    }
    return estimator;
  }

  private static boolean keeps(ExactEstimator estimator, double[] measured, Answer answer) {
    return estimator.exact.explains(measured, answer) && estimator.overrules(measured, true);
  }
}
