package org.miej.correct.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Picture;
import org.miej.correct.Reason;
import org.miej.correct.clean.EmptySlide;
import org.miej.correct.scatter.exact.Design;
import org.miej.correct.scatter.exact.Fit;
import org.miej.correct.scatter.exact.Model;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Property;
import org.miej.correct.scatter.image.ImageTrial;
import org.miej.correct.scatter.image.ObjectLight;
import org.miej.correct.scatter.image.RoundCell;
import org.miej.correct.scatter.image.ScreenFit;
import org.miej.correct.scatter.image.Shadow;
import org.miej.correct.scatter.image.Tile;
import org.miej.correct.scatter.image.TileFit;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.ScatterNetwork;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.spectra.Range;

/** Fits an image tile by tile: a thin screen, and an exact ball for each round cell. Immutable. */
final class WholeImage {
  /** Larger tiles waste less on margins, but take more memory. At 2.2 um, 128 pixels fit in one. */
  private static final double TILE_UM = 317;

  /**
   * The radius of a ball's shadow over that of its spectrum. A flat cell's is larger; a smaller one
   * means only that the spectrum has traded index for size.
   */
  private static final Range SHADOW_OVER_RADIUS = new Range(0.62, 1.28);

  /** {@code n0 - 1}. What is thinner for its shadow is a flat or a loose object, and no ball. */
  private static final double LEAST_BALL_CONTRAST = 0.18;

  final EmptySlide slide;

  /** If the trial found no round cells, a tile is first fitted as if it had none either. */
  private final boolean seemsThin;

  private final Picture picture;
  private final FitSetup setup;
  private final Design design;

  WholeImage(EmptySlide slide, FitSetup setup, ImageTrial trial, Parallel threads) {
    this.slide = slide;
    this.setup = setup;
    picture = slide.levelled();
    design = Design.complete(setup.model().chemistry);
    seemsThin = trial.isThin() && !hasBall(trial.shadows(), threads);
  }

  int tileSide() {
    return Tile.side(picture.pixelUm(), TILE_UM);
  }

  TileFit fit(int column, int row, Parallel threads) {
    int side = tileSide();
    Tile tile = new Tile(picture, column * side, row * side, side, setup.model().basis, threads);
    ScreenFit screen = new ScreenFit(tile, design, setup.instrument(), threads);
    if (seemsThin) {
      screen.approach();
      List<Shadow> few = Shadow.in(screen.predict());
      if (!screen.foundBackground() && !TileFit.crowd(few.size(), tile) && !hasBall(few, threads)) {
        return new TileFit(screen, few.size(), List.of(), slide.baseline());
      }
    }
    screen.approachWithoutBackground();
    List<Shadow> shadows = Shadow.in(screen.predict());
    return new TileFit(screen, shadows.size(), balls(shadows, threads), slide.baseline());
  }

  /** Stops at the first. */
  private boolean hasBall(List<Shadow> shadows, Parallel threads) {
    AtomicBoolean found = new AtomicBoolean();
    threads.inParallel(
        shadows.size(),
        i -> {
          if (!found.get() && ball(shadows.get(i)) != null) {
            found.set(true);
          }
        });
    return found.get();
  }

  List<RoundCell> balls(List<Shadow> shadows, Parallel threads) {
    @Nullable RoundCell[] found = new RoundCell[shadows.size()];
    threads.inParallel(found.length, i -> found[i] = ball(shadows.get(i)));
    return Arrays.stream(found).filter(Objects::nonNull).toList();
  }

  /**
   * The spectrum fixes a ball's radius, and the image its shadow: an object is one only if the two
   * agree.
   */
  private @Nullable RoundCell ball(Shadow shadow) {
    Model model = setup.model();
    ScatterNetwork network = new ScatterNetwork(setup.input());
    LastSteps lastSteps = new LastSteps(setup);
    ExactEstimator estimator = new ExactEstimator(model, lastSteps);
    Fit fit = estimator.exact.fit;
    Block block = new Block(1, model.basis.wavenumbers.length, setup.maps(), true);
    double[] measured = block.measured(0);
    double shadowUm = ObjectLight.USUAL_RADIUS_UM;
    for (int pass = 0; pass < 2; pass++) {
      double windowUm = Vectors.clamp(shadowUm, 3, Shadow.MOST_RADIUS_UM);
      double[] light = ObjectLight.absorbance(shadow, setup.instrument(), windowUm);
      System.arraycopy(light, 0, measured, 0, measured.length);
      Answer answer = network.ask(measured);
      estimator.exact.fit(model.kind(Scatterer::isRound), measured, answer);
      if (pass > 0) {
        estimator.exact.vary(answer);
        lastSteps.undo(answer, measured);
      }
      if (!Double.isFinite(fit.cost) || Double.isNaN(fit.mismatch)) {
        return null;
      }
      shadowUm = Math.sqrt(fit.value(Property.FILL) * ObjectLight.areaUm2(windowUm) / Math.PI);
    }
    block.reset(1);
    lastSteps.diagnostics.missedShare = fit.mismatch;
    // Whoever's curves stay, the maps are the ball's.
    estimator.overrules(measured, false);
    estimator.write(setup, block, 0);
    double radiusUm = fit.value(Property.RADIUS);
    double alpha0 = fit.value(Property.ALPHA0);
    double amount =
        alpha0 * fit.value(Property.RESONANCE) * estimator.chemistry.peak() / (2 * Math.PI);
    boolean isBall =
        lastSteps.write(block, 0) == Reason.NONE
            && SHADOW_OVER_RADIUS.contains(shadowUm / radiusUm)
            && alpha0 / (4 * Math.PI * shadowUm) > LEAST_BALL_CONTRAST
            && radiusUm < Shadow.MOST_RADIUS_UM;
    return isBall ? new RoundCell(shadow, shadowUm / picture.pixelUm(), amount, block) : null;
  }
}
