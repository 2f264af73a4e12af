package org.miej.optics;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time for one sphere, in a call of a thousand. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class MieBenchmark {
  private static final int SPHERES = 1000;

  @Param({"2", "8", "32"})
  public double sizeParameter;

  @Param({"0", "0.65"})
  public double numericalAperture;

  private final double[] sizes = new double[SPHERES];
  private final double[] real = new Random(1).doubles(SPHERES, 1.1, 1.6).toArray();
  private final double[] imaginary = new Random(2).doubles(SPHERES, 0, 0.3).toArray();
  private final Efficiencies result = new Efficiencies(SPHERES);
  private Mie mie = new Mie(Instrument.axial(0));

  @Setup
  public void prepare() {
    Arrays.fill(sizes, sizeParameter);
    mie = new Mie(Instrument.axial(numericalAperture));
  }

  @Benchmark
  @OperationsPerInvocation(SPHERES)
  public Efficiencies solve() {
    mie.solve(sizes, real, imaginary, result);
    return result;
  }
}
