package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;
import static org.miej.correct.scatter.learnt.NetworkInput.STIFF_KNOTS;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.miej.correct.scatter.Curves;
import org.miej.numerics.DenseLayer;
import org.miej.numerics.Vectors;
import org.miej.optics.Hilbert;

/**
 * The inference of {@code training/network.py}. It takes a few spectra at once, which is faster and
 * changes no bit of any answer. It belongs to one thread.
 */
public final class ScatterNetwork {
  static final int BATCH = 16;

  private static final int WIDTH = 256;
  private static final int FIRST_OFFSET = Answer.FACTORS * STIFF_KNOTS;

  /** The sum of the bell around a knot, nearly. */
  private static final float BELL = 15;

  private static final float OUTPUT_SCALE = 0.3f;

  private final Weights weights = Weights.BUILT_IN;
  private final NetworkInput input;
  private final Features features;
  private final Hilbert hilbert;
  private final Curves.Pass pass;
  private final double[][] single = new double[1][];
  private final float seenCount;
  private final float[] insideAround = new float[LOOSE_KNOTS];
  private final double[] record;
  private final float[] scratch = new float[WIDTH];
  private Answer[] answers = {};

  // A spectrum a row.
  private final float[][] p;
  private final float[][] q;
  private final float[][] first;
  private final float[][] seen = new float[BATCH][LOOSE_KNOTS * Features.WIDTH];
  private final float[][] state = new float[BATCH][WIDTH];
  private final float[][] levelled = new float[BATCH][WIDTH];
  private final float[][] hidden = new float[BATCH][WIDTH];
  private final float[][] outputs = new float[BATCH][FIRST_OFFSET + 2 * LOOSE_KNOTS];
  private final float[][] facts = new float[BATCH][];

  public ScatterNetwork(NetworkInput input) {
    this.input = input;
    int points = input.grid.size();
    features = new Features(input, BATCH);
    hilbert = new Hilbert(input.grid);
    pass = new Curves(points).add();
    seenCount = Vectors.dot(input.seen, input.seen, points);
    record = new double[points];
    p = new float[BATCH][points];
    q = new float[BATCH][points];
    first = new float[BATCH][2 + input.optics.length + 2 * LOOSE_KNOTS];

    float[] inside = new float[points];
    Arrays.fill(inside, 1);
    for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
      insideAround[knot] = input.around(knot, inside) + 1e-3f;
    }
  }

  /** The answer for one spectrum. */
  public Answer ask(double[] measured) {
    single[0] = measured;
    return ask(single, 1)[0];
  }

  /** The answers for the first so many spectra. They hold until it is asked again. */
  public Answer[] ask(double[][] measured, int count) {
    if (answers.length < count) {
      answers = new Answer[measured.length];
      Arrays.setAll(answers, i -> new Answer(input));
    }
    for (int from = 0; from < count; from += BATCH) {
      int size = Math.min(BATCH, count - from);
      for (int place = 0; place < size; place++) {
        load(place, measured[from + place], answers[from + place]);
      }
      run(from, size);
    }
    return answers;
  }

  private void load(int place, double[] measured, Answer answer) {
    input.sample(measured, record);
    double mean = 0;
    for (int i = 0; i < record.length; i++) {
      mean += input.seen[i] * record[i] / seenCount;
    }
    double variance = 0;
    for (int i = 0; i < record.length; i++) {
      variance += input.seen[i] * (record[i] - mean) * (record[i] - mean) / seenCount;
    }
    double deviation = Math.sqrt(variance + 1e-30);
    for (int i = 0; i < record.length; i++) {
      p[place][i] = (float) ((record[i] - mean) / deviation);
    }
    answer.mean = mean;
    answer.deviation = deviation;
    facts[place] = answer.facts;
    float[] row = first[place];
    row[0] = (float) Vectors.clamp(Math.log(deviation) + 2.5, -4, 3);
    row[1] = (float) FastMath.asinh(mean / deviation);
    System.arraycopy(input.optics, 0, row, 2, input.optics.length);
    for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
      row[row.length - 2 * LOOSE_KNOTS + knot] = input.around(knot, p[place]) / BELL;
      row[row.length - LOOSE_KNOTS + knot] = input.around(knot, input.seen) / BELL;
    }
  }

  /** Fills so many answers, from this one on, for the spectra that were loaded. */
  private void run(int from, int count) {
    weights.start.apply(first, state, count, scratch);
    for (int stage = 0; stage < Answer.PASSES; stage++) {
      for (int i = 0; i < count; i++) {
        hilbert.apply(p[i], q[i]);
        features.load(i, p[i], q[i]);
        Vectors.add(state[i], WIDTH, 1, weights.stage[stage]);
      }
      features.find(count, seen);
      weights.gather.add(seen, state, count, scratch);
      block(0, count);
      block(1, count);
      level(state, count);
      weights.curves.apply(state, outputs, count, scratch);
      for (int i = 0; i < count; i++) {
        chooseCurves(i, answers[from + i].coefficients[stage]);
        correct(i, answers[from + i].coefficients[stage]);
      }
    }
    block(2, count);
    level(state, count);
    weights.facts.apply(state, facts, count, scratch);
  }

  private void block(int number, int count) {
    level(levelled, count);
    weights.inner[number].apply(levelled, hidden, count, scratch);
    for (int i = 0; i < count; i++) {
      DenseLayer.bend(hidden[i], WIDTH);
    }
    weights.outer[number].add(hidden, state, count, scratch);
  }

  private void level(float[][] into, int count) {
    for (int i = 0; i < count; i++) {
      DenseLayer.level(state[i], into[i]);
    }
  }

  private void chooseCurves(int place, float[] coefficients) {
    float[] output = outputs[place];
    for (int j = 0; j < FIRST_OFFSET; j++) {
      coefficients[j] = (j < 2 * STIFF_KNOTS ? 1 : 0.2f) * OUTPUT_SCALE * output[j];
    }
    for (int j = 0; j < STIFF_KNOTS; j++) {
      // exp(0.7 tanh x), without Java's slow tanh.
      coefficients[j] = (float) Math.exp(0.7 - 1.4 / (1 + Math.exp(2 * coefficients[j])));
    }
    for (int knot = 0; knot < LOOSE_KNOTS; knot++) {
      float offset = output[FIRST_OFFSET + knot] + local(0, place, knot);
      float drain = output[FIRST_OFFSET + LOOSE_KNOTS + knot] + local(1, place, knot);
      coefficients[FIRST_OFFSET + knot] =
          OUTPUT_SCALE * (offset + drain * input.around(knot, p[place]) / insideAround[knot]);
    }
  }

  private float local(int output, int place, int knot) {
    float[] row = weights.local[output];
    float sum = row[Features.WIDTH];
    for (int i = 0; i < Features.WIDTH; i++) {
      sum += row[i] * seen[place][knot * Features.WIDTH + i];
    }
    return sum;
  }

  /** Makes the pass on the grid, and scales it so that its result has an RMS of 1. */
  private void correct(int place, float[] coefficients) {
    Answer.sample(coefficients, input.stiffOnGrid, input.looseOnGrid, pass);
    pass.apply(p[place], q[place]);
    Vectors.multiply(p[place], input.seen, 1, q[place]);
    float size =
        (float) (1 / Math.sqrt(Vectors.dot(q[place], q[place], record.length) / seenCount + 1e-9));
    Vectors.scale(p[place], size);
    Vectors.scale(coefficients, size);
  }
}
