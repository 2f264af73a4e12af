package org.miej.correct.scatter.learnt;

import static org.miej.correct.scatter.learnt.NetworkInput.LOOSE_KNOTS;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.miej.numerics.CubicSplines;
import org.miej.numerics.LinearMap;
import org.miej.numerics.Vectors;
import org.miej.opencl.Kernel;

/** The network on an OpenCL device: see {@code infer.cl}. Threads may share it. */
final class DeviceInference implements Inference {
  private static final int MOST_SPECTRA = 512;
  private static final int OUTPUTS =
      Answer.PASSES * (Answer.FIRST_OFFSET + LOOSE_KNOTS) + Answer.Fact.values().length;

  private final Kernel kernel;

  DeviceInference(GridMaps grid, float[] optics) {
    Weights weights = Weights.BUILT_IN;
    float[] told = new float[weights.start.map().inputs];
    System.arraycopy(optics, 0, told, Answer.SIZES, optics.length);
    System.arraycopy(grid.seenAround, 0, told, told.length - LOOSE_KNOTS, LOOSE_KNOTS);
    List<Object> constants = new ArrayList<>(List.of(grid.points, grid.start));
    constants.add(IntBuffer.wrap(grid.byParity));
    Stream.of(
            Stream.of(grid.seen),
            Stream.of(told),
            Stream.of(grid.insideAround),
            columns(grid.dispersion),
            columns(grid.near),
            splines(grid.stiff),
            splines(grid.loose),
            layers(weights.start),
            layers(grid.patches),
            layers(weights.features),
            Stream.concat(
                Arrays.stream(weights.gather).flatMap(DeviceInference::columns),
                Arrays.stream(weights.stage)),
            layers(weights.local),
            Arrays.stream(weights.inner).flatMap(DeviceInference::layers),
            Arrays.stream(weights.outer).flatMap(DeviceInference::layers),
            layers(weights.curves),
            layers(weights.facts))
        .forEach(rows -> constants.add(Kernel.joined(rows.toList())));
    String sizes =
        "-DPASSES=%s -DPATCH=%s -DFEATURES=%s -DWIDTH=%s -DFIRST=%s -DFACTS=%s"
            .formatted(
                Answer.PASSES,
                weights.patches.map().outputs,
                weights.local.map().inputs,
                weights.start.map().outputs,
                told.length,
                weights.facts.map().outputs);
    kernel =
        new Kernel(
            new Kernel.Source(DeviceInference.class, "infer", sizes),
            MOST_SPECTRA * (Answer.SIZES + grid.points),
            MOST_SPECTRA * (long) OUTPUTS,
            constants);
  }

  private static Stream<float[]> columns(LinearMap map) {
    return IntStream.range(0, map.inputs).mapToObj(map::column);
  }

  private static Stream<float[]> splines(CubicSplines splines) {
    return IntStream.range(0, splines.count()).mapToObj(i -> Vectors.toFloats(splines.spline(i)));
  }

  /** The matrix that they share, and then the bias of each. */
  private static Stream<float[]> layers(Layer... alike) {
    return Stream.concat(columns(alike[0].map()), Arrays.stream(alike).map(Layer::bias));
  }

  @Override
  public void complete(Answer[] answers, int count) {
    for (int from = 0; from < count; from += MOST_SPECTRA) {
      List<Answer> part =
          Arrays.asList(answers).subList(from, Math.min(count, from + MOST_SPECTRA));
      kernel.run(
          input -> part.forEach(answer -> input.put(answer.sizes).put(answer.record)),
          part.size(),
          part.size() * OUTPUTS,
          output -> part.forEach(answer -> take(output, answer)));
    }
  }

  private static void take(FloatBuffer output, Answer answer) {
    for (float[] pass : answer.coefficients) {
      output.get(pass);
    }
    output.get(answer.facts);
  }
}
