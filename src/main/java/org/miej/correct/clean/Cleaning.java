package org.miej.correct.clean;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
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

/**
 * Takes interferents and fringes from every spectrum before the fit sees it. Threads may share it.
 */
public final class Cleaning {
  public static final Cleaning NONE = new Cleaning(List.of(), List.of(), null, null, null);

  /** The amounts of the interferents that the user named, and then the fringes. */
  public final List<MapSpec> maps;

  /** The names of the interferents that the image's background showed, joined by commas. */
  public final String gases;

  public final List<String> warnings;
  private final List<Spectrum> given;
  private final List<Spectrum> found;
  private final @Nullable Interferents interferents;

  /** For each spectrum by itself, and for an image as a whole. */
  private final @Nullable Defringing defringing;

  private final @Nullable Defringing ofImage;
  private final Queue<Cleaner> idle = new ConcurrentLinkedQueue<>();

  private Cleaning(
      List<Spectrum> given,
      List<Spectrum> found,
      @Nullable Interferents interferents,
      @Nullable Defringing defringing,
      @Nullable Defringing ofImage) {
    this.given = given;
    this.found = found;
    this.interferents = interferents;
    this.defringing = defringing;
    this.ofImage = ofImage;
    maps =
        Stream.concat(
                IntStream.range(0, given.size())
                    .mapToObj(i -> MapSpec.coefficient("Interferent", i + 1, given.get(i).name())),
                defringing == null
                    ? Stream.empty()
                    : Stream.of(MapSpec.FRINGE_AMPLITUDE, MapSpec.FRINGE_PERIOD))
            .toList();
    gases = found.stream().map(Spectrum::name).collect(Collectors.joining(", "));
    warnings =
        given.stream().anyMatch(WaxPatches::isBuiltInWax) ? List.of(WaxPatches.WARNING) : List.of();
  }

  /**
   * Finds what an image shows of gases and fringes.
   *
   * @param basis around the reference, whatever the prior
   * @param defringing null if fringes are to stay
   */
  public static Cleaning of(Problem problem, Basis basis, @Nullable Defringing defringing) {
    List<Spectrum> given = SharedOptions.interferents(problem);
    Optional<Picture> picture = problem.host().picture();
    Defringing ofImage = defringing == null ? null : picture.map(defringing::across).orElse(null);
    Defringing alone = ofImage == null ? defringing : ofImage.searching();
    Cleaning ofFringes = new Cleaning(List.of(), List.of(), null, alone, ofImage);

    given.forEach(spectrum -> check(spectrum, basis.axis));
    List<Spectrum> gases =
        picture
            .map(image -> image.edited(ofFringes.forWholeImage()::remove))
            .map(image -> Atmosphere.in(image, basis, given))
            .orElse(List.of());
    List<Spectrum> all = Stream.concat(given.stream(), gases.stream()).toList();
    return all.isEmpty()
        ? ofFringes
        : new Cleaning(given, gases, new Interferents(all, basis), alone, ofImage);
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

  /** The same for the pixels of an image that is fitted as a whole. */
  public Cleaning forWholeImage() {
    return new Cleaning(given, found, interferents, ofImage, ofImage);
  }

  /** Works in place. */
  public void remove(double[] spectrum) {
    Cleaner cleaner = Objects.requireNonNullElseGet(idle.poll(), Cleaner::new);
    cleaner.clean(
        new double[][] {spectrum.clone()},
        new double[][] {spectrum},
        1,
        new double[maps.size()][1]);
    idle.add(cleaner);
  }

  /** The worker sees clean spectra, and the block gets its own back. */
  public Corrector.Worker before(Corrector.Worker worker) {
    if (interferents == null && defringing == null) {
      return worker;
    }
    Cleaner cleaner = new Cleaner();
    return block -> {
      cleaner.swapIn(block);
      try {
        worker.correct(block);
      } finally {
        cleaner.swap(block);
      }
    };
  }

  /** Owns its buffers, and so serves one thread at a time. */
  private final class Cleaner implements ObjIntConsumer<FoundFringes> {
    private final Defringing.@Nullable Finder finder =
        defringing == null ? null : defringing.new Finder();

    private double[][] measured = {};
    private double[][] clean = {};

    /** For each of the maps, a value a spectrum. */
    private double[][] values = new double[maps.size()][];

    /** Gives the block its spectra cleaned, and its maps. */
    void swapIn(Block block) {
      if (clean.length < block.count()) {
        clean = new double[block.allMeasured().length][block.measured(0).length];
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = block.map(maps.get(i));
      }
      clean(block.allMeasured(), clean, block.count(), values);
      swap(block);
    }

    void swap(Block block) {
      for (int spectrum = 0; spectrum < block.count(); spectrum++) {
        double[] other = clean[spectrum];
        clean[spectrum] = block.measured(spectrum);
        block.allMeasured()[spectrum] = other;
      }
    }

    void clean(double[][] spectra, double[][] into, int count, double[][] intoMaps) {
      measured = spectra;
      clean = into;
      values = intoMaps;
      for (int place = 0; place < count; place++) {
        System.arraycopy(measured[place], 0, clean[place], 0, clean[place].length);
        removeInterferents(place);
      }
      if (finder != null) {
        finder.in(clean, count, this);
      }
    }

    @Override
    public void accept(FoundFringes fringes, int place) {
      if (fringes.exist()) {
        // The interferents took some of the fringes for their own, so they are found anew.
        fringes.takeFrom(measured[place], clean[place]);
        removeInterferents(place);
      }
      values[given.size()][place] = fringes.amplitude;
      values[given.size() + 1][place] = fringes.periodPerCm;
    }

    private void removeInterferents(int place) {
      if (interferents != null) {
        double[] amounts = interferents.remove(clean[place]);
        for (int i = 0; i < given.size(); i++) {
          values[i][place] = amounts[i];
        }
      }
    }
  }
}
