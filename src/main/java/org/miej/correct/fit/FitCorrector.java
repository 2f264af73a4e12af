package org.miej.correct.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.prior.PriorFile;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.correct.scatter.image.WholeImage;
import org.miej.numerics.Parallel;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.Material;
import org.miej.spectra.Numbers;

/** The fit, made ready for one problem: its prior is settled. */
final class FitCorrector implements Corrector {

  /** In 1/cm: a narrower range shows less than one period of a cell's scattering curve. */
  private static final double NARROW_RANGE = 1200;

  private final boolean withSpectra;
  private final boolean withMaps;
  private final Model model;
  private final FitSetup setup;
  private final @Nullable WholeImage image;

  private final Settled decided;
  private final List<String> cautions;

  private FitCorrector(Preparation prepared) {
    setup = prepared.setup;
    image = prepared.image;
    decided = prepared.settled;
    cautions = prepared.warnings;
    model = setup.model();
    withSpectra = setup.withSpectra();
    withMaps = setup.withMaps();
  }

  static FitCorrector forSpectra(Problem problem, List<Scatterers.Entry> scatterers) {
    return new FitCorrector(new Preparation(problem, problem.settings(), scatterers, true));
  }

  /** The number of passes in the settings is another method's, and does not apply. */
  static FitCorrector forMaps(Problem problem) {
    Settings own =
        problem
            .settings()
            .only(Option.join(InstrumentOptions.ALL, List.of(SharedOptions.NEIGHBOURS)));
    return new FitCorrector(new Preparation(problem, own, Scatterers.ALL, false));
  }

  @Override
  public List<MapSpec> maps() {
    return image == null ? setup.maps() : image.maps();
  }

  @Override
  public int tileSide() {
    return image == null ? 0 : image.tileSide();
  }

  @Override
  public Corrector forTile(int column, int row, Parallel threads) {
    return image == null ? this : image.forTile(column, row, threads);
  }

  @Override
  public Worker newWorker() {
    return new FitWorker(setup);
  }

  @Override
  public Settled settled() {
    Settled settled = decided.noting("prior_spectra", Integer.toString(model.prior.spectra()));
    if (model.prior.spectra() > 0) {
      for (int i = 0; i < model.scatterers.size(); i++) {
        double share = Math.round(100 * model.prior.kinds().get(i).share()) / 100.0;
        settled = settled.noting("share_" + model.scatterers.get(i).name(), Numbers.exact(share));
      }
    }
    return settled;
  }

  @Override
  public List<String> materials() {
    MaterialModels models = setup.materials();
    return models == null || !withSpectra
        ? List.of()
        : Material.numbered(models.library.materials());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(cautions);
    double[] wavenumbers = model.basis.wavenumbers;
    if (withMaps
        && image == null
        && wavenumbers[wavenumbers.length - 1] - wavenumbers[0] < NARROW_RANGE) {
      warnings.add(
          "The range is too narrow to fix alpha0 and gamma well. Read them with their uncertainty maps.");
    }
    if (withSpectra && referenceHasBaseline()) {
      warnings.add(
          "The reference is far above zero from 1900 to 2200 1/cm, so it seems to hold scatter or a baseline, which the exact and the whole-image fit take for chemistry. Give the option 'reference' a pure spectrum.");
    }
    return warnings;
  }

  private boolean referenceHasBaseline() {
    Basis basis = model.basis;
    return basis.knots.range.contains(1800)
        && basis.knots.range.contains(2200)
        && IntStream.of(1900, 2000, 2100, 2200).allMatch(at -> basis.referenceAt(at) > 0.15);
  }

  @Override
  public Optional<String> prior() {
    return withSpectra ? Optional.of(PriorFile.text(model)) : Optional.empty();
  }
}
