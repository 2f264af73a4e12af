package org.miej.correct.scatter.image;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.miej.correct.Picture;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Prior;
import org.miej.correct.scatter.exact.Design;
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
  public static final double MOST_UNEXPLAINED = 0.35;

  /** Rows that are read to find where the sample is. */
  private static final int SCOUTING_ROWS = 64;

  public final Instrument instrument;

  /** The share of the pattern in those bins that the screen misses. */
  public final double unexplained;

  private final Prediction prediction;

  private ImageTrial(ScreenFit fit) {
    instrument = fit.instrument;
    prediction = fit.predict();
    unexplained = prediction.unexplained();
  }

  /** The first of the candidates is the usual one, and another must fit clearly better. */
  public static ImageTrial of(
      Picture picture, Prior chemistry, List<Instrument> candidates, Parallel threads) {
    Design design = Design.fine(chemistry, 0);
    Tile tile = busiestPart(picture, chemistry.basis, threads);
    ScreenFit usual = new ScreenFit(tile, design, candidates.get(0), threads);
    ScreenFit best = usual;
    double toBeat = CLEARLY_BETTER * usual.approachWithoutBackground();
    for (Instrument other : candidates.subList(1, candidates.size())) {
      // The cost has one minimum along the obscuration, so there is none beyond a step that lost.
      if (isWorthTrying(other, usual.instrument, best.instrument)) {
        ScreenFit rival = new ScreenFit(tile, design, other, threads);
        double cost = rival.approachWithoutBackground();
        if (cost < toBeat) {
          toBeat = cost;
          best = rival;
        }
      }
    }
    ImageTrial trial = new ImageTrial(best);
    return trial.isThin() || best.equals(usual) ? trial : new ImageTrial(usual);
  }

  /** Those of the objects that the screen does not describe. */
  public List<Shadow> shadows() {
    return Shadow.in(prediction);
  }

  /** Their summed spectra. */
  public double[][] objects() {
    return shadows().stream()
        .map(shadow -> ObjectLight.absorbance(shadow, instrument, ObjectLight.USUAL_RADIUS_UM))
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

  /** The part in which the reference's strongest band is tallest. */
  private static Tile busiestPart(Picture picture, Basis basis, Parallel threads) {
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
    return new Tile(
        picture,
        Math.max(0, Math.min(best % columns * step, picture.width() - side)),
        Math.max(0, Math.min(best / columns * step, picture.height() - side)),
        side,
        basis,
        threads);
  }

  /** Whether a thin screen alone predicts the image. */
  public boolean isThin() {
    return unexplained < MOST_UNEXPLAINED;
  }

  /** What is left unexplained once these balls count as predicted. */
  public double unexplainedWith(List<RoundCell> balls) {
    return prediction.unexplainedOutside(RoundCell.zones(balls, prediction.tile));
  }
}
