package org.miej.correct.scatter.image;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.solver.Design;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;

/**
 * The first pass over an image: fits a part of it under each of the optics in question, and asks
 * whether the best predicts bins that it was not fitted to.
 */
public final class ImageTrial {
  /** Room for some ten cells. */
  private static final double TRIAL_UM = 135;

  /** Other optics than the usual ones must bring the cost down to this share. */
  private static final double CLEARLY_BETTER = 0.65;

  /** A model that misses more of the pattern's variance is no better than pixel by pixel. */
  private static final double MOST_UNEXPLAINED = 0.35;

  /** Beyond this, simulated images had crowded round cells or chemistry far from the reference. */
  private static final double DOUBTFUL_UNEXPLAINED = 0.2;

  /** Rows that are read to find where the sample is. */
  private static final int SCOUTING_ROWS = 64;

  public final Instrument instrument;

  /** The share of the pattern in those bins that the screen misses. */
  public final double unexplained;

  private final Picture picture;
  private final Basis basis;
  private final TileLight data;
  private final Prediction prediction;

  private ImageTrial(Picture picture, Basis basis, TileLight data, Attempt attempt) {
    this.picture = picture;
    this.basis = basis;
    this.data = data;
    instrument = attempt.instrument;
    prediction = attempt.fit.predict();
    unexplained = prediction.unexplained();
  }

  private record Attempt(Instrument instrument, ScreenFit fit, double cost) {}

  /** The first of the candidates is the usual one, and another must fit clearly better. */
  public static ImageTrial of(
      Picture picture, Model model, List<Instrument> candidates, Parallel threads) {
    Design design = Design.fine(model, 0);
    TileLight data = new TileLight(picture, busiestPart(picture, model.basis), model.basis);
    Attempt usual = attempt(data, design, candidates.get(0), threads);
    Attempt best = usual;
    for (Instrument other : candidates.subList(1, candidates.size())) {
      // The cost has one minimum along the obscuration, so there is none beyond a step that lost.
      if (isWorthTrying(other, usual.instrument, best.instrument)) {
        Attempt rival = attempt(data, design, other, threads);
        best =
            rival.cost < Math.min(best.cost, CLEARLY_BETTER * usual.cost)
                ? rival
                : best;
      }
    }
    ImageTrial trial = new ImageTrial(picture, model.basis, data, best);
    return trial.isThin() || best.equals(usual)
        ? trial
        : new ImageTrial(picture, model.basis, data, usual);
  }

  /** The summed spectra of the objects that the screen does not describe. */
  public double[][] objects() {
    return RoundCell.centres(data, prediction, basis).stream()
        .map(
            centre ->
                ObjectLight.absorbance(
                    picture,
                    instrument,
                    basis.wavenumbers,
                    data.tile.left() + centre[0],
                    data.tile.top() + centre[1],
                    ObjectLight.USUAL_RADIUS_UM))
        .toArray(double[][]::new);
  }

  private static boolean isWorthTrying(Instrument other, Instrument usual, Instrument best) {
    return other.isAxial()
        || (!best.isAxial()
            && (best.obscuration() - usual.obscuration())
                    * (other.obscuration() - usual.obscuration())
                >= 0
            && Math.abs(other.obscuration() - best.obscuration()) < 0.31);
  }

  private static Attempt attempt(
      TileLight data, Design design, Instrument instrument, Parallel threads) {
    ScreenFit fit = new ScreenFit(data, design, instrument, threads);
    return new Attempt(instrument, fit, fit.approach());
  }

  /** The part in which the reference's strongest band is tallest. */
  private static Tile busiestPart(Picture picture, Basis basis) {
    int side = Tile.side(picture.pixelUm(), TRIAL_UM);
    int step = Math.max(1, side / 4);
    int rowStep = Math.max(step / 2, picture.height() / SCOUTING_ROWS) + 1;
    double[][] sums =
        new double[(picture.height() - 1) / step + 4][(picture.width() - 1) / step + 4];
    int foot = basis.bins.first[ThicknessBins.of(basis).foot()];
    double[][] row = new double[Math.min(picture.width(), 128)][basis.wavenumbers.length];
    boolean[] valid = new boolean[row.length];
    for (int y = Math.min(rowStep / 2, picture.height() - 1); y < picture.height(); y += rowStep) {
      for (int x = 0; x < picture.width(); x += row.length) {
        int count = Math.min(row.length, picture.width() - x);
        picture.read(x, y, count, row, valid);
        for (int i = 0; i < count; i++) {
          sums[y / step][(x + i) / step] +=
              valid[i] ? Vectors.clamp(row[i][basis.peakBand] - row[i][foot], -0.1, 0.3) : 0;
        }
      }
    }
    int columns = sums[0].length - 3;
    int best =
        IntStream.range(0, (sums.length - 3) * columns)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    at ->
                        IntStream.range(0, 16)
                            .mapToDouble(i -> sums[at / columns + i / 4][at % columns + i % 4])
                            .sum()))
            .orElseThrow();
    return Tile.at(
        picture,
        Math.max(0, Math.min(best % columns * step, picture.width() - side)),
        Math.max(0, Math.min(best / columns * step, picture.height() - side)),
        side);
  }

  /** Whether a thin screen alone predicts the image. */
  public boolean isThin() {
    return predicts(unexplained);
  }

  public static boolean isDoubtful(double unexplained) {
    return unexplained > DOUBTFUL_UNEXPLAINED;
  }

  public static boolean predicts(double unexplained) {
    return unexplained < MOST_UNEXPLAINED;
  }

  /** What is left unexplained once the balls among the objects count as predicted. */
  public double unexplainedWith(WholeImage image, Parallel threads) {
    @Nullable RoundCell[] zones = TileFit.zones(image.balls(data, prediction, threads), data.tile);
    return prediction.unexplainedOutside(place -> zones[place] != null);
  }
}
