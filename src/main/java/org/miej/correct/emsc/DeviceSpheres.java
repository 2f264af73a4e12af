package org.miej.correct.emsc;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.miej.numerics.Vectors;
import org.miej.opencl.Kernel;
import org.miej.optics.SphereBatch;

/**
 * Bassan's database of spheres on an OpenCL device, as in Bassan (2010), J Biophotonics: see {@code
 * spheres.cl}. Threads may share it.
 */
final class DeviceSpheres {
  private final Kernel kernel;
  private final int batches;
  private final int bands;
  private final int radii;

  /** For as many mean indices and heights of k as radii. A clear sphere does not absorb. */
  DeviceSpheres(List<SizeBatch> all, int bands, int radii, boolean clear) {
    batches = all.size();
    this.bands = bands;
    this.radii = radii;
    int[] starts = new int[batches + 1];
    for (int i = 0; i < batches; i++) {
      starts[i + 1] =
          starts[i] + all.get(i).spheres().constants().stream().mapToInt(row -> row.length).sum();
    }
    kernel =
        new Kernel(
            new Kernel.Source(DeviceSpheres.class, "spheres", "-DLANES=" + SphereBatch.LANES),
            1 + 2 * (radii * radii + bands),
            (long) radii * radii * radii * bands,
            List.of(
                bands,
                radii,
                clear ? 0 : 1,
                IntBuffer.wrap(starts),
                joined(all, SizeBatch::radii),
                joined(all, SizeBatch::bands),
                Kernel.joined(
                    all.stream().flatMap(batch -> batch.spheres().constants().stream()).toList())));
  }

  private static IntBuffer joined(List<SizeBatch> all, Function<SizeBatch, int[]> part) {
    return IntBuffer.wrap(all.stream().map(part).flatMapToInt(Arrays::stream).toArray());
  }

  /**
   * For each index {@code means[i] + peaks[i] (unitN + i unitK)}, writes the curve of each radius.
   *
   * @param tabulated whether clear spheres are interpolated between the nodes of {@link
   *     ClearSphereTable}, as the processor has them
   */
  void solve(
      float[] means,
      float[] peaks,
      double[] unitN,
      double[] unitK,
      boolean tabulated,
      float[][] curves,
      int first) {
    int count = means.length * radii;
    kernel.run(
        input ->
            input
                .put(tabulated ? ClearSphereTable.INDEX_STEP : 0)
                .put(means)
                .put(peaks)
                .put(Vectors.toFloats(unitN))
                .put(Vectors.toFloats(unitK)),
        batches * means.length,
        count * bands,
        output -> {
          for (int curve = 0; curve < count; curve++) {
            output.get(curves[first + curve], 0, bands);
          }
        });
  }
}
