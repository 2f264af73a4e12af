package org.miej.correct.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import org.miej.correct.network.ExampleGenerator.Example;
import org.miej.correct.network.Restoration.Restored;
import org.miej.optics.Instrument;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Range;
import org.miej.spectra.RangeSet;

/** Trains a model on a library's entries. The same library and settings give the same model. */
public final class Training {
  public static final Option<Optional<RangeSet>> RANGE =
      Option.text(
              "range",
              "Range (1/cm)",
              "The wavenumbers that spectra will have, with any between them; auto is all of the library's.",
              "",
              RangeSet::parse)
          .or("auto");

  public static final Option<Integer> SEED =
      Option.integer("seed", "Seed", "Seed of the random numbers.", 1, 0, Integer.MAX_VALUE);

  public static final Option<Double> EFFORT =
      Option.number(
          "effort", "Effort", "Scales the examples and steps, and so the time.", 1, 0.001, 20);

  public static final List<Option<?>> OPTIONS = List.of(RANGE, SEED, EFFORT);

  /** Enough for two to be held out for each purpose. */
  public static final int LEAST_ENTRIES = 22;

  private static final int LEAST_BANDS = 24;
  private static final int EXAMPLES = 14_000;
  private static final int LEAST_EXAMPLES = 100;

  /** How often the solved cells occur among the surrogate's, whose errors they make known. */
  private static final int REPEATS = 3;

  /** The share of unseen examples that stay within each limit of status 4. */
  private static final double FAMILIAR = 0.995;

  /** Mean squared errors: of the encoder-decoder, and of the surrogate's two spectra. */
  public record Errors(int entries, double encoderDecoder, double absorbance, double absorption) {}

  private final List<LibraryEntry> entries;
  private final Permittivity permittivity;
  private final Axis libraryAxis;
  private final TrainedModel.Scope scope;
  private final int from;
  private final int to;

  /** Checks that these entries, on their library's axis, can give what the settings ask for. */
  public Training(
      List<LibraryEntry> entries,
      Permittivity permittivity,
      Axis axis,
      Instrument instrument,
      Settings settings) {
    this.entries = List.copyOf(entries);
    this.permittivity = permittivity;
    libraryAxis = axis;
    if (entries.size() < LEAST_ENTRIES
        || Arrays.stream(LibraryEntry.Role.values())
            .anyMatch(role -> withRole(entries, role).isEmpty())) {
      throw new BadInputException(
          "The library has %s entries, too few to train on. Grow it to a few hundred with miej library."
              .formatted(entries.size()));
    }
    Range range = settings.get(RANGE).map(RangeSet::span).orElse(axis.range());
    if (range.low() < axis.min() - axis.step() || range.high() > axis.max() + axis.step()) {
      throw new BadInputException(
          "The library covers %s 1/cm. Give the option 'range' within that, or make another with: miej library my.jsonl --range %s --material FILE"
              .formatted(axis.range(), range));
    }
    from = axis.nearest(range.low());
    to = axis.nearest(range.high()) + 1;
    if (to - from < LEAST_BANDS) {
      throw new BadInputException(
          "The range holds %s of the library's bands, and a model needs %s. Give a wider one."
              .formatted(to - from, LEAST_BANDS));
    }
    scope =
        new TrainedModel.Scope(
            instrument.na(),
            axis.at(from),
            axis.at(to - 1),
            to - from,
            entries.size(),
            settings.get(SEED),
            settings.get(EFFORT));
  }

  /**
   * Trains the surrogate, and then the encoder-decoder. Neither sees a validation or test entry.
   *
   * @param progress hears each stage's name and the share of it that is done
   */
  public TrainedModel run(ObjDoubleConsumer<String> progress) {
    Surrogate surrogate =
        Surrogate.train(
            withRole(entries, LibraryEntry.Role.TRAINING),
            permittivity,
            libraryAxis.toArray(),
            scope.effort(),
            new Random(scope.seed()),
            done -> progress.accept("Surrogate", done));
    return around(surrogate, progress);
  }

  TrainedModel around(Surrogate surrogate, ObjDoubleConsumer<String> progress) {
    Random random = new Random(scope.seed() + 1L);
    Permittivity inRange = permittivity.bands(from, to);
    ExampleGenerator generator = new ExampleGenerator(surrogate, inRange, scope.axis());
    List<Example> examples = new ArrayList<>();
    int count = (int) Math.max(LEAST_EXAMPLES, EXAMPLES * Math.min(scope.effort(), 3));
    while (examples.size() < count) {
      examples.add(generator.random(random));
      progress.accept("Examples", (double) examples.size() / count);
    }
    for (LibraryEntry entry : withRole(entries, LibraryEntry.Role.TRAINING)) {
      examples.addAll(Collections.nCopies(REPEATS, generator.of(cropped(entry))));
    }
    Collections.shuffle(examples, random);
    EncoderDecoder network =
        EncoderDecoder.train(
            examples, scope.effort(), random, done -> progress.accept("Encoder-decoder", done));
    Restoration restoration = new Restoration(network, scope.axis(), scope.axis());
    List<Restored> unseen = new ArrayList<>();
    while (unseen.size() < Math.max(LEAST_EXAMPLES, count / 12)) {
      unseen.add(
          restoration.apply(EncoderDecoder.disturbed(generator.random(random).measured(), random)));
    }
    TrainedModel.FamiliarityLimits limits =
        new TrainedModel.FamiliarityLimits(
            Numbers.quantile(unseen.stream().mapToDouble(Restored::misfit).toArray(), FAMILIAR),
            Numbers.quantile(unseen.stream().mapToDouble(Restored::novelty).toArray(), FAMILIAR));
    // Read back, so that the figures are those of the stored weights.
    TrainedModel exact = new TrainedModel(scope, limits, inRange, surrogate, network);
    return TrainedModel.parse(exact.toJson(), "the new model");
  }

  /** A model's errors on the entries of one role. */
  public Errors errors(TrainedModel model, LibraryEntry.Role role) {
    Restoration restoration = new Restoration(model.encoderDecoder(), scope.axis(), scope.axis());
    List<LibraryEntry> chosen = withRole(entries, role);
    double[] sums = new double[3];
    for (LibraryEntry whole : chosen) {
      LibraryEntry entry = cropped(whole);
      double[][] spectra = model.spectra(entry.cell());
      double[] restored = restoration.apply(entry.absorbance()).absorption();
      for (int i = 0; i < restored.length; i++) {
        sums[0] += Math.pow(restored[i] - entry.absorption()[i], 2);
        sums[1] += Math.pow(spectra[Surrogate.ABSORBANCE][i] - entry.absorbance()[i], 2);
        sums[2] += Math.pow(spectra[Surrogate.ABSORPTION][i] - entry.absorption()[i], 2);
      }
    }
    double values = (double) chosen.size() * scope.points();
    return new Errors(chosen.size(), sums[0] / values, sums[1] / values, sums[2] / values);
  }

  private LibraryEntry cropped(LibraryEntry entry) {
    return new LibraryEntry(
        entry.number(),
        entry.cell(),
        Arrays.copyOfRange(entry.absorbance(), from, to),
        Arrays.copyOfRange(entry.absorption(), from, to));
  }

  private static List<LibraryEntry> withRole(List<LibraryEntry> entries, LibraryEntry.Role role) {
    return entries.stream().filter(entry -> entry.role() == role).toList();
  }
}
