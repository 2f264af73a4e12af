package org.miej.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.miej.correct.Method;
import org.miej.run.Methods;
import org.miej.spectra.Numbers;

/** Times each method as a whole process, and biospectools on the same spectra in the same run. */
public final class Speed {
  private static final int REPEATS = 3;

  private record Case(String method, String options, int spectra) {
    String name() {
      return method + ":" + (learns() ? "learn" : spectra);
    }

    boolean learns() {
      return options.contains("learn");
    }
  }

  private Speed() {}

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("mie-fit", "", 60));
    cases.add(new Case("emsc", " --maps none", 60));
    cases.add(new Case("mie-fit", "", 18000));
    cases.add(new Case("mie-fit", " --prior learn", 18000));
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

  /** Takes the peer's checkout, and then any of the methods, or cases such as mie-fit:18000. */
  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      System.err.println("Give the folder of a checkout of biospectools.");
      System.exit(2);
    }
    List<String> chosen = List.of(args).subList(1, args.length);
    try (Bench bench = new Bench()) {
      double peer = peerSpectraASecond(args[0], bench.noisyCells(60));
      System.out.printf(Locale.ROOT, "biospectools: %.2f spectra a second%n%n", peer);
      System.out.println(
          "| Method | Spectra | 1 thread, s | Times the peer | The same with no flags | 2 threads, s | Gain |");
      System.out.println("|---|---|---|---|---|---|---|");
      for (Case test : cases()) {
        if (chosen.isEmpty() || chosen.contains(test.method()) || chosen.contains(test.name())) {
          print(bench, test, test.spectra() / peer);
        }
      }
    }
  }

  private static void print(Bench bench, Case test, double peerSeconds) throws Exception {
    Path cube = bench.noisyCells(test.spectra());
    // The default finds its own reference; the other methods get the peer's.
    String reference = test.method().equals("mie-fit") ? "" : " --reference " + bench.matrigel();
    String options = "--method " + test.method() + test.options() + reference + " --threads ";
    // The two headline methods are timed more than once, in turns, since machines drift.
    int repeats =
        List.of("mie-fit", "me-emsc").contains(test.method()) && !test.learns() ? REPEATS : 1;
    double[][] seconds = new double[2][repeats];
    for (int i = 0; i < repeats; i++) {
      seconds[0][i] = bench.secondsToCorrect(cube, options + 1, "");
      seconds[1][i] = bench.secondsToCorrect(cube, options + 2, "");
    }
    double one = Numbers.median(seconds[0]);
    double two = Numbers.median(seconds[1]);
    double stock = bench.secondsWithNoFlags(cube, options + 1);
    System.out.printf(
        Locale.ROOT,
        "| `%s%s` | %,d | %.1f | %,.0f | %,.0f | %.1f | %.2f |%n",
        test.method(),
        test.options(),
        test.spectra(),
        one,
        peerSeconds / one,
        peerSeconds / stock,
        two,
        one / two);
  }

  private static double peerSpectraASecond(String checkout, Path cube) throws Exception {
    ProcessBuilder peer =
        new ProcessBuilder(
            System.getenv().getOrDefault("PYTHON", "python3"),
            "-B",
            Bench.HOME.resolve("benchmark/peers.py").toString(),
            "time",
            checkout,
            cube.toString());
    List<String> lines = Bench.outputOf(peer).lines().toList();
    return Double.parseDouble(lines.get(lines.size() - 1));
  }
}
