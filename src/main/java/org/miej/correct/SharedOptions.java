package org.miej.correct;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BandTable;
import org.miej.spectra.Spectrum;

/** The options that several families of methods read, or that a run reads for a method. */
public final class SharedOptions {
  /** An option of every run. */
  public static final Option<String> MAPS =
      Option.choice(
          "maps",
          "Physical maps",
          "Whether to make the maps of alpha0, gamma, radius and index.",
          "all",
          "none");

  /** An option of every run, since the maps follow it too. */
  public static final Option<String> NEIGHBOURS =
      Option.choice(
          "neighbours",
          "Fit the image as a whole",
          "Whether to fit an image as a whole, with the diffraction between its pixels; auto does so where that predicts bands which it was not fitted to.",
          "auto",
          "yes",
          "no");

  public static final Option<Optional<Path>> WEIGHTS =
      Option.file(
          "weights",
          "Weights",
          "Weight of each band: auto (the method's own), none, or a spectrum file.",
          "auto",
          "none");

  public static final Option<Optional<Integer>> ITERATIONS =
      Option.integer(
              "iterations",
              "Most passes",
              "Most passes; auto is the method's own number.",
              1,
              1,
              1000)
          .or("auto");

  public static final Option<Optional<Path>> PRIOR =
      Option.file(
          "prior",
          "Prior",
          "The chemistry and sizes that the exact and the whole-image fit expect: the general ones, those learnt from the input (which makes each result depend on the others), or the prior.json of an earlier run.",
          "general",
          "learn");

  /** The file in which a result keeps its prior. */
  public static final String PRIOR_FILE = "prior.json";

  public static final Option<Optional<Path>> MATERIALS =
      Option.file(
          "materials",
          "Own materials",
          "A file of pure spectra, each with a name, that the reference auto may choose from too.",
          "none");

  /** The interferents that the air adds, each with a {@link BandTable}. */
  public static final List<String> GASES = List.of("water-vapour", "carbon-dioxide");

  /** The built-in interferent of embedded tissue. */
  public static final String WAX = "paraffin";

  /** The built-in interferent of living cells, which may be too much or too little. */
  public static final String WATER = "water";

  public static final Option<String> INTERFERENTS =
      Option.fileAndWords(
          "interferents",
          "Interferents",
          "What to fit and take away, each with a map: paraffin, water (the liquid), water-vapour, carbon-dioxide and one file of spectra, joined by commas.",
          "none",
          WAX,
          WATER,
          GASES.get(0),
          GASES.get(1));

  public static final Option<String> DEVICE =
      Option.choice(
          "device",
          "Device",
          "Where the network of mie-fit and the Mie database of bassan-mie are computed: on the processor, or on a graphics card through OpenCL.",
          "cpu",
          "opencl");

  private SharedOptions() {}

  public static boolean usesOpenCl(Settings settings) {
    return settings.get(DEVICE).equals("opencl");
  }

  /** Whether a prior is to be learnt from the input. */
  public static boolean learns(Settings settings) {
    return settings.text(PRIOR).equals("learn");
  }

  /** Their names, in the order given. */
  public static List<String> builtInInterferents(Settings settings) {
    return INTERFERENTS.wordsIn(settings.text(INTERFERENTS));
  }

  /** The built-in ones in the order given, and then those of the file. */
  public static List<Spectrum> interferents(Problem problem) {
    Settings settings = problem.settings();
    return Stream.concat(
            builtInInterferents(settings).stream()
                .map(name -> BandTable.named(name).spectrum(name, BandTable.RANGE)),
            settings
                .file(INTERFERENTS)
                .map(file -> problem.host().spectra(INTERFERENTS, file))
                .orElse(List.of())
                .stream())
        .toList();
  }
}
