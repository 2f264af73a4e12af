package org.miej.fdtd;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.miej.spectra.Axis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time for a cell and a step, on the very grid that benchmark/meep_comparison.py gives Meep. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class FieldsBenchmark {
  private static final int STEPS = 9;
  private static final int CELLS = 43 * 33 * 48;

  private final Fields fields = fields();

  private static Fields fields() {
    Scene scene =
        new Scene(
            new Ellipsoid(6, 4, 2.2),
            List.of(Medium.clear(1.34)),
            1,
            false,
            0.6,
            Axis.even(1000, 4000, 251),
            new Mesh(0.2, 0.2),
            1e-6);
    YeeGrid grid =
        new YeeGrid(
            new GridLine(0.2, 43, 0, 0, 32, 8, true),
            new GridLine(0.2, 33, -0.5, 0, 22, 8, true),
            new GridLine(0.2, 48, 24, 11, 37, 8, false),
            0.57 * 0.2);
    return new Fields(scene, grid, new ThreadTeam(1));
  }

  @Benchmark
  @OperationsPerInvocation(STEPS * CELLS)
  public void step() {
    fields.advance(STEPS);
  }
}
