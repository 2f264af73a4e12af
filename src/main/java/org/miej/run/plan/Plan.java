package org.miej.run.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.Settled;
import org.miej.correct.SharedOptions;
import org.miej.numerics.Parallel;
import org.miej.opencl.Device;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Settings;
import org.miej.result.Tally;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.Methods;
import org.miej.run.bands.BandLayout;
import org.miej.run.pass.Background;
import org.miej.run.pass.FirstPass;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Material;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;
import org.miej.spectra.Spectrum;

/**
 * A job after its first pass. From here on a pixel's result depends only on the measurement there,
 * or around its tile, so a preview, a run and a cluster's task all agree. Threads may share it.
 */
public final class Plan {
  static final int MOST_PIXELS_A_BLOCK = 1024;

  /** The stages as they serve one tile. */
  private record Fitted(int tile, List<Corrector> stages) {}

  private final long startNanos = System.nanoTime();
  private final Job job;
  private final Method method;
  final Settings settings;
  final BitSet candidates;
  private final IntPredicate badPixels;
  private final BandLayout layout;
  final @Nullable Background background;
  private final @Nullable Tiling tiling;
  private volatile @Nullable Fitted latest;

  /** Fits from another plan, by tile. Each is used once. */
  private final Map<Integer, List<Corrector>> inherited = new ConcurrentHashMap<>();

  private final Spectrum reference;
  private final Settled settled;
  private final List<Corrector> stages = new ArrayList<>();
  private final List<MapSpec> maps = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  Plan(Job job, Method method, Monitor monitor) {
    this.job = job;
    this.method = method;
    warnings.addAll(job.cube().info().notes());
    FirstPass pass = new FirstPass(job, monitor, warnings::add);
    candidates = pass.candidates;
    badPixels = pass.badPixels();
    layout = pass.layout;
    background = pass.background;
    reference = pass.reference;
    Problem problem = pass.problem();
    stages.add(method.prepare(problem));
    settings = inForce(job, stages.get(0));
    CorrectionOptions.unheeded(settings).ifPresent(warnings::add);
    if (job.settings().get(SharedOptions.MAPS).equals("all")
        && !stages.get(0).maps().contains(MapSpec.ALPHA0)) {
      if (reference.covers(problem.axis().range())) {
        stages.add(0, Methods.physicalMaps(problem.with(settings)));
      } else {
        warnings.add(
            "There are no maps of alpha0 and gamma, since the reference does not cover the range. Narrow the option 'range' to get them.");
      }
    }
    for (Corrector stage : stages) {
      maps.addAll(stage.maps());
      warnings.addAll(stage.warnings());
    }
    Settled device =
        SharedOptions.usesOpenCl(settings)
            ? Settled.NOTHING.noting("device_name", Device.open().name())
            : Settled.NOTHING;
    settled = stages.stream().map(Corrector::settled).reduce(device, Settled::and);
    maps.add(MapSpec.REASON);
    maps.add(MapSpec.STATUS);
    tiling = Tiling.of(job.cube().info(), stages);
  }

  private Plan(Plan earlier, Job job, Map<Integer, List<Corrector>> fits) {
    this.job = job;
    method = earlier.method;
    settings = inForce(job, earlier.stages.get(earlier.stages.size() - 1));
    candidates = earlier.candidates;
    badPixels = earlier.badPixels;
    layout = earlier.layout;
    background = earlier.background;
    tiling = earlier.tiling;
    reference = earlier.reference;
    settled = earlier.settled;
    stages.addAll(earlier.stages);
    maps.addAll(earlier.maps);
    warnings.addAll(earlier.warnings);
    inherited.putAll(fits);
  }

  /** A trained method has its own aperture, which then holds for the maps and the report too. */
  private static Settings inForce(Job job, Corrector ofMethod) {
    OptionalDouble na = ofMethod.settled().trainedNa();
    Settings full = InstrumentOptions.inForce(job.settings());
    return na.isEmpty() ? full : full.with(InstrumentOptions.NA, Numbers.exact(na.getAsDouble()));
  }

  /**
   * For a job of the same values and of settings that give the same result, with these tiles
   * fitted.
   */
  Plan takenOver(Job same, Map<Integer, List<Corrector>> fits) {
    return new Plan(this, same, fits);
  }

  /** Checks the job, and runs the first pass. */
  public static Plan prepare(Job job, Monitor monitor) {
    CorrectionOptions.check(job.settings());
    monitor.progress("Preparing", 0, 0);
    return new Plan(job, CorrectionOptions.method(job.settings()), monitor);
  }

  public Method method() {
    return method;
  }

  public Job job() {
    return job;
  }

  /** The corrected cube's: absorbance, on the input's wavenumbers within the range. */
  public CubeInfo outputInfo() {
    return job.info().withAxis(layout.outputAxis()).withQuantity(Quantity.ABSORBANCE);
  }

  /** The maps that a run fills; the last two are the reason and the status. */
  public List<MapSpec> maps() {
    return List.copyOf(maps);
  }

  public Spectrum reference() {
    return reference;
  }

  /** What the numbers in the map of materials stand for, from 1; none if there is no such map. */
  public List<Material> materials() {
    return stages.get(stages.size() - 1).materials();
  }

  /** The text of the method's prior, to keep beside the results. */
  public Optional<String> prior() {
    return stages.get(stages.size() - 1).prior();
  }

  /** Corrects one spectrum with the input's bands and quantity, whatever the mask says. */
  public Preview preview(float[] spectrum) {
    return preview(newCorrector(stages, 1, true), spectrum, -1);
  }

  Preview preview(PixelCorrector corrector, float[] spectrum, int pixel) {
    return corrector.preview(spectrum, pixel, layout, reference.on(layout.working().axis()));
  }

  /** Whether the image is fitted as a whole, so that a result depends on the pixels around it. */
  public boolean isTiled() {
    return tiling != null;
  }

  /** Stretches of pixels that start at multiples of this share no tile, and so repeat no work. */
  public int stripePixels() {
    return tiling == null ? 1 : tiling.stripePixels();
  }

  /** Where a part of about this size ends: with a stripe, so that no tile is fitted twice. */
  public int endOfPart(int first, int size) {
    long stripe = stripePixels();
    long stripes = Math.max(first / stripe + 1, ((long) first + size) / stripe);
    return (int) Math.min(job.cube().info().pixels(), stripes * stripe);
  }

  List<Corrector> stages() {
    return List.copyOf(stages);
  }

  BandLayout layout() {
    return layout;
  }

  @Nullable Tiling tiling() {
    return tiling;
  }

  /** Whether the corrected spectra, and not only the maps, come from the tiles' fits. */
  boolean tilesSpectra() {
    return stages.get(stages.size() - 1).tileSide() > 0;
  }

  /** Fits a tile, if there are any. The latest fit is kept, which spares the report another. */
  List<Corrector> fit(int tile, Parallel threads) {
    if (tiling == null) {
      return List.copyOf(stages);
    }
    List<Corrector> fitted = takeLatest(tile).orElseGet(() -> tiling.fit(stages, tile, threads));
    latest = new Fitted(tile, fitted);
    return fitted;
  }

  /** Lets go of the latest fit, so that it is not held while another is made. */
  private Optional<List<Corrector>> takeLatest(int tile) {
    Fitted held = latest;
    latest = null;
    return held != null && held.tile() == tile
        ? Optional.of(held.stages())
        : Optional.ofNullable(inherited.remove(tile));
  }

  /** Whether the selection and a mask image leave the pixel. */
  boolean isCandidate(int pixel) {
    return candidates.get(pixel);
  }

  /** Whether any pixel of a stretch is. */
  boolean hasCandidate(int first, int count) {
    return !candidates.get(first, first + count).isEmpty();
  }

  /** The automatic mask, if any. A tile's fit knows halos from sample, which a threshold cannot. */
  Mask maskOf(List<Corrector> fitted) {
    Background empty = background;
    if (empty == null) {
      return Mask.NONE;
    }
    return tiling == null
        ? (pixel, spectrum) -> empty.isEmpty(spectrum)
        : (pixel, spectrum) -> fitted.stream().anyMatch(stage -> stage.isEmpty(pixel));
  }

  PixelCorrector newCorrector(List<Corrector> fitted, int capacity, boolean withResiduals) {
    return new PixelCorrector(
        fitted,
        maps,
        layout,
        badPixels,
        capacity,
        withResiduals,
        settings.get(CorrectionOptions.SCALE).equals("measured"));
  }

  /** Corrects every pixel. */
  public Tally run(ResultSink sink, Monitor monitor) {
    Tally tally = new Tally();
    run(
        0,
        job.cube().info().pixels(),
        block -> {
          sink.accept(block);
          tally.add(block.tally());
        },
        monitor);
    return tally;
  }

  /** Corrects the pixels from the first up to, but not including, the end. */
  public void run(int first, int end, ResultSink sink, Monitor monitor) {
    try {
      run(first, end, null, sink, monitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same, with a folder for temporary files; null stands for the system's. */
  public void run(int first, int end, @Nullable Path scratch, ResultSink sink, Monitor monitor)
      throws IOException {
    monitor.progress("Correcting", first, job.cube().info().pixels());
    if (tiling == null) {
      new PixelRun(this, monitor).run(first, end, sink);
    } else if (first < end) {
      new TiledRun(this, tiling, first, end, monitor).run(sink, scratch);
    }
  }

  /** A block that can hold any that a run of this plan makes. */
  public ResultBlock newBlock() {
    return newBlock(MOST_PIXELS_A_BLOCK);
  }

  ResultBlock newBlock(int capacity) {
    return new ResultBlock(capacity, layout.outputAxis().size(), maps.size());
  }

  public Settled settled() {
    return settled;
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
