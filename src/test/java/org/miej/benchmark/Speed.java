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
      return method + ":" + spectra;
    }
  }

  private Speed() {}

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("mie-fit", "", 6000));
    cases.add(new Case("mie-fit", "", 18000));
    cases.add(new Case("me-emsc", " --weights none --maps none", 1800));
    cases.add(new Case("me-emsc", " --weights none --maps none", 3600));
    for (Method method : Methods.ALL) {
      if (cases.stream().noneMatch(known -> known.method().equals(method.name()))) {
        cases.add(
            new Case(
                method.name(), " --maps none", method.name().equals("bassan-mie") ? 60 : 1800));
      }
    }
    return cases;
  }

  /** Takes the peer's checkout, and then any of the methods, or cases such as mie-fit:6000. */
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
          "| Method | Spectra | Seconds, 1 thread | Spectra a second | Times the peer | 2 threads over 1 |");
      System.out.println("|---|---|---|---|---|---|");
      for (Case test : cases()) {
        if (chosen.isEmpty() || chosen.contains(test.method()) || chosen.contains(test.name())) {
          double one = medianSeconds(bench, test, 1);
          double rate = test.spectra() / one;
          System.out.printf(
              Locale.ROOT,
              "| `%s%s` | %,d | %.2f | %,.0f | %,.0f | %.2f |%n",
              test.method(),
              test.options(),
              test.spectra(),
              one,
              rate,
              rate / peer,
              one / medianSeconds(bench, test, 2));
        }
      }
    }
  }

  private static double medianSeconds(Bench bench, Case test, int threads) throws Exception {
    // The two headline methods are timed more than once.
    boolean headline = List.of("mie-fit", "me-emsc").contains(test.method());
    double[] seconds = new double[headline ? REPEATS : 1];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] =
          bench.secondsToCorrect(
              bench.noisyCells(test.spectra()),
              "--method " + test.method() + test.options() + " --threads " + threads,
              "");
    }
    return Numbers.median(seconds);
  }

  private static double peerSpectraASecond(String checkout, Path cube) throws Exception {
    ProcessBuilder peer =
        new ProcessBuilder(
            System.getenv().getOrDefault("PYTHON", "python3"),
            "-B",
            Bench.SHARED.resolve("time_peer.py").toString(),
            checkout,
            cube.toString(),
            Bench.REFERENCE.toString(),
            "30");
    List<String> lines = Bench.outputOf(peer).lines().toList();
    return Double.parseDouble(lines.get(lines.size() - 1));
  }
}
