package org.miej.correct.fit;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Observation;
import org.miej.correct.basis.SpectralRegions;
import org.miej.correct.judge.Diagnostics;
import org.miej.correct.judge.Judge;
import org.miej.correct.name.LibrarySearch;
import org.miej.correct.name.MaterialLibrary;
import org.miej.correct.scatter.Curves;
import org.miej.correct.scatter.Unscatter;
import org.miej.correct.scatter.Unscattered;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.AnswerStack;
import org.miej.numerics.Doubles;

/**
 * The last steps, whichever estimator chose the curves: undo the scatter, name the material, judge,
 * and write. It belongs to one thread.
 */
final class LastSteps {
  /** For an estimator to fill. */
  final Diagnostics diagnostics = new Diagnostics();

  /** Null if materials are not told apart. */
  final @Nullable LibrarySearch search;

  private final FitSetup setup;
  private final Basis basis;
  private final Unscatter unscatter;
  private final Observation observation;

  private final double[] bridged;
  private final double[] corrected;
  private final double[] onGrid;
  private final double[] pureOnGrid;
  private final double[] measuredOnGrid;

  private @Nullable AnswerStack stack;

  /** The network's answer for the last spectrum, its result, and that on the grid. */
  private @Nullable Answer answer;

  private Unscattered ofNetwork;

  /** Filled only for a preview. */
  private final Curves networkCurves;

  private final double[] networkOnGrid;

  /** The points of the grid but for its ends, and those of them where matter absorbs. */
  private final int[] inner;

  private final int[] absorbing;
  private final double referenceHeight;

  /** What brings the result of the curves to the reference's height. */
  private double factor = 1;

  private double gainSize = 1;

  /** Null for the network's. */
  private @Nullable Curves applied;

  LastSteps(FitSetup setup) {
    this.setup = setup;
    basis = setup.model().basis;
    MaterialLibrary library = setup.library();
    search = library == null ? null : new LibrarySearch(library);
    ofNetwork = new Unscattered(basis.wavenumbers.length);
    networkCurves = new Curves(basis.wavenumbers.length);
    unscatter = new Unscatter(basis.axis);
    observation = new Observation(basis);

    bridged = new double[basis.wavenumbers.length];
    corrected = bridged.clone();
    onGrid = new double[setup.input().grid.size()];
    pureOnGrid = onGrid.clone();
    measuredOnGrid = onGrid.clone();
    networkOnGrid = onGrid.clone();
    inner = IntStream.range(1, onGrid.length - 1).toArray();
    absorbing =
        Arrays.stream(inner)
            .filter(i -> SpectralRegions.holdsBands(setup.input().grid.at(i)))
            .toArray();
    referenceHeight = basis.referenceScale * height(basis.reference);
  }

  /** Applies the network's curves to a few spectra: see {@link AnswerStack#apply}. */
  Unscattered[] undoAll(Answer[] answers, double[][] measured, int from, int count) {
    if (stack == null) {
      stack = new AnswerStack(setup.input());
    }
    return stack.apply(answers, measured, from, count);
  }

  /** Goes on with one of those, whose result and expected error later ones are compared with. */
  void take(Answer given, Unscattered undone, double[] measured) {
    answer = given;
    ofNetwork = undone;
    returnToNetwork(measured);
    System.arraycopy(onGrid, 0, networkOnGrid, 0, onGrid.length);
    diagnostics.expectedError = given.get(Answer.Fact.EXPECTED_ERROR);
  }

  /** Both, for one spectrum. */
  void undo(Answer given, double[] measured) {
    take(given, undoAll(new Answer[] {given}, new double[][] {measured}, 0, 1)[0], measured);
  }

  void undo(Curves curves, double[] measured) {
    applied = curves;
    // What lies in bands that are left out, such as carbon dioxide, must not spread to the others.
    setup.input().bridge(measured, bridged);
    finish(unscatter.apply(curves, bridged), measured);
  }

  void returnToNetwork(double[] measured) {
    applied = null;
    setup.input().bridge(measured, bridged);
    finish(ofNetwork, measured);
  }

  private void finish(Unscattered undone, double[] measured) {
    for (int band = 0; band < corrected.length; band++) {
      corrected[band] = undone.p[band];
    }
    factor = referenceHeight / height(corrected);
    gainSize = undone.gainSize();
    for (int band : setup.input().leftOut) {
      corrected[band] += (measured[band] - bridged[band]) * undone.gainAt(band);
    }
    for (int band = 0; band < corrected.length; band++) {
      corrected[band] *= factor;
    }
  }

  /** Searches the library for the last result, which is of this measurement. */
  void search(double[] measured) {
    if (search != null) {
      setup.input().sample(measured, measuredOnGrid);
      search.search(measuredOnGrid, onGrid);
    }
  }

  /** Of the tallest band, as the network's grid smooths it. */
  private double height(double[] spectrum) {
    setup.input().sample(spectrum, onGrid);
    double height = Double.MIN_NORMAL;
    for (double value : onGrid) {
      height = Math.abs(value) > height ? Math.abs(value) : height;
    }
    return height;
  }

  /**
   * The RMS by which the last result differs from a pure spectrum, with both at an RMS of 1:
   * everywhere, or where matter absorbs. Its finest noise counts as little as in the network's
   * expected error.
   */
  double distanceFrom(float[] pure, boolean everywhere) {
    for (int band = 0; band < bridged.length; band++) {
      bridged[band] = pure[band];
    }
    setup.input().sample(bridged, pureOnGrid);
    return distance(pureOnGrid, everywhere ? inner : absorbing);
  }

  double distanceFromNetwork() {
    return distance(networkOnGrid, absorbing);
  }

  private double distance(double[] that, int[] points) {
    double own = 0;
    double other = 0;
    double both = 0;
    for (int i : points) {
      double found = onGrid[i - 1] + 1.5 * onGrid[i] + onGrid[i + 1];
      double fitted = that[i - 1] + 1.5 * that[i] + that[i + 1];
      own += found * found;
      other += fitted * fitted;
      both += found * fitted;
    }
    return Math.sqrt(Math.max(0, 2 - 2 * both / Math.sqrt(own * other)));
  }

  /** The measured absorption over the last result. */
  private double scale() {
    return 1 / (factor * gainSize);
  }

  /**
   * Judges the last result, and writes it as this spectrum's, whose measurement it is of. The
   * estimator has filled the diagnostics and its own maps.
   */
  Reason write(Block block, int spectrum) {
    double[] measured = block.measured(spectrum);
    observation.load(measured);
    diagnostics.drowned = setup.water().drownIn(measured);
    diagnostics.waterShare = setup.water().shareOf(corrected);
    diagnostics.clipped = observation.isClipped();
    double noise = observation.noise();
    double gridNoise =
        noise * Math.sqrt(Math.min(1, basis.axis.step() / setup.input().grid.step()));
    diagnostics.signalOverNoise = referenceHeight * scale() / gridNoise;
    Reason reason = Judge.of(diagnostics);
    if (setup.withMaps() && !Judge.trustsMaps(reason, diagnostics.expectedError)) {
      for (int i = 0; i < Estimates.MAPS.size(); i++) {
        block.map(Estimates.MAPS.get(i))[spectrum] = Double.NaN;
      }
    }
    if (setup.withSpectra()) {
      boolean untouched = reason == Reason.UNLIKE_EXAMPLES || !Doubles.isFinite(corrected);
      System.arraycopy(
          untouched ? measured : corrected, 0, block.corrected(spectrum), 0, corrected.length);
      block.setReason(spectrum, reason);
      if (Double.isNaN(block.map(MapSpec.RMSE)[spectrum])) {
        // The network fits no model, so what one would leave stands in.
        block.map(MapSpec.RMSE)[spectrum] = noise;
      }
      block.map(MapSpec.SCALE)[spectrum] = untouched ? 1 : scale();
      block.map(MapSpec.EXPECTED_ERROR)[spectrum] =
          untouched ? Double.NaN : diagnostics.expectedError;
      if (search != null) {
        search(measured);
        block.map(MapSpec.MATERIAL)[spectrum] = search.number();
        block.map(MapSpec.MATERIAL_SCORE)[spectrum] = search.score();
        block.map(MapSpec.RUNNER_UP)[spectrum] = search.runnerUp();
      }
      if (block.wantsResiduals() && !untouched) {
        writeDeviation(block, spectrum);
      }
      if (block.wantsCurves() && !untouched) {
        describe(block, spectrum);
      }
    }
    return reason;
  }

  /** For an estimator that has a model's record, in which 1 stands for this measured value. */
  void writeResidual(float[] record, double unit, Block block, int spectrum) {
    double squares = 0;
    int fitted = 0;
    for (int band = 0; band < record.length; band++) {
      double residual = block.measured(spectrum)[band] - unit * record[band];
      if (block.wantsResiduals()) {
        block.residual(spectrum)[band] = residual;
      }
      if (basis.weights[band] > 0) {
        squares += residual * residual;
        fitted++;
      }
    }
    block.map(MapSpec.RMSE)[spectrum] = Math.sqrt(squares / fitted);
  }

  /** Fills the curves that a preview shows. */
  private void describe(Block block, int spectrum) {
    double[] gain = block.gain(spectrum);
    double[] turn = block.turn(spectrum);
    Curves curves = applied;
    if (curves == null) {
      curves = networkCurves;
      Objects.requireNonNull(answer).sample(curves);
      setup.input().bridge(block.measured(spectrum), bridged);
      unscatter.apply(curves, bridged);
    }
    unscatter.describe(curves, block.baseline(spectrum), gain, turn);
    for (int band = 0; band < gain.length; band++) {
      gain[band] /= gainSize;
      turn[band] /= gainSize;
    }
  }

  /** The expected error is spread evenly over the bands. */
  private void writeDeviation(Block block, int spectrum) {
    double squares = 0;
    for (int i : absorbing) {
      squares += onGrid[i] * onGrid[i];
    }
    double size = factor * Math.sqrt(squares / absorbing.length);
    Arrays.fill(block.deviation(spectrum), diagnostics.expectedError * size);
  }
}
