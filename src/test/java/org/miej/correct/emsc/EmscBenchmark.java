package org.miej.correct.emsc;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.numerics.LanczosSvd;
import org.miej.numerics.RowList;
import org.miej.numerics.Rows;
import org.miej.optics.HulstKernel;
import org.miej.optics.KramersKronig;
import org.miej.spectra.Axis;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The kernels of one pass of {@code me-emsc} on 1,556 bands, in calls a microsecond. The line
 * {@code kiloflops} under a kernel, also a microsecond, is its speed in GFLOP/s; a division counts
 * as one operation.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class EmscBenchmark {
  private static final Axis AXIS = Axis.even(1000, 3999, 1556);
  private static final int BANDS = AXIS.size();

  /** Phase 4, polynomial 24, five doublings of 5 and the last formula 19. */
  private static final int CURVE_FLOPS_A_BAND = 4 + 24 + 5 * 5 + 19;

  /** Two real transforms of 2.5 N log2 N at N = 4,096, the filter and the padding's share. */
  private static final int HILBERT_FLOPS = 5 * 4096 * 12 + 5 * 4096 + 4 * BANDS;

  /** The floating-point operations done, in thousands. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Work {
    public double kiloflops;

    @Setup(Level.Iteration)
    public void reset() {
      kiloflops = 0;
    }
  }

  private final MieModel model =
      (MieModel) new MeEmsc().prepare(Samples.problem(AXIS, "weights", "none"));
  private final Corrector.Worker worker = model.newWorker();
  private final Block block = FixedHost.correct(model, Samples.cell(AXIS, 1));
  private final Rows rows = new Rows(BANDS, 140);
  private final float[] pure = rows.newRow();
  private final float[] perUm = rows.newRow();
  private final float[] dispersion = rows.newRow();
  private final float[] result = rows.newRow();
  private final HulstKernel kernel = new HulstKernel(rows, perUm);
  private final ScatterCurves curves = model.curves.copy(rows);
  private final RowList grid = new RowList(rows);
  private final LanczosSvd subspace = new LanczosSvd(rows, null, model.firstComponents.size());
  private final KramersKronig transform = KramersKronig.padded(AXIS);
  private final double[] k = Samples.protein(AXIS);
  private final double[] n = transform.apply(k);

  @Setup
  public void prepare() {
    double[] corrected =
        Arrays.stream(block.corrected(0)).map(value -> Math.max(value, 0)).toArray();
    rows.copy(Rows.of(corrected, 1 / model.linear.referenceUnit()), pure);
    rows.copy(Rows.of(AXIS.toArray(), 1e-4), perUm);
    rows.copy(Rows.of(n, 1), dispersion);
    curves.build(pure, model.tolerance, grid);
  }

  /** One van de Hulst curve from the middle of the grid, in single precision. */
  @Benchmark
  public float[] curve(Work work) {
    kernel.curve(14, 0.05, pure, dispersion, 6, 1, result);
    work.kiloflops += CURVE_FLOPS_A_BAND * BANDS / 1e3;
    return result;
  }

  /** The Hilbert transform, in double precision. */
  @Benchmark
  public double[] hilbert(Work work) {
    transform.apply(k, n);
    work.kiloflops += HILBERT_FLOPS / 1e3;
    return n;
  }

  /** The components of a pass's curves, in single precision; only the work on rows is counted. */
  @Benchmark
  public int subspace(Work work) {
    int wanted = model.firstComponents.size();
    subspace.find(grid, pure, wanted, model.firstComponents);
    int steps = subspace.steps();
    int rowOperations = 2 * steps * (grid.size() + 1) + wanted * (steps + 1);
    work.kiloflops += 2.0 * BANDS * rowOperations / 1e3;
    return steps;
  }

  /** All curves of a pass, with their Hilbert transform. */
  @Benchmark
  public int allCurves() {
    grid.truncate(0);
    curves.build(pure, model.tolerance, grid);
    return grid.size();
  }

  /** All passes of one simulated spectrum. */
  @Benchmark
  public Block spectrum() {
    worker.correct(block);
    return block;
  }
}
