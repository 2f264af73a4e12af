package org.miej.simulate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.simulate.RandomStream.Purpose;
import org.miej.spectra.BadInputException;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;
import org.miej.spectra.Spectrum;

/** Draws spectra with known truth. The same settings and reference give the same spectra. */
public final class Simulator {
  public static final Option<String> KIND =
      Option.choice(
          "kind",
          "Kind",
          "What to simulate: an image (cells, round-cells, section), or a set of separate spectra.",
          Arrays.stream(SceneKind.values()).map(SceneKind::label).toArray(String[]::new));

  public static final Option<Integer> SEED =
      Option.integer("seed", "Seed", "Another seed gives another draw.", 1, 0, Integer.MAX_VALUE);

  public static final Option<Integer> WIDTH =
      Option.integer("width", "Width (images)", "Width of an image, in pixels.", 64, 1, 8192);

  public static final Option<Integer> HEIGHT =
      Option.integer("height", "Height (images)", "Height of an image, in pixels.", 48, 1, 8192);

  public static final Option<Double> COVERAGE =
      Option.number(
          "coverage", "Coverage (cells)", "Share of the image under cells.", 0.33, 0.01, 0.4);

  public static final Option<Integer> ROUND =
      Option.integer(
          "round",
          "Round cells (cells)",
          "How many of the cells are spheres, among the flat ones.",
          0,
          0,
          100_000);

  /** The key of {@link InstrumentOptions#PIXEL_SIZE}, with no file to ask. */
  public static final Option<Double> PIXEL_SIZE =
      Option.number(
          "pixel-size",
          "Pixel size (um)",
          "The distance between an image's pixels on the sample, in micrometres.",
          2.2,
          0.05,
          1000);

  public static final Option<Double> DEFOCUS =
      Option.number(
          "defocus",
          "Defocus (um)",
          "How far an image's focus lies from the middle of the matter, toward the objective.",
          0,
          -50,
          50);
  public static final Option<Double> FOCUS_DRIFT =
      Option.number(
          "focus-drift",
          "Focus drift (um)",
          "How far the focus moves for each 1000 1/cm above 1650, as behind a thick slide.",
          0,
          -20,
          20);
  public static final Option<Integer> RAYS =
      Option.integer(
          "rays",
          "Rays (images)",
          "About how many directions stand for the condenser's cone; more are slower, and leave less speckle around cells.",
          20,
          4,
          1000);
  public static final Option<Integer> COUNT =
      Option.integer(
          "count",
          "Spectra (other kinds)",
          "Number of spectra, for a kind that is no image.",
          64,
          1,
          10_000_000);

  public static final Option<Double> NOISE =
      Option.number(
          "noise",
          "Noise",
          "Standard deviation of the white noise, in absorbance; for images and mirrors, where no light is lost.",
          0.001,
          0,
          1);

  public static final Option<Optional<Double>> OFFSET =
      Option.number(
              "offset",
              "Offset",
              "Standard deviation of each spectrum's flat offset; auto is 0.002 for images, else 0.01.",
              0,
              0,
              1)
          .or("auto");

  public static final Option<Optional<RangeSet>> RANGE =
      Option.text(
              "range",
              "Range (1/cm)",
              "Wavenumbers to record, such as 1000-1800; auto is the kind's own.",
              "",
              RangeSet::parse)
          .or("auto");

  public static final Option<Optional<Double>> STEP =
      Option.number(
              "step", "Step (1/cm)", "Distance between bands; auto is the kind's own.", 4, 0.25, 32)
          .or("auto");

  /** The caller reads the file, since this package knows no formats. */
  public static final Option<Optional<Path>> REFERENCE =
      Option.file(
          "reference",
          "Reference",
          "Spectrum that the chemistry departs from: protein (built in), or a spectrum file.",
          ProteinReference.NAME);

  public static final Option<Double> EXTRA_LIPID =
      Option.number(
          "extra-lipid",
          "Extra lipid",
          "Lipid to add to the reference, as for a treated group: the height of its CH2 band over that of the reference's strongest.",
          0,
          0,
          2);

  public static final List<Option<?>> OPTIONS =
      Option.join(
          List.of(KIND, SEED, WIDTH, HEIGHT, COVERAGE, ROUND, COUNT),
          InstrumentOptions.ALL,
          List.of(PIXEL_SIZE, DEFOCUS, FOCUS_DRIFT, RAYS, NOISE, OFFSET, RANGE, STEP, REFERENCE),
          List.of(EXTRA_LIPID));

  /** Below this an image is a blur far wider than any cell. */
  private static final double LEAST_IMAGE_NA = 0.1;

  private Simulator() {}

  /** With the built-in reference. */
  public static Simulation simulate(Settings settings) {
    if (settings.get(REFERENCE).isPresent()) {
      throw new IllegalArgumentException("The caller reads a reference file");
    }
    return simulate(settings, ProteinReference.spectrum());
  }

  /** With the spectrum that the option {@code reference} stands for. */
  public static Simulation simulate(Settings settings, Spectrum reference) {
    return simulate(settings, reference, Monitor.SILENT);
  }

  /** The monitor follows an image, and can cancel it. */
  public static Simulation simulate(Settings settings, Spectrum reference, Monitor monitor) {
    InstrumentOptions.check(settings);
    SceneKind kind = SceneKind.of(settings.check(OPTIONS).get(KIND));
    refuseUnused(settings, kind);
    int seed = settings.get(SEED);
    Instrument instrument = instrument(settings, kind);
    Range range =
        settings.get(RANGE).map(RangeSet::span).orElseGet(() -> ownRange(kind, reference));
    double step = settings.get(STEP).orElse(kind.step);
    // Real matter has its bands whatever the spectrometer's step. The stride is even because the
    // discrete Kramers-Kronig transform zigzags from band to band.
    int stride = kind.hasRealOptics() ? 2 * (int) Math.ceil(step / 4) : 1;
    SimulatedBands bands = SimulatedBands.of(reference, range, step, stride);
    RandomStream shared = new RandomStream(seed, Purpose.SET, 0);
    Chemistry chemistry =
        new Chemistry(bands.material(), bands.reference(), settings.get(EXTRA_LIPID), shared);
    CubeInfo info = layout(settings, kind, bands);
    SimulationBuilder builder = new SimulationBuilder(info);
    if (kind.isImage()) {
      new SimulatedImage(
              bands,
              info,
              instrument,
              settings.get(RAYS),
              settings.get(DEFOCUS),
              settings.get(FOCUS_DRIFT))
          .paint(slide(settings, kind, chemistry), builder, monitor);
    } else {
      SimulatedSpectra set = new SimulatedSpectra(kind, bands, chemistry);
      forEach(
          info.pixels(),
          bands,
          instrument,
          (microscope, i) ->
              builder.put(i, set.draw(i, new RandomStream(seed, Purpose.SPECIMEN, i), microscope)));
    }
    double noise = settings.get(NOISE);
    double offset = settings.get(OFFSET).orElse(kind.isImage() ? 0.002 : 0.01);
    IntStream.range(0, info.pixels())
        .parallel()
        .forEach(
            i -> {
              RandomStream random = new RandomStream(seed, Purpose.NOISE, i);
              if (kind.hasRealOptics()) {
                builder.disturbLight(i, noise, offset, random);
              } else {
                builder.disturb(i, noise, offset, random);
              }
            });
    Simulation whole = builder.finish();
    return settings
        .get(RANGE)
        .filter(ranges -> ranges.parts().size() > 1)
        .map(whole::within)
        .orElse(whole);
  }

  private static Slide slide(Settings settings, SceneKind kind, Chemistry chemistry) {
    double widthUm = settings.get(WIDTH) * settings.get(PIXEL_SIZE);
    double heightUm = settings.get(HEIGHT) * settings.get(PIXEL_SIZE);
    if (kind == SceneKind.SECTION) {
      return new SectionSlide(widthUm, heightUm, chemistry, settings.get(SEED));
    }
    int round = kind == SceneKind.ROUND_CELLS ? Integer.MAX_VALUE : settings.get(ROUND);
    return new CellSlide(
        widthUm, heightUm, settings.get(COVERAGE), round, chemistry, settings.get(SEED));
  }

  /** Refuses light that the kind's model does not have. */
  private static Instrument instrument(Settings settings, SceneKind kind) {
    Instrument instrument =
        kind.hasRealOptics()
            ? InstrumentOptions.candidates(settings).get(0)
            : InstrumentOptions.instrument(settings);
    String subject = "The kind '" + kind.label() + "' ";
    if (instrument.mode() == Instrument.Mode.TRANSFLECTION && kind != SceneKind.MIRROR) {
      throw new BadInputException(
          subject
              + "is simulated in transmission only. For transflection choose the kind 'mirror'.");
    }
    if (instrument.illumination() == Instrument.Illumination.AXIAL
        && instrument.obscuration() > 0) {
      throw new BadInputException(
          "An obscured objective would block axial light. Set 'obscuration' to 0, or 'illumination' to cone.");
    }
    if (!instrument.isAxial() && !kind.takesCone()) {
      throw new BadInputException(
          subject
              + "is simulated in axial light only. For a cone choose a kind such as 'mixed' or 'cells'.");
    }
    if (kind.isImage() && instrument.na() < LEAST_IMAGE_NA) {
      throw new BadInputException(
          subject
              + "is an image, which needs an objective. Set 'na' to "
              + LEAST_IMAGE_NA
              + " or more.");
    }
    return instrument;
  }

  private static void refuseUnused(Settings settings, SceneKind kind) {
    List<Option<?>> unused =
        switch (kind) {
          case CELLS -> List.of(COUNT);
          case ROUND_CELLS -> List.of(COUNT, ROUND);
          case SECTION -> List.of(COUNT, ROUND, COVERAGE);
          default ->
              List.of(WIDTH, HEIGHT, COVERAGE, ROUND, PIXEL_SIZE, DEFOCUS, FOCUS_DRIFT, RAYS);
        };
    for (Option<?> option : unused) {
      if (!settings.get(option).equals(Settings.DEFAULTS.get(option))) {
        throw new BadInputException(
            "The option '"
                + option.key()
                + "' does not apply to the kind '"
                + kind.label()
                + "'. Leave it out; the size is set by "
                + (kind.isImage() ? "'width' and 'height'." : "'count'."));
      }
    }
  }

  /** As much of the kind's range as the reference has; all of it, to be refused, if none. */
  private static Range ownRange(SceneKind kind, Spectrum reference) {
    double low = Math.max(1000, Math.ceil(reference.axis().min()));
    double high = Math.min(kind.lastWavenumber, reference.axis().max());
    return low < high ? new Range(low, high) : new Range(1000, kind.lastWavenumber);
  }

  /** A set is laid out as nearly square as its count allows. */
  private static CubeInfo layout(Settings settings, SceneKind kind, SimulatedBands bands) {
    if (kind.isImage()) {
      return CubeInfo.image(settings.get(WIDTH), settings.get(HEIGHT), bands.recorded())
          .withPixelSize(settings.get(PIXEL_SIZE), settings.get(PIXEL_SIZE));
    }
    int count = settings.get(COUNT);
    int rows = (int) Math.sqrt(count);
    while (count % rows != 0) {
      rows--;
    }
    return CubeInfo.image(count / rows, rows, bands.recorded());
  }

  private static void forEach(
      int count, SimulatedBands bands, Instrument instrument, ObjIntConsumer<Microscope> task) {
    int workers = Math.min(count, Runtime.getRuntime().availableProcessors());
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              Microscope microscope = new Microscope(bands, instrument);
              for (int i = worker; i < count; i += workers) {
                task.accept(microscope, i);
              }
            });
  }
}
