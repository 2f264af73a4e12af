package org.miej.correct.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.scatter.exact.prior.ErrorBars;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.optics.Instrument;

/**
 * All that the workers of a run share. Immutable.
 *
 * @param strategy of the exact fit, around the reference
 * @param asked whether the user gave a reference or a prior, so that every spectrum is fitted
 * @param materials those that a spectrum may be named as; null if the reference is given
 */
public record FitSetup(
    Instrument instrument,
    NetworkInput input,
    Strategy strategy,
    boolean asked,
    @Nullable MaterialModels materials,
    boolean withSpectra,
    boolean withMaps) {
  public Model model() {
    return strategy.model();
  }

  /** The same with every output. */
  public FitSetup whole() {
    return new FitSetup(instrument, input, strategy, asked, materials, true, true);
  }

  public List<MapSpec> maps() {
    List<MapSpec> maps = new ArrayList<>(withMaps ? Estimates.MAPS : List.of());
    if (withSpectra) {
      maps.addAll(
          List.of(MapSpec.SCALE, MapSpec.RMSE, MapSpec.ITERATIONS, ErrorBars.EXPECTED_ERROR));
    }
    if (withSpectra && materials != null) {
      maps.add(MapSpec.MATERIAL);
    }
    return List.copyOf(maps);
  }

  /** Takes back the physical maps of a spectrum that is not trusted. */
  public void dropMaps(Block block, int spectrum) {
    for (int i = 0; withMaps && i < Estimates.MAPS.size(); i++) {
      block.map(Estimates.MAPS.get(i))[spectrum] = Double.NaN;
    }
  }
}
