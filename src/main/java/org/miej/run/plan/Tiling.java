package org.miej.run.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.numerics.Parallel;
import org.miej.spectra.CubeInfo;

/** The square tiles of an image, counted from the top left. A stripe is a row of them. */
record Tiling(int width, int height, int side) {
  /** The tiles that the stages ask for, or null if all take each spectrum alone. */
  static @Nullable Tiling of(CubeInfo info, List<Corrector> stages) {
    int[] sides =
        stages.stream().mapToInt(Corrector::tileSide).filter(side -> side > 0).distinct().toArray();
    if (sides.length > 1) {
      throw new IllegalStateException("The stages of a run ask for tiles of different sizes");
    }
    return sides.length == 0 ? null : new Tiling(info.width(), info.height(), sides[0]);
  }

  int columns() {
    return (width - 1) / side + 1;
  }

  int stripePixels() {
    return Math.min(side, height) * width;
  }

  /** The number of a pixel's tile, with the column fastest. */
  int tileOf(int pixel) {
    return pixel / width / side * columns() + pixel % width / side;
  }

  /** The stages as they serve one tile. */
  List<Corrector> fit(List<Corrector> stages, int tile, Parallel threads) {
    return stages.stream().map(stage -> fit(stage, tile, threads)).toList();
  }

  private Corrector fit(Corrector stage, int tile, Parallel threads) {
    try {
      return stage.tileSide() == 0
          ? stage
          : stage.forTile(tile % columns(), tile / columns(), threads);
    } catch (ArithmeticException e) {
      return new Failed(stage.maps(), e);
    }
  }

  /** Marks each pixel of a tile whose numbers failed, so that the others are spared. */
  private record Failed(List<MapSpec> maps, ArithmeticException cause) implements Corrector {
    @Override
    public Worker newWorker() {
      return block -> {
        throw cause;
      };
    }
  }
}
