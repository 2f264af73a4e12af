package org.miej.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.miej.correct.Method;
import org.miej.run.Methods;
import org.miej.spectra.Numbers;

/** Times each method as a whole process, and both peers on the same cells in the same run. */
public final class Speed {
  private static final int MANY = 18000;
  private static final int REPEATS = 3;

  /** A run of under a second is timed more often. */
  private static final int REPEATS_OF_FEW = 11;

  /** In the folder "shared" beside the checkout: simulated grains, and measured particles. */
  private static final Map<String, String> PLASTICS =
      Map.of(
          "grains",
          "benchmark/scenes/plastics.hdr",
          "particles",
          "data/samples/brandt-ps-pp-pe.csv");

  private record Case(String method, String options, int spectra, String kind) {
    Case(String method, String options, int spectra) {
      this(method, options, spectra, "cells");
    }

    String name() {
      return method + ":" + (learns() ? "learn" : kind.equals("cells") ? spectra : kind);
    }

    boolean learns() {
      return options.contains("learn");
    }

    int repeats() {
      boolean headline =
          List.of("mie-fit", "me-emsc").contains(method) && !learns() && kind.equals("cells");
      return spectra == 60 ? REPEATS_OF_FEW : headline ? REPEATS : 1;
    }
  }

  private Speed() {}

  private static Path shared(String kind) {
    return Bench.HOME.resolve("../shared").resolve(PLASTICS.get(kind));
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("mie-fit", "", MANY));
    PLASTICS.keySet().stream()
        .sorted()
        .filter(kind -> Files.exists(shared(kind)))
        .forEach(kind -> cases.add(new Case("mie-fit", "", MANY, kind)));
    cases.add(new Case("mie-fit", " --prior learn", MANY));
    cases.add(new Case("mie-fit", "", 60));
    cases.add(new Case("emsc", " --maps none", 60));
    cases.add(new Case("emsc", " --maps none", 1800));
    cases.add(new Case("me-emsc", " --weights none --maps none", 3600));
    for (Method method : Methods.ALL) {
      if (cases.stream().noneMatch(known -> known.method().equals(method.name()))) {
        cases.add(
            new Case(
                method.name(), " --maps none", method.name().startsWith("bassan") ? 600 : 1800));
      }
    }
    return cases;
  }

  /** Takes the peers' checkouts, and then any of the methods, or cases such as mie-fit:18000. */
  public static void main(String[] args) throws Exception {
    if (args.length < 2) {
      System.err.println("Give the folders of a checkout of biospectools and of OCTAVVS.");
      System.exit(2);
    }
    List<String> chosen = List.of(args).subList(2, args.length);
    try (Bench bench = new Bench()) {
      double slow = spectraASecond("biospectools", args[0], bench.noisyCells(60));
      double[] runs = new double[REPEATS];
      for (int i = 0; i < REPEATS; i++) {
        runs[i] = spectraASecond("octavvs", args[1], bench.noisyCells(MANY));
      }
      double fast = Numbers.median(runs);
      System.out.printf(
          Locale.ROOT, "Spectra a second: OCTAVVS %.0f, biospectools %.2f%n%n", fast, slow);
      System.out.println(
          "| Method | Spectra | 1 thread, s | Times OCTAVVS | Times biospectools | No flags, s | 2 threads, s |");
      System.out.println("|---|---|---|---|---|---|---|");
      for (Case test : cases()) {
        if (chosen.isEmpty() || chosen.contains(test.method()) || chosen.contains(test.name())) {
          print(bench, test, fast, slow);
        }
      }
    }
  }

  private static void print(Bench bench, Case test, double octavvs, double biospectools)
      throws Exception {
    Path cube =
        test.kind().equals("cells")
            ? bench.noisyCells(test.spectra())
            : bench.noisy(test.kind(), shared(test.kind()), test.spectra());
    // The default finds its own reference; the other methods get the peers'.
    String reference = test.method().equals("mie-fit") ? "" : " --reference " + bench.matrigel();
    String options = "--method " + test.method() + test.options() + reference + " --threads ";
    // In turns, since machines drift.
    double[][] seconds = new double[3][test.repeats()];
    for (int i = 0; i < test.repeats(); i++) {
      seconds[0][i] = bench.secondsToCorrect(cube, options + 1, "");
      seconds[1][i] = bench.secondsWithNoFlags(cube, options + 1);
      seconds[2][i] = bench.secondsToCorrect(cube, options + 2, "");
    }
    double one = Numbers.median(seconds[0]);
    System.out.printf(
        Locale.ROOT,
        "| `%s%s` | %,d %s | %.2f | %.2f | %,.0f | %.2f | %.2f |%n",
        test.method(),
        test.options(),
        test.spectra(),
        test.kind(),
        one,
        test.spectra() / one / octavvs,
        test.spectra() / one / biospectools,
        Numbers.median(seconds[1]),
        Numbers.median(seconds[2]));
  }

  private static double spectraASecond(String name, String checkout, Path cube) throws Exception {
    ProcessBuilder peer =
        new ProcessBuilder(
            System.getenv().getOrDefault("PYTHON", "python3"),
            "-B",
            Bench.HOME.resolve("benchmark/peers.py").toString(),
            "time-" + name,
            checkout,
            cube.toString());
    List<String> lines = Bench.outputOf(peer).lines().toList();
    return Double.parseDouble(lines.get(lines.size() - 1));
  }
}
