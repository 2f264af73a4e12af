package org.miej.correct.fit;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.miej.FixedHost;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.numerics.FloatCholesky;
import org.miej.numerics.Vectors;
import org.miej.optics.LossTable;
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

/** The kernels of {@code mie-fit}, and all that it does for a spectrum. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class FitBenchmark {
  private static final int BANDS = 1501;
  private static final int SPECTRA = 64;

  private static Trial trial() {
    return Trial.draw("mixed", 0.65, "step", "2", "range", "1000-4000");
  }

  /** A table, and a spectrum to look up in it. */
  @State(Scope.Thread)
  public static class Table {
    private final Response response =
        KernelTest.response(KernelTest.model(trial().problem()).basis.full);
    private final LossTable spheres = KernelTest.TABLES.spheres();
  }

  /** Normal equations of the size that the first and the last steps have from 1000 to 4000 1/cm. */
  @State(Scope.Thread)
  public static class Equations {
    @Param({"34x73", "88x193"})
    public String unknownsByBins = "";

    private float[][] jacobian = {};
    private float[] prior = {};
    private FloatCholesky normal = new FloatCholesky(0);

    @Setup
    public void prepare() {
      String[] sizes = unknownsByBins.split("x", 2);
      int unknowns = Integer.parseInt(sizes[0]);
      Random random = new Random(1);
      jacobian = new float[Integer.parseInt(sizes[1])][];
      Arrays.setAll(jacobian, bin -> Vectors.toFloats(random.doubles(unknowns, -1, 1).toArray()));
      prior = new float[unknowns];
      Arrays.fill(prior, 1);
      normal = new FloatCholesky(unknowns);
    }
  }

  /** A worker on spheres, which both the network and the exact fit see. */
  @State(Scope.Thread)
  public static class Image {
    private final Trial trial = trial();
    private final Corrector corrector = new MieFit().prepare(trial.problem());
    private final Corrector.Worker worker = corrector.newWorker();
    private final Block block = FixedHost.correct(corrector, trial.measured());
  }

  /** One point with its four slopes: 16 scattered loads and about 100 operations. */
  @Benchmark
  @OperationsPerInvocation(BANDS)
  public float[] lookUp(Table table) {
    float[][] slopes = table.response.byParameter;
    table.spheres.lookUp(1.4f, 1.3f, 0.17f, 0.7f, table.response, slopes[0], slopes[1]);
    return table.response.value;
  }

  /** For p unknowns and m bins, {@code m p (p + 1) + p^3 / 3} operations. */
  @Benchmark
  public double solver(Equations equations) {
    equations.normal.clear(equations.prior.length);
    equations.normal.addSquares(equations.jacobian, equations.jacobian.length);
    return equations.normal.factor(equations.prior);
  }

  @Benchmark
  @OperationsPerInvocation(SPECTRA)
  public Block spectrum(Image image) {
    image.worker.correct(image.block);
    return image.block;
  }
}
