package org.miej.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Problem;
import org.miej.correct.SharedOptions;
import org.miej.correct.fit.PhysicalMaps;
import org.miej.io.Formats;
import org.miej.numerics.Parallel;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.MaterialCount;
import org.miej.result.ObjectMap;
import org.miej.result.Report;
import org.miej.result.Tally;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;
import org.miej.spectra.Numbers;
import org.miej.spectra.Quantity;
import org.miej.spectra.Spectrum;

/**
 * A job after its first pass. From here on a pixel's result depends only on the measurement there,
 * or around its tile, so a preview, a run and a cluster's task all agree. Threads may share it.
 */
public final class Plan {
  private static final int MOST_PIXELS_A_BLOCK = 256;
  private static final int FIRST_PIXELS_A_BLOCK = 8;

  /** Blocks are sized to take this long: a cancel is heard, and a kill loses little. */
  private static final double SECONDS_A_BLOCK = 0.15;

  /** The stages as they serve one tile. */
  private record Fitted(int tile, List<Corrector> stages) {}

  private final long startNanos = System.nanoTime();
  private final Job job;
  private final Method method;
  private final Settings settings;
  private final BitSet candidates;
  private final BandLayout layout;
  private final @Nullable Background background;
  private final @Nullable Tiling tiling;
  private volatile @Nullable Fitted latest;
  private final Spectrum reference;
  private final List<Corrector> stages = new ArrayList<>();
  private final List<MapSpec> maps = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Plan(Job job, Method method, Monitor monitor) {
    this.job = job;
    this.method = method;
    warnings.addAll(job.cube().info().notes());
    FirstPass pass = new FirstPass(job, monitor, warnings::add);
    candidates = pass.candidates();
    layout = pass.layout();
    background = pass.background();
    reference = pass.reference();
    Problem problem = pass.problem();
    stages.add(method.prepare(problem));
    // A trained method has its own aperture, which then holds for the maps and the report too.
    String na = stages.get(0).settled().get(InstrumentOptions.NA.key());
    Settings full = InstrumentOptions.inForce(job.settings());
    settings = na == null ? full : full.with(InstrumentOptions.NA, na);
    CorrectionOptions.unheeded(settings.asGiven()).ifPresent(warnings::add);
    if (job.settings().get(SharedOptions.MAPS).equals("all")
        && !stages.get(0).maps().contains(MapSpec.ALPHA0)) {
      if (reference.covers(problem.axis().range())) {
        stages.add(0, PhysicalMaps.prepare(problem.with(settings)));
      } else {
        warnings.add(
            "There are no maps of alpha0 and gamma, since the reference does not cover the range. Narrow the option 'range' to get them.");
      }
    }
    for (Corrector stage : stages) {
      maps.addAll(stage.maps());
      warnings.addAll(stage.warnings());
    }
    maps.add(MapSpec.REASON);
    maps.add(MapSpec.STATUS);
    tiling = Tiling.of(job.cube().info(), stages);
  }

  /** Checks the job, and runs the first pass. */
  public static Plan prepare(Job job, Monitor monitor) {
    CorrectionOptions.check(job.settings());
    monitor.progress("Preparing", 0, 0);
    return new Plan(job, CorrectionOptions.method(job.settings()), monitor);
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

  /** Texts to keep beside the results, by file name. */
  public Map<String, String> documents() {
    Map<String, String> documents = new LinkedHashMap<>();
    stages.forEach(stage -> documents.putAll(stage.documents()));
    return documents;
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
  int stripePixels() {
    return tiling == null ? 1 : tiling.stripePixels();
  }

  /** Where a part of about this size ends: with a stripe, so that no tile is fitted twice. */
  public int endOfPart(int first, int size) {
    long stripe = stripePixels();
    long stripes = Math.max(first / stripe + 1, ((long) first + size) / stripe);
    return (int) Math.min(job.cube().info().pixels(), stripes * stripe);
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
    return held != null && held.tile() == tile ? Optional.of(held.stages()) : Optional.empty();
  }

  /** Whether the selection and a mask image leave the pixel. */
  boolean isCandidate(int pixel) {
    return candidates.get(pixel);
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
        capacity,
        withResiduals,
        settings.get(CorrectionOptions.SCALE).equals("measured"));
  }

  /** Corrects every pixel. */
  public Report run(ResultSink sink, Monitor monitor) {
    Tally tally = new Tally();
    run(
        0,
        job.cube().info().pixels(),
        block -> {
          sink.accept(block);
          tally.add(block.tally());
        },
        monitor);
    return report(tally, 0);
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
      runByPixel(first, end, sink, monitor);
    } else if (first < end) {
      new TiledRun(this, tiling, first, end, monitor).run(sink, scratch);
    }
  }

  private void runByPixel(int first, int end, ResultSink sink, Monitor monitor) {
    int pixels = job.cube().info().pixels();
    int threads =
        Math.min(
            Threads.of(job.settings()).count(), Math.max(1, (end - first) / FIRST_PIXELS_A_BLOCK));
    int capacity = Math.max(1, Math.min(end - first, capacity(threads)));

    BlockQueue queue =
        new BlockQueue(
            first,
            end,
            threads,
            () -> newBlock(capacity),
            block -> {
              sink.accept(block);
              monitor.progress("Correcting", block.firstPixel() + (long) block.count(), pixels);
            });
    new Threads(threads)
        .forEach(
            threads,
            monitor,
            thread -> {
              try {
                work(queue, capacity, monitor);
              } catch (RuntimeException | Error e) {
                queue.abandon();
                throw e;
              }
            });
  }

  /** A block that can hold any that a run of this plan makes. */
  public ResultBlock newBlock() {
    return newBlock(MOST_PIXELS_A_BLOCK);
  }

  ResultBlock newBlock(int capacity) {
    return new ResultBlock(capacity, layout.outputAxis().size(), maps.size());
  }

  /** The pixels a block for which all threads' buffers fill at most a quarter of the heap. */
  private int capacity(int threads) {
    long bytesAPixel =
        (long) Float.BYTES * (1 + BlockQueue.BLOCKS_A_THREAD) * job.cube().info().bands()
            + 2L * Double.BYTES * layout.working().axis().size();
    return (int)
        Math.min(MOST_PIXELS_A_BLOCK, Runtime.getRuntime().maxMemory() / 4 / threads / bytesAPixel);
  }

  private void work(BlockQueue queue, int capacity, Monitor monitor) {
    PixelCorrector corrector = newCorrector(stages, capacity, false);
    Mask mask = maskOf(stages);
    float[][] raw = new float[capacity][job.cube().info().bands()];
    int size = Math.min(capacity, FIRST_PIXELS_A_BLOCK);
    for (ResultBlock block = queue.take(size); block != null; block = queue.take(size)) {
      monitor.stopIfCancelled();
      int wanted = candidates.nextSetBit(block.firstPixel());
      if (wanted >= 0 && wanted < block.firstPixel() + block.count()) {
        job.cube().read(block.firstPixel(), block.count(), raw);
      }
      long start = System.nanoTime();
      int corrected = corrector.correct(raw, candidates::get, mask, block);
      // A few stragglers among background say little about the pace.
      if (2 * corrected >= block.count()) {
        double fitting = SECONDS_A_BLOCK * 1e9 * corrected / Math.max(1, System.nanoTime() - start);
        size =
            Math.min(
                capacity, Integer.highestOneBit((int) Math.max(1, Math.min(fitting, 1 << 20))));
      } else if (corrected == 0) {
        size = Math.max(size, Math.min(capacity, 4 * FIRST_PIXELS_A_BLOCK));
      }
      queue.give(block);
    }
  }

  /** Whether a run numbers the objects, as it does in an image but not in a list of spectra. */
  boolean hasObjects() {
    return CubePicture.isImage(job.cube().info());
  }

  /** The objects in a finished run's maps, each of which is fetched by its place in the list. */
  ObjectMap objects(IntFunction<float[]> map) {
    return ObjectMap.of(
        outputInfo(),
        spec -> maps.contains(spec) ? Optional.of(map.apply(maps.indexOf(spec))) : Optional.empty(),
        isTiled(),
        background != null);
  }

  /** The report with what a finished run's maps show. */
  Report counted(Report report, IntFunction<float[]> map, @Nullable ObjectMap objects) {
    return report
        .withObjects(objects == null ? OptionalInt.empty() : OptionalInt.of(objects.count()))
        .withMaterials(
            MaterialCount.of(
                stages.get(stages.size() - 1).materials(),
                outputInfo(),
                spec -> map.apply(maps.indexOf(spec)),
                objects));
  }

  /** What the stages settled in the first pass. */
  Map<String, String> settled() {
    Map<String, String> settled = new LinkedHashMap<>();
    stages.forEach(stage -> settled.putAll(stage.settled()));
    return settled;
  }

  /** Every setting that bears on the result, by key. */
  Map<String, String> settings() {
    Map<String, String> all = new LinkedHashMap<>();
    for (Option<?> option :
        Option.join(CorrectionOptions.forMethod(method), Formats.READ_OPTIONS)) {
      all.put(option.key(), settings.text(option));
    }
    if (job.reference() != null) {
      all.put(CorrectionOptions.REFERENCE.key(), reference.name());
    }
    all.put(CorrectionOptions.RANGE.key(), layout.outputAxis().range().toString());
    all.put(CorrectionOptions.INPUT.key(), layout.quantity().word());
    return all;
  }

  Report report(Tally tally, double earlierSeconds) {
    Map<String, String> settled = new LinkedHashMap<>();
    if (tiling == null && background != null && background.threshold() >= 0) {
      settled.put("mask_threshold", Numbers.rounded(background.threshold(), 4));
    }
    if (job.selection() != null) {
      settled.put("selected_pixels", Integer.toString(candidates.cardinality()));
    }
    settled.putAll(settled());
    List<String> all = new ArrayList<>(warnings);
    all.addAll(tally.warnings());
    return new Report(
        job.title(),
        outputInfo(),
        method,
        settings(),
        settled,
        maps(),
        reference,
        tally,
        all.stream().distinct().toList(),
        earlierSeconds + seconds(),
        OptionalInt.empty(),
        List.of());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
