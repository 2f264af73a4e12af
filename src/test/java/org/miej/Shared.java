package org.miej;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.miej.numerics.Doubles;
import org.miej.run.pass.SpectrumFiles;
import org.miej.spectra.Spectrum;

/** Other people's measurements, which lie beside the checkout and not in it. */
public final class Shared {
  private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

  private Shared() {}

  /**
   * A file of the shared folder, or else one that has been fetched. With neither the test skips.
   */
  public static Path file(String relative) {
    if (Files.isDirectory(ROOT)) {
      return ROOT.resolve(relative);
    }
    Path fetched = Path.of("benchmark", relative).toAbsolutePath();
    assumeTrue(
        Files.isRegularFile(fetched),
        "No " + relative + " in " + ROOT + " or from benchmark/fetch");
    return fetched;
  }

  /** The usual reference of the published methods, with a peak of 1. */
  public static Spectrum matrigel() {
    Spectrum given = spectra(file("data/reference/MatrigelSpectrum.mat")).get(0);
    double peak = Doubles.max(given.values());
    return new Spectrum(
        "matrigel", given.axis(), Doubles.map(given.values(), value -> value / peak));
  }

  /** Every spectrum of a file as it stands, without its bands that are no numbers. */
  public static List<Spectrum> spectra(Path file) {
    return SpectrumFiles.weights(file, warning -> {});
  }
}
