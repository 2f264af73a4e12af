package org.miej.correct.clean;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.correct.basis.Basis;
import org.miej.numerics.Doubles;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Spectrum;

/** Takes interferents and fringes from every spectrum before the fit sees it. Immutable. */
public final class Cleaning {
  public static final Cleaning NONE = new Cleaning(List.of(), List.of(), null, null, null);

  /** The amounts of the interferents that the user named, and then the fringes. */
  public final List<MapSpec> maps;

  /** The names of the interferents that the image's background showed, joined by commas. */
  public final String gases;

  public final List<String> warnings;

  private final @Nullable Interferents interferents;
  private final Fringes.@Nullable Finder fringes;
  private final Fringes.@Nullable Finder imageFringes;
  private final List<Spectrum> given;
  private final List<Spectrum> found;

  private Cleaning(
      List<Spectrum> given,
      List<Spectrum> found,
      @Nullable Interferents interferents,
      Fringes.@Nullable Finder fringes,
      Fringes.@Nullable Finder imageFringes) {
    this.given = given;
    this.found = found;
    this.imageFringes = imageFringes;
    this.interferents = interferents;
    this.fringes = fringes;

    maps =
        Stream.concat(
                IntStream.range(0, given.size())
                    .mapToObj(i -> MapSpec.coefficient("Interferent", i + 1, given.get(i).name())),
                fringes == null
                    ? Stream.empty()
                    : Stream.of(MapSpec.FRINGE_AMPLITUDE, MapSpec.FRINGE_PERIOD))
            .toList();
    gases = found.stream().map(Spectrum::name).collect(Collectors.joining(", "));
    warnings =
        given.stream().anyMatch(WaxPatches::isBuiltInWax) ? List.of(WaxPatches.WARNING) : List.of();
  }

  /**
   * Each band counts by its weight.
   *
   * @param fringes null if they are to stay
   */
  public static Cleaning of(Problem problem, double[] weights, @Nullable Fringes fringes) {
    List<Spectrum> given = SharedOptions.interferents(problem);
    Optional<Picture> picture = problem.host().picture();
    Fringes.Finder alone = fringes == null ? null : fringes::in;
    Fringes.Finder inImage = fringes == null ? null : picture.map(fringes::across).orElse(null);
    Cleaning ofFringes = new Cleaning(List.of(), List.of(), null, alone, inImage);
    if (given.isEmpty() && picture.isEmpty()) {
      return ofFringes;
    }
    Basis basis = new Basis(problem.axis(), problem.reference(), weights, problem.axis().range());
    given.forEach(spectrum -> check(spectrum, basis.axis));
    List<Spectrum> gases =
        picture
            .map(
                image ->
                    Atmosphere.in(image.edited(ofFringes.forWholeImage()::remove), basis, given))
            .orElse(List.of());
    List<Spectrum> all = Stream.concat(given.stream(), gases.stream()).toList();
    return all.isEmpty()
        ? ofFringes
        : new Cleaning(given, gases, new Interferents(all, basis), alone, inImage);
  }

  /** The same for the pixels of an image that is fitted as a whole. */
  public Cleaning forWholeImage() {
    return new Cleaning(given, found, interferents, imageFringes, imageFringes);
  }

  private static void check(Spectrum interferent, Axis axis) {
    if (!interferent.covers(axis.range())
        || !(Doubles.span(interferent.onOrZero(axis))
            > 1e-3 * Doubles.extent(interferent.values()))) {
      throw new BadInputException(
          "The interferent '"
              + interferent.name()
              + "' does not cover "
              + axis.range()
              + " 1/cm, or has no band there. Leave it out, or change the option 'range'.");
    }
  }

  /** Works in place, and returns the value of each of the {@link #maps}. */
  public double[] remove(double[] spectrum) {
    double[] measured = spectrum.clone();
    double[] values = removeInterferents(spectrum);
    if (fringes != null) {
      Fringes.Wave wave = fringes.in(spectrum).orElse(null);
      if (wave != null) {
        // The interferents took some of the fringes for their own, so they are found anew.
        Arrays.setAll(spectrum, band -> measured[band] - wave.values()[band]);
        values = removeInterferents(spectrum);
      }
      values[given.size()] = wave == null ? 0 : wave.amplitude();
      values[given.size() + 1] = wave == null ? Double.NaN : wave.periodPerCm();
    }
    return values;
  }

  private double[] removeInterferents(double[] spectrum) {
    return Arrays.copyOf(
        interferents == null ? new double[0] : interferents.remove(spectrum), maps.size());
  }

  /** The worker sees clean spectra, and the block gets its own back. */
  public Corrector.Worker before(Corrector.Worker worker) {
    if (interferents == null && fringes == null) {
      return worker;
    }
    return block -> {
      double[][] spectra = block.allMeasured();
      double[][] measured = Arrays.copyOf(spectra, block.count());
      try {
        for (int spectrum = 0; spectrum < measured.length; spectrum++) {
          spectra[spectrum] = measured[spectrum].clone();
          double[] values = remove(spectra[spectrum]);
          for (int i = 0; i < maps.size(); i++) {
            block.map(maps.get(i))[spectrum] = values[i];
          }
        }
        worker.correct(block);
      } finally {
        System.arraycopy(measured, 0, spectra, 0, measured.length);
      }
    };
  }
}
