package org.miej.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.miej.spectra.Numbers;

/**
 * Corrects a cube in the least heap that it needs, and one of ten times the pixels in the same;
 * then images as a whole, also by the launcher of another release if one is given.
 */
public final class Scale {
  private static final int SPECTRA = 6_000;
  private static final int REPEATS = 3;
  private static final int HEAP_STEP_MB = 16;
  private static final int MOST_HEAP_MB = 256;

  private Scale() {}

  public static void main(String[] args) throws Exception {
    System.out.println("| Spectra | GB | Heap, MB | Threads | Seconds |");
    System.out.println("|---|---|---|---|---|");
    try (Bench bench = new Bench()) {
      print(bench, 10 * SPECTRA, leastHeapMb(bench), 2);
      System.out.printf(
          "%n| MieJ | Image | `--neighbours` | 1 thread, s | 2 threads, s | Gain |%n|---|---|---|---|---|---|%n");
      Path own = Bench.HOME.resolve("miej");
      printImage(bench, own, 128, "no", 1);
      printImage(bench, own, 128, "yes", REPEATS);
      for (String other : args) {
        printImage(bench, Path.of(other), 128, "yes", REPEATS);
      }
      printImage(bench, own, 384, "yes", 1);
    }
  }

  private static void printImage(
      Bench bench, Path launcher, int side, String neighbours, int repeats) throws Exception {
    Path image = bench.tiledSample(side);
    double[][] seconds = new double[2][repeats];
    for (int i = 0; i < 2 * repeats; i++) {
      String options = "--neighbours " + neighbours + " --threads " + (1 + i % 2);
      seconds[i % 2][i / 2] = bench.secondsToCorrect(launcher, image, options, "-Xmx512m");
    }
    double one = Numbers.median(seconds[0]);
    double two = Numbers.median(seconds[1]);
    String version = Bench.outputOf(new ProcessBuilder(launcher.toString(), "--version")).strip();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d x %d | %s | %.1f | %.1f | %.2f |%n",
        version,
        side,
        side,
        neighbours,
        one,
        two,
        one / two);
  }

  private static int leastHeapMb(Bench bench) throws Exception {
    for (int heapMb = 2 * HEAP_STEP_MB; ; heapMb += HEAP_STEP_MB) {
      try {
        print(bench, SPECTRA, heapMb, 2);
        return heapMb;
      } catch (IllegalStateException e) {
        if (heapMb >= MOST_HEAP_MB || !e.getMessage().contains("-Xmx")) {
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
