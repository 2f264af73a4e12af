package org.miej.correct.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.correct.name.MaterialLibrary;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.prior.PriorFile;
import org.miej.correct.scatter.exact.prior.Knots;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.correct.scatter.exact.solver.PriorLearner;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.correct.scatter.image.ImageTrial;
import org.miej.correct.scatter.image.LevelPicture;
import org.miej.correct.scatter.image.WholeImage;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.optics.LossTables;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Material;

/**
 * The first pass of the fit: settles the optics, the prior, and whether an image is fitted as a
 * whole.
 */
final class Preparation {
  private static final int USUAL_STEPS = 12;

  /** Tried beside the usual one, the nearer first. */
  private static final double[] OBSCURATIONS = {0.3, 0.6, 0};

  final FitSetup setup;

  /** Null if each spectrum is fitted alone. */
  final @Nullable WholeImage image;

  Settled settled = Settled.NOTHING;

  final List<String> warnings = new ArrayList<>();

  private final Problem.Host host;
  private final Settings settings;
  private final List<Scatterers.Entry> scatterers;
  private final int mostSteps;
  private final @Nullable PriorFile saved;
  private final Basis basis;
  private final List<Material> materials;

  /** Whether the reference is a named material other than protein. */
  private final boolean anySample;

  private final Map<Instrument, Strategy> general = new HashMap<>();
  private final NetworkInput input;
  private @Nullable Survey survey;

  Preparation(
      Problem problem, Settings settings, List<Scatterers.Entry> scatterers, boolean withSpectra) {
    this.settings = InstrumentOptions.filled(settings, problem.host().optics());
    this.scatterers = scatterers;
    host = problem.host();
    mostSteps = settings.get(SharedOptions.ITERATIONS).orElse(USUAL_STEPS);
    Axis axis = problem.axis();
    double[] weights = FitInput.weights(problem);
    saved =
        settings
            .get(SharedOptions.PRIOR)
            .map(path -> new PriorFile(path, problem.host().text(path)))
            .orElse(null);
    Basis plain =
        new Basis(
            axis,
            problem.reference(),
            weights,
            new Knots(saved == null ? axis.range() : saved.rangeFor(axis), axis));
    materials = host.materials();
    input = new NetworkInput(axis, FitInput.usable(weights), problem.settings());
    anySample = materials.size() == 1 && !materials.get(0).equals(Material.PROTEIN);
    basis = anySample ? plain.around(materials.get(0)) : plain;
    List<Instrument> candidates = candidates();
    LevelPicture picture = pictureToTry(candidates);
    ImageTrial trial =
        picture == null
            ? null
            : ImageTrial.of(picture.picture(), Model.general(basis, List.of()), candidates, host);
    Instrument instrument = chooseOptics(candidates, trial);
    setup = setup(instrument, withSpectra);
    String mark =
        saved == null && setup.model().prior.spectra() == 0
            ? "general"
            : PriorFile.checksum(setup.model());
    settled = settled.noting(SharedOptions.PRIOR.key(), mark).withOptics(instrument);
    image = picture == null || trial == null ? null : wholeImage(picture, trial);
    settled = settled.withWholeImage(image != null);
    if (withSpectra && image == null && setup.asked() && survey().isHardlyExact(instrument)) {
      warnings.add(
          "The exact model explains hardly any of the spectra, so the network corrected them. It uses neither the option 'reference' nor 'prior', but for the height of the result.");
    }
  }

  private Instrument chooseOptics(List<Instrument> candidates, @Nullable ImageTrial trial) {
    if (trial == null) {
      return candidates.size() == 1 ? candidates.get(0) : survey().choose(candidates);
    }
    // Pixels that diffraction mixes say nothing of the optics one by one.
    return trial.isThin()
        ? trial.instrument
        : new Survey(trial.objects(), input, this::generalStrategy, host).choose(candidates);
  }

  private Survey survey() {
    if (survey == null) {
      survey = new Survey(host.sample(Survey.OPTICS_SAMPLE), input, this::generalStrategy, host);
    }
    return survey;
  }

  private List<Instrument> candidates() {
    List<Instrument> candidates = new ArrayList<>(InstrumentOptions.candidates(settings));
    Instrument usual = candidates.get(0);
    if (!usual.isAxial()
        && InstrumentOptions.inForce(settings).isDefault(InstrumentOptions.OBSCURATION)) {
      Arrays.stream(OBSCURATIONS).mapToObj(usual::withObscuration).forEach(candidates::add);
    }
    return candidates;
  }

  /** Null, with the reason noted, if the image is not to be tried as a whole. */
  private @Nullable LevelPicture pictureToTry(List<Instrument> candidates) {
    Instrument instrument = candidates.get(0);
    String asked = settings.get(SharedOptions.NEIGHBOURS);
    Picture picture = host.picture().orElse(null);
    String obstacle =
        picture == null
            ? "the input is a list of spectra"
            : picture.obstacle(instrument).orElse("");
    if (asked.equals("yes") && !obstacle.isEmpty()) {
      throw new BadInputException(
          "The image cannot be fitted as a whole, since "
              + obstacle
              + ". Otherwise set the option 'neighbours' to auto or no.");
    }
    if (obstacle.isEmpty() && asked.equals("auto") && showsWholeParticles(candidates)) {
      obstacle = "each pixel holds the spectrum of a whole particle";
    }
    if (picture != null && asked.equals("no") && obstacle.isEmpty()) {
      warnOfDiffraction("the option 'neighbours' is no");
    } else if (picture != null
        && Double.isNaN(picture.pixelUm())
        && asked.equals("auto")
        && instrument.mode() == Instrument.Mode.TRANSMISSION) {
      warnOfDiffraction(obstacle);
    } else if (!obstacle.isEmpty()) {
      settled = settled.noting(Settled.NEIGHBOURS_REASON, obstacle);
    }
    return picture == null || asked.equals("no") || !obstacle.isEmpty()
        ? null
        : LevelPicture.of(picture, basis);
  }

  /** The image model could mimic such an image, and would spoil its spectra. */
  private boolean showsWholeParticles(List<Instrument> candidates) {
    return candidates.stream().limit(2).anyMatch(survey()::showsWholeParticles);
  }

  private void warnOfDiffraction(String reason) {
    settled = settled.noting(Settled.NEIGHBOURS_REASON, reason);
    warnings.add(
        "Each pixel was fitted alone, since "
            + reason
            + ". Where pixels are smaller than cells, diffraction mixes them: the spectra then keep some scatter, and alpha0 and gamma can be off by half or more.");
  }

  private void warnOfLeaning(String sign) {
    warnings.add(
        sign
            + " The shapes, the optics or the chemistry are not quite the model's, so broad bands may lean to the reference, even at status 0. Check the option 'illumination', and if you can, give the option 'reference' a film of your own sample.");
  }

  private @Nullable WholeImage wholeImage(LevelPicture picture, ImageTrial trial) {
    WholeImage whole = new WholeImage(picture, setup);
    double unexplained = trial.isThin() ? trial.unexplained : trial.unexplainedWith(whole, host);
    String predicts =
        Math.round(100 * Math.max(0, 1 - unexplained))
            + "% of the pattern in bands that it was not fitted to";
    if (ImageTrial.predicts(unexplained)) {
      settled = settled.noting(Settled.NEIGHBOURS_REASON, "the image model predicts " + predicts);
      if (setup.withSpectra() && ImageTrial.isDoubtful(unexplained)) {
        warnOfLeaning("The image model predicts just " + predicts + ".");
      }
      return whole;
    }
    String reason =
        "the image model predicts only "
            + predicts
            + " (check the options 'na', 'pixel-size' and 'reference')";
    if (settings.get(SharedOptions.NEIGHBOURS).equals("auto")) {
      warnOfDiffraction(reason);
      return null;
    }
    settled = settled.noting(Settled.NEIGHBOURS_REASON, "the option 'neighbours' is yes");
    warnings.add(
        "The image was fitted as a whole, but " + reason + ". Spectra and maps may be wrong.");
    return whole;
  }

  private Strategy generalStrategy(Instrument instrument) {
    return general.computeIfAbsent(
        instrument,
        key ->
            Strategy.of(
                Model.general(
                    basis,
                    Scatterers.create(scatterers, new LossTables(key, host), basis, anySample)),
                mostSteps));
  }

  private FitSetup setup(Instrument instrument, boolean withSpectra) {
    Strategy strategy = generalStrategy(instrument);
    if (saved != null) {
      strategy = Strategy.of(strategy.model().with(saved.priorFor(strategy.model())), mostSteps);
    } else if (SharedOptions.learns(settings)) {
      strategy =
          Strategy.of(PriorLearner.learn(strategy.model(), input, host, mostSteps), mostSteps);
      if (strategy.model().prior.spectra() == 0) {
        warnings.add(
            "Fewer than "
                + PriorLearner.FEWEST_TO_LEARN
                + " spectra are explained by the exact model, which is too few to learn from. The general prior was used.");
      }
    }
    boolean withMaps = !withSpectra || settings.get(SharedOptions.MAPS).equals("all");
    return new FitSetup(
        instrument,
        input,
        strategy,
        materials.size() <= 1 || !settings.isDefault(SharedOptions.PRIOR),
        materials.size() > 1
            ? new MaterialModels(
                new MaterialLibrary(materials, basis.axis, input),
                basis,
                instrument,
                scatterers,
                mostSteps)
            : null,
        withSpectra,
        withMaps);
  }
}
