package org.miej.numerics;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The GFLOP/s of a layer of the network on a whole block, to set beside {@code PeakBenchmark}. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ProductBenchmark {
  private static final int WIDTH = 256;
  private static final int LANES = 1024;

  /** The inputs and then the sums, made in one go as the network's are. */
  private final float[][] rows = Lanes.rows(2 * WIDTH, LANES);

  private final float[][] sums = Arrays.copyOfRange(rows, WIDTH, 2 * WIDTH);
  private final LinearMap map = new LinearMap(ones());

  private static float[][] ones() {
    float[][] weights = new float[WIDTH][WIDTH];
    Arrays.stream(weights).forEach(row -> Arrays.fill(row, 1));
    return weights;
  }

  /** In a run, too, the collector has soon moved them. */
  @Setup
  public void collect() {
    System.gc();
  }

  @Benchmark
  @OperationsPerInvocation(2 * WIDTH * WIDTH * LANES)
  public float[][] layer() {
    map.add(rows, 0, sums, LANES, new float[WIDTH]);
    return sums;
  }
}
