package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.Answer.FIRST_OFFSET;
import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;
import static org.miej.correct.scatter.learnt.NetworkInput.STIFF_KNOTS;

import java.util.Arrays;
import org.miej.correct.scatter.Curves;
import org.miej.numerics.Lanes;
import org.miej.numerics.LinearMap;
import org.miej.numerics.Vectors;

/**
 * The network on the processor, with a spectrum in each of the {@link Lanes}. It belongs to one
 * thread.
 */
final class LaneInference implements Inference {
  private static final float OUTPUT_SCALE = 0.3f;
  private static final float QUADRATIC_SCALE = 0.2f;

  /**
   * All of them, made in one go so that they {@link Lanes#rows lie alike}. It is the first field,
   * since a collector moves them in the order in which it finds them.
   */
  private final float[][] rows;

  private int rowsTaken;
  private final Weights weights = Weights.BUILT_IN;
  private final GridMaps grid;
  private final Features features;
  private final float[][] pByParity;
  private final float[][] qByParity;

  /** The two sizes, the optics, and what lies and was seen around each knot. */
  private final float[][] first;

  private final float[][] around;
  private final float[][] state;
  private final float[][] levelled;
  private final float[][] hidden;

  /** The factors, the offsets and the drains; then the coefficients of a pass. */
  private final float[][] outputs;

  private final float[][] locals;
  private final float[] mean;
  private final float[] size;
  private final Curves.Pass pass;
  private final float[] scratch = new float[NetworkInput.POINTS];

  /** For at most so many spectra at once. */
  LaneInference(NetworkInput input, int most) {
    int capacity = LinearMap.lanesFor(most);
    grid = input.maps;
    int width = weights.start.bias().length;
    int inputs = weights.start.map().inputs;
    int curves = weights.curves.bias().length;
    rows =
        Lanes.rows(inputs + curves + 3 * width + 2 * LOOSE_KNOTS + Features.rows(grid), capacity);
    first = nextRows(inputs);
    locals = nextRows(2 * LOOSE_KNOTS);
    outputs = nextRows(curves);
    hidden = nextRows(width);
    levelled = nextRows(width);
    state = nextRows(width);
    features = new Features(grid, this::nextRows, scratch);
    pByParity = Arrays.stream(grid.byParity).mapToObj(i -> features.p[i]).toArray(float[][]::new);
    qByParity = Arrays.stream(grid.byParity).mapToObj(i -> features.q[i]).toArray(float[][]::new);

    int firstAround = Answer.SIZES + input.optics.length;
    around = Arrays.copyOfRange(first, firstAround, firstAround + LOOSE_KNOTS);
    for (int i = 0; i < input.optics.length; i++) {
      Arrays.fill(first[Answer.SIZES + i], input.optics[i]);
    }
    for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
      Arrays.fill(first[firstAround + LOOSE_KNOTS + knot], grid.seenAround[knot]);
    }

    mean = new float[capacity];
    size = new float[capacity];
    pass = new Curves(capacity).add();
  }

  private float[][] nextRows(int count) {
    rowsTaken += count;
    return Arrays.copyOfRange(rows, rowsTaken - count, rowsTaken);
  }

  @Override
  public void complete(Answer[] answers, int count) {
    int lanes = LinearMap.lanesFor(count);
    for (int lane = 0; lane < count; lane++) {
      put(answers[lane].record, features.p, lane);
      put(answers[lane].sizes, first, lane);
    }
    sumAround(lanes);
    for (float[] row : around) {
      Lanes.scaleAndShift(row, 1 / GridMaps.BELL, 0, lanes);
    }
    weights.start.apply(first, 0, state, lanes, scratch);
    for (int stage = 0; stage < Answer.PASSES; stage++) {
      look(stage, lanes);
      chooseCurves(lanes);
      correct(lanes);
      for (int lane = 0; lane < count; lane++) {
        take(outputs, lane, answers[lane].coefficients[stage]);
      }
    }
    block(2, lanes);
    level(state, lanes);
    weights.facts.apply(state, 0, outputs, lanes, scratch);
    for (int lane = 0; lane < count; lane++) {
      take(outputs, lane, answers[lane].facts);
    }
  }

  private static void put(float[] values, float[][] into, int lane) {
    for (int i = 0; i < values.length; i++) {
      into[i][lane] = values[i];
    }
  }

  private static void take(float[][] from, int lane, float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = from[i][lane];
    }
  }

  private void sumAround(int lanes) {
    Lanes.clear(around, lanes);
    grid.near.add(features.p, 0, around, lanes, scratch);
  }

  /** Takes the spectra as they now are into the state, and fills the outputs from that. */
  private void look(int stage, int lanes) {
    Lanes.clear(qByParity, lanes);
    grid.dispersion.add(pByParity, 0, qByParity, lanes, scratch);
    features.find(stage, state, locals, lanes);
    block(0, lanes);
    block(1, lanes);
    level(state, lanes);
    weights.curves.apply(state, 0, outputs, lanes, scratch);
  }

  private void block(int number, int lanes) {
    level(levelled, lanes);
    weights.inner[number].apply(levelled, 0, hidden, lanes, scratch);
    Layer.bend(hidden, lanes);
    weights.outer[number].add(hidden, state, lanes, scratch);
  }

  /** Layer normalisation of the state, which may be in place. */
  private void level(float[][] into, int lanes) {
    Lanes.fill(mean, 0, lanes);
    for (float[] row : state) {
      Vectors.add(mean, lanes, 1f / state.length, row);
    }
    Lanes.fill(size, 1e-5f, lanes);
    for (int i = 0; i < state.length; i++) {
      Lanes.subtract(state[i], mean, into[i], lanes);
      Lanes.addProduct(size, 1f / state.length, into[i], into[i], lanes);
    }
    Lanes.inverseRoots(size, lanes);
    scale(into, lanes);
  }

  private void scale(float[][] some, int lanes) {
    for (float[] row : some) {
      Lanes.multiply(row, size, row, lanes);
    }
  }

  private void chooseCurves(int lanes) {
    sumAround(lanes);
    for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
      float[] offset = outputs[FIRST_OFFSET + knot];
      float[] drain = outputs[FIRST_OFFSET + LOOSE_KNOTS + knot];
      Vectors.add(offset, lanes, 1, locals[knot]);
      Vectors.add(drain, lanes, 1, locals[LOOSE_KNOTS + knot]);
      Lanes.addProduct(offset, 1 / grid.insideAround[knot], drain, around[knot], lanes);
    }
    for (int j = 0; j < FIRST_OFFSET + LOOSE_KNOTS; j++) {
      boolean quadratic = j >= 2 * STIFF_KNOTS && j < FIRST_OFFSET;
      Lanes.scaleAndShift(outputs[j], OUTPUT_SCALE * (quadratic ? QUADRATIC_SCALE : 1), 0, lanes);
    }
    for (int j = 0; j < STIFF_KNOTS; j++) {
      toGains(outputs[j], lanes);
    }
  }

  /** {@code exp(0.7 tanh x)}, without Java's slow tanh. */
  private static void toGains(float[] row, int lanes) {
    for (int i = 0; i < lanes; i++) {
      row[i] = (float) Math.exp(0.7 - 1.4 / (1 + Math.exp(2 * row[i])));
    }
  }

  /** Makes the pass on the grid, and scales it so that its result has an RMS of 1. */
  private void correct(int lanes) {
    Lanes.fill(size, 1e-9f, lanes);
    for (int point = 0; point < grid.points; point++) {
      for (int factor = 0; factor < Answer.FACTORS; factor++) {
        grid.stiff.valuesAt(point, outputs, factor * STIFF_KNOTS, pass.factor(factor), lanes);
      }
      grid.loose.valuesAt(point, outputs, FIRST_OFFSET, pass.offset(), lanes);
      float[] p = features.p[point];
      pass.apply(p, features.q[point], lanes);
      Lanes.addProduct(size, grid.seen[point] / grid.seenCount, p, p, lanes);
    }
    Lanes.inverseRoots(size, lanes);
    scale(features.p, lanes);
    scale(outputs, lanes);
  }
}
