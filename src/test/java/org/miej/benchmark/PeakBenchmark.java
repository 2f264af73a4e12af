package org.miej.benchmark;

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

/** The yardsticks for the kernels: the clock, and the GFLOP/s of loops that do nothing else. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PeakBenchmark {
  private static final int LENGTH = 4096;
  private static final int MULTIPLY_LATENCY_CYCLES = 3;

  private final float[] in = new float[LENGTH];
  private final float[] out = new float[LENGTH];
  private long seed = 3;

  @Setup
  public void fill() {
    Arrays.fill(in, 0.25f);
  }

  /** Each multiplication waits for the last, so the score is the clock in GHz on x86. */
  @Benchmark
  @OperationsPerInvocation(LENGTH * MULTIPLY_LATENCY_CYCLES)
  public long clock() {
    long value = seed;
    for (int i = 0; i < LENGTH; i++) {
      value *= value;
    }
    return value;
  }

  /** Eight fused multiply-adds for each value loaded: the most that the JIT gets from a loop. */
  @Benchmark
  @OperationsPerInvocation(LENGTH * 16)
  public float[] polynomial() {
    for (int i = 0; i < LENGTH; i++) {
      float x = in[i];
      float low = Math.fma(Math.fma(Math.fma(Math.fma(x, x, x), x, x), x, x), x, x);
      out[i] = Math.fma(Math.fma(Math.fma(Math.fma(low, x, x), x, x), x, x), x, x);
    }
    return out;
  }

  /** One multiply-add for each value loaded and stored: the limit of a streaming kernel. */
  @Benchmark
  @OperationsPerInvocation(LENGTH * 2)
  public float[] stream() {
    for (int i = 0; i < LENGTH; i++) {
      out[i] = Math.fma(0.5f, out[i], in[i]);
    }
    return out;
  }
}
