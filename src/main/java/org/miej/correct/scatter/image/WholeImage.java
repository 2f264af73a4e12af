package org.miej.correct.scatter.image;

import java.util.List;
import java.util.stream.Stream;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Picture;
import org.miej.correct.fit.FitSetup;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.solver.Design;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.numerics.Parallel;

/** Fits an image tile by tile. Immutable. */
public final class WholeImage {
  /** Larger tiles waste less on margins, but leave the processor's cache. */
  private static final double TILE_UM = 200;

  private final Picture picture;
  private final LevelPicture level;
  private final FitSetup setup;
  private final Strategy balls;

  public WholeImage(LevelPicture level, FitSetup setup) {
    this.level = level;
    picture = level.picture();
    this.setup = setup;
    balls = Strategy.of(setup.model().only(Scatterer::isRound), setup.strategy().mostSteps());
  }

  public List<MapSpec> maps() {
    return Stream.concat(setup.maps().stream(), Stream.of(TileWorker.IMAGE_MODEL)).toList();
  }

  public int tileSide() {
    return Tile.side(picture.pixelUm(), TILE_UM);
  }

  /** The balls in a tile, among the places where a screen misses so much of the light. */
  List<RoundCell> balls(TileLight data, Prediction prediction, Parallel threads) {
    return RoundCell.find(
        picture,
        data,
        RoundCell.centres(data, prediction, setup.model().basis),
        setup,
        balls,
        threads);
  }

  public Corrector forTile(int column, int row, Parallel threads) {
    Tile tile = Tile.at(picture, column * tileSide(), row * tileSide(), tileSide());
    TileFit fit = new TileFit(picture, tile, setup, balls, threads);
    Design design = setup.strategy().finish().complete();
    return new Corrector() {
      @Override
      public List<MapSpec> maps() {
        return WholeImage.this.maps();
      }

      @Override
      public Worker newWorker() {
        return new TileWorker(fit, setup, design, level);
      }

      @Override
      public boolean isEmpty(int pixel) {
        return fit.isEmpty(tile.place(pixel, picture.width()));
      }
    };
  }
}
