package org.miej.run.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.Reason;
import org.miej.option.Option;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.spectra.Cube;
import org.miej.spectra.Monitor;

/**
 * Corrects by curves that are the pixel's number, and gives it the reason that a test asks for. It
 * has a fitted model, and so a residual, for just one pixel.
 */
public record CurveMethod(IntFunction<Reason> reasonOf, int fittedPixel, int tileSide)
    implements Method, Corrector {

  public Plan plan(Cube cube) {
    return new Plan(new Job(cube, Scenes.quick("mask", "none")), this, Monitor.SILENT);
  }

  @Override
  public String name() {
    return "curves";
  }

  @Override
  public String summary() {
    return "Corrects by made-up curves.";
  }

  @Override
  public List<String> citations() {
    return List.of();
  }

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Corrector prepare(Problem problem) {
    return this;
  }

  @Override
  public List<MapSpec> maps() {
    return List.of(MapSpec.RMSE);
  }

  @Override
  public Worker newWorker() {
    return block -> {
      for (int i = 0; i < block.count(); i++) {
        int pixel = block.pixel(i);
        double[] measured = block.measured(i);
        Arrays.setAll(block.corrected(i), band -> 2 * (measured[band] - pixel));
        block.setReason(i, reasonOf.apply(pixel));
        if (block.wantsResiduals()) {
          Arrays.fill(block.baseline(i), pixel);
          Arrays.fill(block.gain(i), 2);
          Arrays.fill(block.turn(i), 0);
          if (pixel == fittedPixel) {
            Arrays.fill(block.residual(i), 0.5);
          }
        }
      }
    };
  }
}
