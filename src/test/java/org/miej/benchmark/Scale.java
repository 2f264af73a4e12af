package org.miej.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Corrects a cube in the least heap that it needs, and one of ten times the pixels in the same. */
public final class Scale {
  private static final int SPECTRA = 18_000;
  private static final int HEAP_STEP_MB = 16;
  private static final int MOST_HEAP_MB = 256;

  private Scale() {}

  public static void main(String[] args) throws Exception {
    System.out.println("| Spectra | GB | Heap, MB | Threads | Seconds |");
    System.out.println("|---|---|---|---|---|");
    try (Bench bench = new Bench()) {
      print(bench, 10 * SPECTRA, leastHeapMb(bench), 2);
      print(bench, SPECTRA, MOST_HEAP_MB, 2);
      print(bench, 10 * SPECTRA, MOST_HEAP_MB, 2);
      print(bench, 10 * SPECTRA, MOST_HEAP_MB, 1);
    }
  }

  private static int leastHeapMb(Bench bench) throws Exception {
    for (int heapMb = 2 * HEAP_STEP_MB; ; heapMb += HEAP_STEP_MB) {
      try {
        print(bench, SPECTRA, heapMb, 2);
        return heapMb;
      } catch (IllegalStateException e) {
        if (heapMb >= MOST_HEAP_MB || !e.getMessage().contains("too little memory")) {
          throw e;
        }
      }
    }
  }

  private static void print(Bench bench, int spectra, int heapMb, int threads) throws Exception {
    Path cube = bench.noisyCells(spectra);
    double seconds = bench.secondsToCorrect(cube, "--threads " + threads, "-Xmx" + heapMb + "m");
    double gigabytes = Files.size(bench.file("cells-" + spectra + ".dat")) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "| %,d | %.2f | %d | %d | %.1f |%n",
        spectra,
        gigabytes,
        heapMb,
        threads,
        seconds);
  }
}
