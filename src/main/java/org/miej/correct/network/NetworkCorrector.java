package org.miej.correct.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.correct.Status;
import org.miej.correct.network.Restoration.Restored;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;

/** A model made ready for one axis. */
final class NetworkCorrector implements Corrector {
  private static final int STARTS_FOR_MAPS = 3;

  /** The least light that the network can tell from none. */
  private static final double DARKEST = 0.01;

  private static final MapSpec NOVELTY =
      new MapSpec("novelty", "", "Size of the bands unlike the model's material, over all bands");

  private final TrainedModel model;
  private final Axis axis;
  private final @Nullable ShapeFit shapeFit;
  private final int starts;
  private final boolean asAbsorbance;

  NetworkCorrector(TrainedModel model, Problem problem) {
    this.model = model;
    axis = problem.axis();
    asAbsorbance = problem.settings().get(Network.AS_ABSORBANCE);
    shapeFit = problem.settings().get(Network.SHAPE) ? new ShapeFit(model, axis) : null;
    starts = problem.settings().get(Network.STARTS).orElse(STARTS_FOR_MAPS);
  }

  @Override
  public List<MapSpec> maps() {
    List<MapSpec> maps = new ArrayList<>(shapeFit == null ? List.of() : ShapeMaps.ALL);
    maps.add(MapSpec.RMSE);
    maps.add(NOVELTY);
    return maps;
  }

  @Override
  public Settled settled() {
    return Settled.NOTHING
        .noting(
            "corrected_quantity", asAbsorbance ? "-log10(1 - true absorption)" : "true absorption")
        .noting("model_material", model.material())
        .withTrainedNa(model.scope().na());
  }

  @Override
  public List<String> warnings() {
    return List.of(
        (asAbsorbance || shapeFit != null
                ? ""
                : "The result is true absorption (0 to 1); for absorbance, set the option 'as-absorbance'. ")
            + "The network learnt from cells of '"
            + model.material()
            + "', and leans to that material's bands. Check any finding with another method.");
  }

  @Override
  public Worker newWorker() {
    Restoration restoration = new Restoration(model.encoderDecoder(), model.scope().axis(), axis);
    return block -> {
      for (int spectrum = 0; spectrum < block.count(); spectrum++) {
        correct(restoration, block, spectrum);
      }
    };
  }

  private void correct(Restoration restoration, Block block, int spectrum) {
    Restored restored = restoration.apply(block.measured(spectrum));
    double[] absorption = restored.absorption();
    Arrays.setAll(
        block.corrected(spectrum),
        i -> asAbsorbance ? -Math.log10(Math.max(1 - absorption[i], DARKEST)) : absorption[i]);
    if (block.wantsResiduals()) {
      System.arraycopy(restored.residual(), 0, block.residual(spectrum), 0, axis.size());
    }
    block.map(MapSpec.RMSE)[spectrum] = Doubles.rms(restored.residual());
    block.map(NOVELTY)[spectrum] = restored.novelty();
    boolean familiar = model.limits().admit(restored);
    if (shapeFit != null) {
      ShapeFit.Ranking shape = shapeFit.fit(block.measured(spectrum), starts);
      ShapeMaps.values(shape).forEach((map, value) -> block.map(map)[spectrum] = value);
      familiar &= shape.familiar();
    }
    if (!familiar) {
      block.setStatus(spectrum, Status.POOR_FIT);
    }
  }
}
