package org.miej.correct.scatter.learnt;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.miej.numerics.Vectors;

/**
 * The network that chooses the curves. It takes many spectra at once, which is far faster and
 * changes no bit of any answer. It belongs to one thread.
 */
public final class ScatterNetwork {
  private final NetworkInput input;
  private final double[][] single = new double[1][];
  private final double[] record;
  private Answer[] answers = {};
  private @Nullable Inference inference;

  public ScatterNetwork(NetworkInput input) {
    this.input = input;
    record = new double[input.grid.size()];
  }

  /** The answer for one spectrum. */
  public Answer ask(double[] measured) {
    single[0] = measured;
    return ask(single, 1)[0];
  }

  /**
   * The answers for the first so many spectra. They hold until it is asked again. It makes room for
   * the whole array.
   */
  public Answer[] ask(double[][] measured, int count) {
    if (inference == null || answers.length < measured.length) {
      answers = new Answer[measured.length];
      Arrays.setAll(answers, i -> new Answer(input));
      inference = input.device != null ? input.device : new LaneInference(input, answers.length);
    }
    for (int i = 0; i < count; i++) {
      load(measured[i], answers[i]);
    }
    inference.complete(answers, count);
    return answers;
  }

  private void load(double[] measured, Answer answer) {
    input.sample(measured, record);
    double sum = 0;
    for (int i = 0; i < record.length; i++) {
      sum += input.seen[i] * record[i];
    }
    double mean = sum / input.maps.seenCount;
    double squares = 0;
    for (int i = 0; i < record.length; i++) {
      squares += input.seen[i] * (record[i] - mean) * (record[i] - mean);
    }
    double deviation = Math.sqrt(squares / input.maps.seenCount + 1e-30);
    double perDeviation = 1 / deviation;
    for (int i = 0; i < record.length; i++) {
      answer.record[i] = (float) ((record[i] - mean) * perDeviation);
    }
    answer.mean = mean;
    answer.deviation = deviation;
    answer.sizes[0] = (float) Vectors.clamp(Math.log(deviation) + 2.5, -4, 3);
    // The asinh, without the tables that FastMath would load first.
    double level = Math.abs(mean / deviation);
    answer.sizes[1] = (float) Math.copySign(Math.log(level + Math.sqrt(level * level + 1)), mean);
  }
}
