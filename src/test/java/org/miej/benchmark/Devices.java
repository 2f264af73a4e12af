package org.miej.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.miej.Cubes;
import org.miej.numerics.Doubles;
import org.miej.opencl.Device;
import org.miej.run.Scenes;
import org.miej.spectra.Numbers;

/** Corrects the same cells on the processor and through OpenCL, and compares times and results. */
public final class Devices {
  private Devices() {}

  public static void main(String[] args) throws Exception {
    System.out.println("OpenCL runs on " + Device.open().name());
    System.out.printf(
        "%n| Method | Cells | Processor, s | OpenCL, s | Median RMS difference | Largest |%n|---|---|---|---|---|---|%n");
    try (Bench bench = new Bench()) {
      print(bench, "mie-fit", 1800);
      print(bench, "bassan-mie --maps none", 60);
    }
  }

  private static void print(Bench bench, String method, int cells) throws Exception {
    Path cube = bench.noisyCells(cells);
    double[] seconds = new double[2];
    float[][][] results = new float[2][][];
    for (int i = 0; i < 2; i++) {
      seconds[i] =
          bench.secondsToCorrect(
              cube, "--method " + method + " --device " + List.of("cpu", "opencl").get(i), "");
      results[i] = Scenes.load(bench.file("out/corrected.hdr")).spectra();
    }
    double[] differences = Cubes.relativeDifferences(results[0], results[1]);
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %,d | %.1f | %.1f | %.0e | %.0e |%n",
        method,
        cells,
        seconds[0],
        seconds[1],
        Numbers.median(differences),
        Doubles.max(differences));
  }
}
