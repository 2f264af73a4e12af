package org.miej.correct.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.correct.WaterBands;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Prior;
import org.miej.correct.clean.Cleaning;
import org.miej.correct.clean.Defringing;
import org.miej.correct.clean.Denoiser;
import org.miej.correct.clean.EmptySlide;
import org.miej.correct.clean.SilentRegion;
import org.miej.correct.name.MaterialLibrary;
import org.miej.correct.scatter.exact.Model;
import org.miej.correct.scatter.exact.PriorFile;
import org.miej.correct.scatter.exact.PriorLearner;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.correct.scatter.image.ImageTrial;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.numerics.Parallel;
import org.miej.optics.Instrument;
import org.miej.optics.InstrumentOptions;
import org.miej.optics.LossTables;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Material;
import org.miej.spectra.Numbers;

/**
 * The first pass of the fit: settles the optics, the prior, and whether an image is fitted as a
 * whole.
 */
final class Preparation {
  private static final int USUAL_STEPS = 12;

  /** Tried beside the usual one, the nearer first. */
  private static final double[] OBSCURATIONS = {0.3, 0.6, 0};

  /** In 1/cm: a narrower range shows less than one period of a cell's scattering curve. */
  private static final double NARROW_RANGE = 1200;

  /**
   * Where the image model missed more, simulated images had crowded round cells or chemistry far
   * from the reference.
   */
  private static final double DOUBTFUL_UNEXPLAINED = 0.2;

  private final Problem problem;
  private final Problem.Host host;
  private final Settings settings;
  private final List<Scatterers.Entry> scatterers;
  private final boolean withSpectra;
  private final Cleaning cleaning;
  private final @Nullable PriorFile saved;
  private final Basis basis;
  private final List<Material> materials;
  private final Prior chemistry;
  private final NetworkInput input;
  private final Map<Instrument, Model> general = new HashMap<>();
  private final Map<Instrument, LossTables> tables = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private Settled settled = Settled.NOTHING;
  private @Nullable Survey survey;

  /** The settings are those of the problem that apply to the fit. */
  Preparation(
      Problem problem, Settings settings, List<Scatterers.Entry> scatterers, boolean withSpectra) {
    this.problem = problem;
    this.withSpectra = withSpectra;
    this.scatterers = scatterers;
    host = problem.host();
    Axis axis = problem.axis();
    double[] weights = FitInput.weights(problem);

    this.settings = InstrumentOptions.filled(settings, host.optics());
    saved =
        settings
            .get(SharedOptions.PRIOR)
            .map(path -> new PriorFile(path, host.text(path)))
            .orElse(null);
    Basis own = new Basis(axis, problem.reference(), weights, axis.range());
    Basis plain =
        saved == null ? own : new Basis(axis, problem.reference(), weights, saved.rangeFor(axis));
    boolean[] usable = FitInput.usable(weights);
    input = new NetworkInput(axis, usable, problem.settings());
    Defringing defringing =
        SilentRegion.of(axis, usable)
            .filter(region -> settings.get(MieFit.DEFRINGE).equals("yes"))
            .map(region -> new Defringing(region, () -> new FringeReferee(input)))
            .orElse(null);
    cleaning = withSpectra ? Cleaning.of(problem, own, defringing) : Cleaning.NONE;
    materials = host.materials();
    boolean named = materials.size() == 1 && !materials.get(0).equals(Material.PROTEIN);
    basis = named ? plain.around(materials.get(0)) : plain;
    chemistry = Prior.general(basis);
  }

  FitCorrector corrector() {
    List<Instrument> candidates = candidates();
    EmptySlide slide = pictureToTry(candidates).map(raw -> EmptySlide.in(raw, basis)).orElse(null);
    ImageTrial trial =
        slide == null ? null : ImageTrial.of(slide.levelled(), chemistry, candidates, host);
    FitSetup setup = setup(chooseOptics(candidates, trial));
    Model model = setup.model();
    String mark = saved == null && model.learntFrom() == 0 ? "general" : PriorFile.checksum(model);
    settled = settled.noting(SharedOptions.PRIOR.key(), mark).withOptics(setup.instrument());
    WholeImage image =
        slide == null || trial == null
            ? null
            : accepted(new WholeImage(slide, setup, trial, host), trial);
    settled = settled.withWholeImage(image != null);
    note(model);
    warn(setup, image != null);
    Denoiser denoiser =
        settings.get(MieFit.DENOISE).equals("yes")
            ? new Denoiser(basis.axis.step(), problem.observed())
            : null;
    return new FitCorrector(
        setup,
        image == null ? cleaning : cleaning.forWholeImage(),
        denoiser,
        image,
        null,
        settled,
        List.copyOf(warnings));
  }

  private void note(Model model) {
    settled = settled.noting("prior_spectra", Integer.toString(model.learntFrom()));
    if (model.learntFrom() > 0) {
      for (Model.Kind kind : model.kinds) {
        String share = Numbers.exact(Math.round(100 * kind.share()) / 100.0);
        settled = settled.noting("share_" + kind.scatterer().name(), share);
      }
    }
    if (!cleaning.gases.isEmpty()) {
      settled = settled.noting("gases_from_background", cleaning.gases);
    }
  }

  private void warn(FitSetup setup, boolean whole) {
    if (withSpectra && !whole && setup.asked() && survey().isHardlyExact(setup.instrument())) {
      warnings.add(
          "Hardly any spectrum is that of a perfect sphere or fibre, so the option 'reference' and the option 'prior' set nothing but the result's height. You can leave them at their defaults.");
    }
    long steps =
        IntStream.range(1, basis.axis.size()).filter(band -> problem.observed()[band]).count();
    if (setup.withMaps() && !whole && steps * basis.axis.step() < NARROW_RANGE) {
      warnings.add(
          "So narrow a range gives only rough sizes. Before you compare alpha0 or gamma, look at their uncertainty maps, or measure a wider range.");
    }
    if (withSpectra
        && basis.knots.range.contains(1800)
        && basis.knots.range.contains(2200)
        && IntStream.of(1900, 2000, 2100, 2200).allMatch(at -> basis.referenceAt(at) > 0.15)) {
      warnings.add(
          "The reference is far above zero from 1900 to 2200 1/cm, so it seems to hold scatter or a baseline, which can pass into the results. Give the option 'reference' a pure spectrum.");
    }
    warnings.addAll(cleaning.warnings);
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

  private Instrument chooseOptics(List<Instrument> candidates, @Nullable ImageTrial trial) {
    if (trial == null) {
      return candidates.size() == 1 ? candidates.get(0) : survey().choose(candidates);
    }
    // Pixels that diffraction mixes say nothing of the optics one by one.
    return trial.isThin()
        ? trial.instrument
        : new Survey(trial.objects(), input, this::general, host).choose(candidates);
  }

  private Survey survey() {
    if (survey == null) {
      survey = new Survey(sample(Survey.SAMPLE), input, this::general, host);
    }
    return survey;
  }

  private double[][] sample(int most) {
    double[][] sample =
        Arrays.stream(host.sample(most)).map(double[]::clone).toArray(double[][]::new);
    Arrays.stream(sample).forEach(cleaning::remove);
    return sample;
  }

  /** Nothing, with the reason noted, if the image is not to be tried as a whole. */
  private Optional<Picture> pictureToTry(List<Instrument> candidates) {
    Instrument instrument = candidates.get(0);
    String asked = settings.get(SharedOptions.NEIGHBOURS);
    Picture picture = host.picture().orElse(null);
    String obstacle =
        picture == null
            ? "the input is a list of spectra"
            : picture.obstacle(instrument).orElseGet(this::waterObstacle);
    if (picture != null && obstacle.isEmpty()) {
      if (asked.equals("no")) {
        warnOfDiffraction("the option 'neighbours' is no");
      } else if (asked.equals("auto")
          && candidates.stream().limit(2).anyMatch(survey()::showsWholeParticles)) {
        // The image model could mimic such an image, and would spoil its spectra.
        explain("each pixel holds the spectrum of a whole particle");
      } else {
        return Optional.of(picture.edited(cleaning.forWholeImage()::remove));
      }
    } else if (asked.equals("yes")) {
      throw new BadInputException(
          "The image cannot be fitted as a whole, since "
              + obstacle
              + ". Otherwise set the option 'neighbours' to auto or no.");
    } else if (picture != null
        && Double.isNaN(picture.pixelUm())
        && asked.equals("auto")
        && instrument.mode() == Instrument.Mode.TRANSMISSION) {
      warnOfDiffraction(obstacle);
    } else {
      explain(obstacle);
    }
    return Optional.empty();
  }

  /** A screen would pass the water for chemistry, where the network flags it. */
  private String waterObstacle() {
    return !settings.get(SharedOptions.NEIGHBOURS).equals("no") && survey().showsWater()
        ? "the sample shows liquid water; give it to the option 'interferents'"
        : "";
  }

  private void explain(String reason) {
    settled = settled.noting(Settled.NEIGHBOURS_REASON, reason);
  }

  private void warnOfDiffraction(String reason) {
    explain(reason);
    warnings.add(
        "Each pixel was fitted alone, since "
            + reason
            + ". If the pixels are smaller than your cells, mend that first: the spectra keep some scatter, and alpha0 and gamma can be off by half or more.");
  }

  /** Null if its trial failed, unless the user insists. */
  private @Nullable WholeImage accepted(WholeImage whole, ImageTrial trial) {
    double unexplained =
        trial.isThin()
            ? trial.unexplained
            : trial.unexplainedWith(whole.balls(trial.shadows(), host));
    String predicts =
        Math.round(100 * Math.max(0, 1 - unexplained))
            + "% of the pattern in bands that it was not fitted to";
    if (unexplained < ImageTrial.MOST_UNEXPLAINED) {
      explain("the image model predicts " + predicts);
      if (withSpectra && unexplained > DOUBTFUL_UNEXPLAINED) {
        warnings.add(
            "The shapes, the optics or the chemistry are not quite as MieJ expects, so broad bands may lean to the reference, even at status 0. Check the option 'illumination', and if you can, give the option 'reference' a film of your own sample.");
      }
      return whole;
    }
    String misfit =
        "the image does not look as the optics say it should (check the option 'na', the option 'pixel-size' and the option 'reference')";
    if (settings.get(SharedOptions.NEIGHBOURS).equals("auto")) {
      warnOfDiffraction(misfit);
      explain("the image model predicts only " + predicts);
      return null;
    }
    explain("the option 'neighbours' is yes");
    warnings.add(
        "The pixels were fitted together, but " + misfit + ". Spectra and maps may be wrong.");
    return whole;
  }

  private Model general(Instrument instrument) {
    return general.computeIfAbsent(instrument, key -> general(chemistry, tables(key)));
  }

  /** A table is built by the worker that first needs it, so a run with no exact fit builds none. */
  private LossTables tables(Instrument instrument) {
    return tables.computeIfAbsent(instrument, key -> new LossTables(key, Parallel.SERIAL));
  }

  private Model general(Prior around, LossTables seen) {
    int mostSteps = settings.get(SharedOptions.ITERATIONS).orElse(USUAL_STEPS);
    return Model.general(around, Scatterers.create(scatterers, seen, around.basis), mostSteps);
  }

  private FitSetup setup(Instrument instrument) {
    Model model = general(instrument);
    if (saved != null) {
      model = saved.appliedTo(model);
    } else if (SharedOptions.learns(settings)) {
      model = PriorLearner.learn(model, sample(PriorLearner.SAMPLE), input, host);
      if (model.learntFrom() == 0) {
        warnings.add(
            "Fewer than "
                + PriorLearner.FEWEST_TO_LEARN
                + " spectra are those of perfect spheres or fibres, too few to learn from, so the general prior was used. Give more, or leave the option 'prior' at general.");
      }
    }

    // A solid's model is built when a worker first asks, so cells alone pay for none.
    LossTables seen = tables(instrument);
    Function<Integer, Model> solid =
        place -> general(Prior.general(basis.around(materials.get(place))), seen);
    Map<Integer, Model> solids = Collections.synchronizedMap(new HashMap<>());
    return new FitSetup(
        instrument,
        input,
        new WaterBands(basis.axis, basis.weights),
        model,
        materials.size() <= 1 || !settings.isDefault(SharedOptions.PRIOR),
        materials.size() > 1 ? new MaterialLibrary(materials, basis.axis, input, host) : null,
        place -> solids.computeIfAbsent(place, solid),
        withSpectra,
        !withSpectra || settings.get(SharedOptions.MAPS).equals("all"));
  }
}
