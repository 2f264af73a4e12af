package org.miej.correct.clean;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Knots;
import org.miej.numerics.Doubles;
import org.miej.numerics.Parallel;
import org.miej.optics.Instrument;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Material;
import org.miej.spectra.Spectrum;

/**
 * A corrector that sees every spectrum without its interferents.
 *
 * @param amounts the maps of those that the user named
 * @param gases the names of those that the image's background showed
 * @param guessesWax whether the built-in wax stands for the user's
 */
public record Cleaning(
    Corrector inner,
    Interferents interferents,
    List<MapSpec> amounts,
    String gases,
    boolean guessesWax)
    implements Wrapping {
  /** Each band counts by its weight. */
  public static Corrector around(
      Problem problem, double[] weights, Function<Problem, Corrector> prepare) {
    List<Spectrum> given = SharedOptions.interferents(problem);
    Optional<Picture> picture = problem.host().picture();
    if (given.isEmpty() && picture.isEmpty()) {
      return prepare.apply(problem);
    }
    Basis basis =
        new Basis(
            problem.axis(),
            problem.reference(),
            weights,
            new Knots(problem.axis().range(), problem.axis()));
    given.forEach(spectrum -> check(spectrum, basis));
    List<Spectrum> gases =
        picture.map(image -> Atmosphere.in(image, basis, given)).orElse(List.of());
    if (given.isEmpty() && gases.isEmpty()) {
      return prepare.apply(problem);
    }
    Interferents all =
        new Interferents(Stream.concat(given.stream(), gases.stream()).toList(), basis);
    return new Cleaning(
        prepare.apply(
            new Problem(
                problem.axis(),
                problem.reference(),
                problem.observed(),
                problem.settings(),
                new CleanHost(problem.host(), all))),
        all,
        IntStream.range(0, given.size())
            .mapToObj(i -> MapSpec.coefficient("Interferent", i + 1, given.get(i).name()))
            .toList(),
        gases.stream().map(Spectrum::name).collect(Collectors.joining(", ")),
        given.stream().anyMatch(WaxPatches::isBuiltInWax));
  }

  private static void check(Spectrum interferent, Basis basis) {
    double[] values = interferent.onOrZero(basis.axis);
    double height = Doubles.max(values) + Doubles.max(Doubles.map(values, value -> -value));
    if (!interferent.covers(basis.axis.range())
        || !(height > 1e-3 * Doubles.max(Doubles.map(interferent.values(), Math::abs)))) {
      throw new BadInputException(
          "The interferent '"
              + interferent.name()
              + "' does not cover "
              + basis.axis.range()
              + " 1/cm, or has no band there. Leave it out, or change the option 'range'.");
    }
  }

  @Override
  public List<MapSpec> maps() {
    return Stream.concat(inner.maps().stream(), amounts.stream()).toList();
  }

  @Override
  public Worker newWorker() {
    Worker worker = inner.newWorker();
    return block -> {
      double[][] measured = new double[block.count()][];
      for (int spectrum = 0; spectrum < measured.length; spectrum++) {
        measured[spectrum] = block.measured(spectrum).clone();
        note(interferents.remove(block.measured(spectrum)), block, spectrum);
      }
      try {
        worker.correct(block);
      } finally {
        for (int spectrum = 0; spectrum < measured.length; spectrum++) {
          System.arraycopy(
              measured[spectrum], 0, block.measured(spectrum), 0, measured[spectrum].length);
        }
      }
    };
  }

  private void note(double[] found, Block block, int spectrum) {
    for (int i = 0; i < amounts.size(); i++) {
      block.map(amounts.get(i))[spectrum] = found[i];
    }
  }

  @Override
  public Settled settled() {
    return gases.isEmpty()
        ? inner.settled()
        : inner.settled().noting("gases_from_background", gases);
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            inner.warnings().stream(), guessesWax ? Stream.of(WaxPatches.WARNING) : Stream.empty())
        .toList();
  }

  @Override
  public Corrector forTile(int column, int row, Parallel threads) {
    return new Cleaning(
        inner.forTile(column, row, threads), interferents, amounts, gases, guessesWax);
  }

  private record CleanHost(Problem.Host host, Interferents interferents) implements Problem.Host {
    @Override
    public double[][] sample(int most) {
      double[][] sample =
          Arrays.stream(host.sample(most)).map(double[]::clone).toArray(double[][]::new);
      Arrays.stream(sample).forEach(interferents::remove);
      return sample;
    }

    @Override
    public Optional<Picture> picture() {
      return host.picture().map(picture -> picture.edited(interferents::remove));
    }

    @Override
    public List<Material> materials() {
      return host.materials();
    }

    @Override
    public @Nullable Instrument optics() {
      return host.optics();
    }

    @Override
    public List<Spectrum> spectra(Path file) {
      return host.spectra(file);
    }

    @Override
    public String text(Path file) {
      return host.text(file);
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
      host.inParallel(count, task);
    }
  }
}
