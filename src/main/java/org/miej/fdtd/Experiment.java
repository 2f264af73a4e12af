package org.miej.fdtd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.miej.numerics.Doubles;
import org.miej.option.Settings;
import org.miej.spectra.Axis;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Numbers;
import org.miej.spectra.Spectrum;

/** A sample under the virtual microscope, checked and costed, and ready to be solved. */
public final class Experiment {
  /** The RMS misfit of the index, over its distance from 1, that poles should stay within. */
  private static final double CLOSE_FIT = 0.012;

  private static final double HOPELESS_FIT = 0.2;
  private static final int MOST_HALVINGS = 3;

  /** What Java's collector needs beside the arrays. */
  private static final double HEADROOM = 1.3;

  private final SampleShape shape;
  private final Settings settings;
  private final Axis axis;
  private final int threads;

  /** Usually one; a constant k may need the axis in parts, each with poles of its own. */
  private final List<Scene> scenes = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();
  private final Optional<FieldRun> field;
  private double worstFit;

  /**
   * Prepares a run, and refuses one that cannot work.
   *
   * @param materials one for each of the shape's labels
   */
  public Experiment(
      SampleShape shape, List<DispersiveMaterial> materials, Settings settings, int threads) {
    this.shape = shape;
    this.settings = settings;
    this.threads = threads;
    axis = MicroscopeOptions.axis(settings);
    checkAperture();
    Mesh mesh = Meshing.choose(shape, materials, axis, settings, warnings::add);
    plan(materials, axis, mesh, 0);
    field = FieldRun.of(scenes, settings);
    if (worstFit > CLOSE_FIT) {
      String fault =
          "The solver's copy of the material misses its refractive index by "
              + Numbers.rounded(100 * worstFit, 2)
              + "%. ";
      if (worstFit > HOPELESS_FIT) {
        throw new BadInputException(fault + "Give a smoother or weaker material.");
      }
      warnings.add(
          fault + "Do not rely on bands narrower than 36 1/cm, which come out broader and lower.");
    }
  }

  private void checkAperture() {
    double side = settings.get(MicroscopeOptions.APERTURE).orElse(Double.NaN);
    if (!Double.isNaN(side) && (isFocused() || shape.isFilm())) {
      throw new BadInputException(
          "The option 'aperture' is for a particle in a plane wave. Leave it out, or set the option 'beam' to plane.");
    }
    // A particle takes up to four times its shadow from the wave.
    if (side * side < 4 * shape.shadowArea()) {
      throw new BadInputException(
          "The aperture is too small to hold the sample's shadow and its fringes. Give the option 'aperture' at least "
              + (long) Math.ceil(2 * Math.sqrt(shape.shadowArea()))
              + ".");
    }
  }

  private boolean isFocused() {
    return settings.get(MicroscopeOptions.BEAM).equals("gaussian");
  }

  private void plan(List<DispersiveMaterial> materials, Axis part, Mesh mesh, int halvings) {
    List<Medium> media = new ArrayList<>();
    double worst = 0;
    boolean halve = false;
    for (DispersiveMaterial material : materials) {
      Medium medium = material.fit().apply(part.range());
      double misfit = material.misfit(medium, part);
      halve |= misfit > CLOSE_FIT / 2 && material.fitsBetterInParts();
      worst = Math.max(worst, misfit);
      media.add(medium);
    }
    if (halve && halvings < MOST_HALVINGS && part.size() > 1) {
      int cut = Math.max(part.nearest(Math.sqrt(part.min() * part.max())), 1);
      double[] wavenumbers = part.toArray();
      plan(materials, Axis.of(Arrays.copyOf(wavenumbers, cut)), mesh, halvings + 1);
      plan(
          materials,
          Axis.of(Arrays.copyOfRange(wavenumbers, cut, part.size())),
          mesh,
          halvings + 1);
      return;
    }
    worstFit = Math.max(worstFit, worst);
    boolean collects = isFocused() || !settings.isDefault(MicroscopeOptions.APERTURE);
    double na = collects ? settings.get(MicroscopeOptions.NA) : 0;
    double substrate = settings.get(MicroscopeOptions.SUBSTRATE);
    double decay = settings.get(MicroscopeOptions.DECAY);
    scenes.add(new Scene(shape, media, substrate, isFocused(), na, part, mesh, decay));
  }

  /** What the user should know before the run. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The runs that it takes, from low wavenumbers to high. */
  public List<Scene> scenes() {
    return List.copyOf(scenes);
  }

  /** States the mesh, memory and time in a sentence, or refuses a run that so much cannot hold. */
  public String forecast(long freeBytes) {
    List<RunCost> costs = new ArrayList<>();
    scenes.forEach(scene -> costs.add(RunCost.of(scene, threads)));
    field.ifPresent(run -> costs.addAll(run.costs(threads)));
    double bytes = HEADROOM * costs.stream().mapToDouble(RunCost::bytes).max().orElse(0);
    double seconds = costs.stream().mapToDouble(RunCost::seconds).sum();
    String needs =
        "A grid of %s cells, with a mesh of %s um, needs %s MB"
            .formatted(
                Numbers.rounded(costs.get(0).cells(), 3),
                scenes.get(0).mesh(),
                Numbers.rounded(Math.ceil(bytes / 1e6), 2));
    if (bytes > freeBytes) {
      throw new BadInputException(
          needs
              + ", but Java has "
              + Numbers.rounded(freeBytes / 1e6, 2)
              + " MB free. Give a smaller sample, a coarser mesh (the option 'mesh') or fewer points (the option 'points'), or give Java more memory.");
    }
    String time =
        seconds < 100
            ? Numbers.rounded(Math.ceil(seconds), 1) + " s"
            : Numbers.rounded(seconds / 60, 2) + " min";
    return needs + " and about " + time + ".";
  }

  /**
   * Solves the experiment, for spectra named as their columns are.
   *
   * @param progress hears the share that is done, and may throw to cancel
   */
  public List<Spectrum> run(DoubleConsumer progress, Consumer<String> warn) {
    List<RecordedSpectrum> parts = new ArrayList<>();
    for (Scene scene : scenes) {
      parts.add(
          MaxwellSolver.solve(
              scene, threads, share -> progress.accept((parts.size() + share) / scenes.size())));
    }
    RecordedSpectrum whole = RecordedSpectrum.join(parts);
    if (!whole.faded()) {
      warn.accept(
          "Light still circled in the sample when the run ended, so do not rely on the height of its sharpest ripples.");
    }
    List<Spectrum> spectra = new ArrayList<>();
    double area = 1;
    if (!isFocused() && !shape.isFilm()) {
      spectra.add(per("qext", whole.extinction(), shape.shadowArea()));
      spectra.add(per("qabs", whole.absorption(), shape.shadowArea()));
      area = Math.pow(settings.get(MicroscopeOptions.APERTURE).orElse(Double.NaN), 2);
    }
    if (!Double.isNaN(area)) {
      double[] absorbance = whole.absorbance(area);
      if (whole.steps() > 0 && Arrays.stream(absorbance).anyMatch(value -> value > 3)) {
        warn.accept("Do not rely on an absorbance above 3, where too little light is left.");
      }
      spectra.add(new Spectrum("absorbance", axis, absorbance));
      spectra.add(per("absorption", whole.absorption(), area));
    }
    return spectra;
  }

  /** Solves for the picture that the option 'field' asks for, if any. */
  public Optional<FieldPicture> field(DoubleConsumer progress) {
    return field.map(run -> run.solve(threads, progress));
  }

  private Spectrum per(String name, double[] values, double area) {
    return new Spectrum(name, axis, Doubles.map(values, value -> value / area));
  }
}
