package org.miej.correct.fit;

import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.name.LibrarySearch;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.exact.solver.ExactFit;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.Answer.Fact;
import org.miej.correct.scatter.learnt.ScatterNetwork;

/**
 * Corrects each spectrum of a block by itself: by the network's curves, or by the exact model's
 * where that explains the spectrum, agrees with the network, and expects the smaller error.
 */
public final class FitWorker implements Corrector.Worker {
  /** For a spectrum that has no name yet, so many of the likeliest materials may start a fit. */
  private static final int MATERIALS_TRIED = 3;

  private final FitSetup setup;
  private final ScatterNetwork network;
  private final Curves curves;
  private final LastSteps lastSteps;
  private final ExactEstimator aroundReference;
  private final @Nullable ExactEstimator[] aroundMaterials;

  public FitWorker(FitSetup setup) {
    this.setup = setup;
    network = new ScatterNetwork(setup.input());
    curves = new Curves(setup.model().basis.wavenumbers.length);
    lastSteps = new LastSteps(setup);
    aroundReference = new ExactEstimator(setup, setup.strategy());
    MaterialModels materials = setup.materials();
    aroundMaterials =
        new ExactEstimator[materials == null ? 0 : materials.library.materials().size()];
  }

  @Override
  public void correct(Block block) {
    for (int first = 0; first < block.count(); first += ScatterNetwork.BATCH) {
      int count = Math.min(ScatterNetwork.BATCH, block.count() - first);
      for (int i = 0; i < count; i++) {
        network.load(i, block.measured(first + i));
      }
      network.run(count);
      for (int i = 0; i < count; i++) {
        lastSteps.diagnostics.clear();
        correct(block, first + i, network.answer(i));
      }
    }
  }

  /** For a pixel that holds its neighbours' light too, in a way that no model describes. */
  public void correctUnexplained(Block block, int spectrum, boolean crowded) {
    lastSteps.diagnostics.clear();
    lastSteps.diagnostics.crowded = crowded;
    lastSteps.diagnostics.missedShare = 1;
    correct(block, spectrum, network.ask(block.measured(spectrum)));
  }

  private void correct(Block block, int spectrum, Answer answer) {
    double[] measured = block.measured(spectrum);
    Diagnostics diagnostics = lastSteps.diagnostics;
    diagnostics.unlikeOdds = answer.get(Fact.UNLIKE_ODDS);
    diagnostics.saturatedOdds = answer.get(Fact.SATURATED_ODDS);
    diagnostics.wetOdds = answer.get(Fact.WET_ODDS);
    diagnostics.expectedError = answer.get(Fact.EXPECTED_ERROR);
    answer.sample(curves);
    lastSteps.undo(curves, measured);
    if (!((setup.asked() || ExactFit.mayHold(answer)) && tryExact(block, spectrum, answer))) {
      if (setup.withMaps()) {
        Estimates.write(answer, block, spectrum);
      }
      if (setup.withSpectra()) {
        block.map(MapSpec.ITERATIONS)[spectrum] = 0;
      }
    }
    lastSteps.write(block, spectrum);
  }

  /** Around the materials that the network's result resembles, or else around the reference. */
  private boolean tryExact(Block block, int spectrum, Answer answer) {
    lastSteps.remember();
    LibrarySearch search = lastSteps.search;
    MaterialModels materials = setup.materials();
    if (search == null || materials == null) {
      return keeps(aroundReference, block, spectrum, answer);
    }
    boolean triedReference = false;
    for (int rank = 0; rank < Math.min(MATERIALS_TRIED, aroundMaterials.length); rank++) {
      int place = search.ranked(rank);
      boolean solid = materials.isSolid(place);
      if (search.allows(place) && (solid || !triedReference)) {
        triedReference |= !solid;
        if (keeps(solid ? around(place, materials) : aroundReference, block, spectrum, answer)) {
          return true;
        }
      }
    }
    return false;
  }

  private ExactEstimator around(int place, MaterialModels materials) {
    ExactEstimator exact = aroundMaterials[place];
    if (exact == null) {
      exact = new ExactEstimator(setup, materials.strategy(place));
      aroundMaterials[place] = exact;
    }
    return exact;
  }

  private boolean keeps(ExactEstimator exact, Block block, int spectrum, Answer answer) {
    if (!exact.explains(block.measured(spectrum), answer)) {
      return false;
    }
    double error = exact.undo(lastSteps, block.measured(spectrum));
    double networkError = lastSteps.diagnostics.expectedError;
    if (!(error < networkError && exact.agrees(lastSteps, networkError))) {
      lastSteps.undo(curves, block.measured(spectrum));
      return false;
    }
    lastSteps.diagnostics.expectedError = exact.errorEverywhere(lastSteps);
    exact.write(lastSteps, block, spectrum);
    return true;
  }
}
