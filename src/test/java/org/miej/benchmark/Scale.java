package org.miej.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Corrects a cube, and one of ten times the pixels, with default options in a 256 MB heap. */
public final class Scale {
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("M->(\\d+)M");

  private Scale() {}

  public static void main(String[] args) throws Exception {
    System.out.println(
        "| Spectra | GB | Threads | Seconds | Most heap in use after a collection, MB |");
    System.out.println("|---|---|---|---|---|");
    try (Bench bench = new Bench()) {
      for (int[] run : new int[][] {{18_000, 2}, {180_000, 2}, {180_000, 1}}) {
        int spectra = run[0];
        Path cube = bench.noisyCells(spectra);
        double seconds =
            bench.secondsToCorrect(
                cube, "--threads " + run[1], "-Xmx256m -Xmn16m -Xlog:gc:file=gc.log");
        int heap =
            HEAP_AFTER_COLLECTION
                .matcher(Files.readString(bench.file("gc.log")))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElseThrow();
        System.out.printf(
            Locale.ROOT,
            "| %,d | %.2f | %d | %.1f | %d |%n",
            spectra,
            Files.size(bench.file("cells-" + spectra + ".dat")) / 1e9,
            run[1],
            seconds,
            heap);
      }
    }
  }
}
