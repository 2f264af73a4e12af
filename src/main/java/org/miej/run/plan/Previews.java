package org.miej.run.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.miej.correct.Corrector;
import org.miej.correct.Status;
import org.miej.report.HtmlReport;
import org.miej.run.Job;
import org.miej.run.Threads;
import org.miej.spectra.Monitor;

/** Previews of an image's pixels, with the values that a run gives them. Serves one thread. */
public final class Previews {
  /** Enough for a cell that lies across a seam. */
  private static final int TILES_KEPT = 2;

  private final Plan plan;
  private final AtomicInteger users = new AtomicInteger(1);

  /** The fits by tile, with the one last used at the end. */
  private final Map<Integer, List<Corrector>> kept = new LinkedHashMap<>();

  public Previews(Plan plan) {
    this.plan = plan;
  }

  public Plan plan() {
    return plan;
  }

  /**
   * Gives a job the plan and the fits as they now are. Its values and settings must be the same.
   * Any thread may ask.
   */
  public Function<Job, Plan> work() {
    Map<Integer, List<Corrector>> fits = Map.copyOf(kept);
    return job -> plan.takenOver(job, fits);
  }

  /** Keeps the job open for one more user, unless it is closed already. Any thread may ask. */
  public boolean retain() {
    return users.getAndUpdate(count -> count > 0 ? count + 1 : 0) > 0;
  }

  /** For its maker too. The last user closes the job. */
  public void release() {
    if (users.decrementAndGet() == 0) {
      plan.job().close();
    }
  }

  /** The tiles that these pixels lie in; a plan without tiles has just one. */
  public Set<Integer> tilesOf(int... pixels) {
    return Arrays.stream(pixels).mapToObj(this::tileOf).collect(Collectors.toSet());
  }

  /** Whether a preview of these pixels has to fit a tile first, which takes seconds. */
  public boolean needsFit(int... pixels) {
    return plan.isTiled() && !kept.keySet().containsAll(tilesOf(pixels));
  }

  /** One pixel's correction, whatever the mask says. */
  public Preview of(int pixel, Monitor monitor) {
    PixelCorrector corrector = plan.newCorrector(fit(tileOf(pixel), monitor), 1, true);
    return plan.preview(corrector, plan.job().cube().spectrum(pixel), pixel);
  }

  /** Whether a run leaves the pixel out. */
  public boolean isMasked(int pixel, Monitor monitor) {
    List<Corrector> fitted = fit(tileOf(pixel), monitor);
    return !plan.isCandidate(pixel)
        || plan.newCorrector(fitted, 1, false)
            .isEmpty(plan.maskOf(fitted), pixel, plan.job().cube().spectrum(pixel));
  }

  /**
   * A pixel's correction, or a selection's. With tiles that is the mean of its pixels' results,
   * since their mean spectrum lies nowhere in the image; without, the correction of that spectrum.
   */
  public Preview of(int[] pixels, Supplier<float[]> meanSpectrum, Monitor monitor) {
    if (pixels.length == 1) {
      return of(pixels[0], monitor);
    }
    return plan.isTiled() ? mean(pixels, monitor) : plan.preview(meanSpectrum.get());
  }

  /** Over the pixels with status 0; failing any, over the doubtful, and then the masked ones. */
  private Preview mean(int[] pixels, Monitor monitor) {
    Map<Integer, List<Integer>> byTile =
        Arrays.stream(pixels)
            .boxed()
            .collect(Collectors.groupingBy(this::tileOf, TreeMap::new, Collectors.toList()));
    TreeMap<Rank, Preview.Mean> means = new TreeMap<>();
    // The kept fits go first, before new ones push them out. Sums in doubles hardly feel the order.
    for (int tile :
        byTile.keySet().stream()
            .sorted(Comparator.comparing(one -> !kept.containsKey(one)))
            .toList()) {
      List<Corrector> fitted = fit(tile, monitor);
      PixelCorrector corrector = plan.newCorrector(fitted, 1, true);
      for (int pixel : byTile.getOrDefault(tile, List.of())) {
        monitor.stopIfCancelled();
        float[] raw = plan.job().cube().spectrum(pixel);
        boolean masked =
            !plan.isCandidate(pixel) || corrector.isEmpty(plan.maskOf(fitted), pixel, raw);
        Preview one = plan.preview(corrector, raw, pixel);
        Rank rank = Rank.of(one, masked);
        means
            .computeIfAbsent(rank, any -> new Preview.Mean(one))
            .add(rank == Rank.MASKED ? one.masked() : one);
      }
    }
    return means.firstEntry().getValue().preview();
  }

  /** How fit a result is to stand for a selection, the best first. */
  private enum Rank {
    TRUSTED,
    DOUBTFUL,
    MASKED,
    BLANK;

    static Rank of(Preview one, boolean masked) {
      if (!Preview.isKnown(one.corrected())) {
        return BLANK;
      }
      return masked ? MASKED : one.status() == Status.CORRECTED ? TRUSTED : DOUBTFUL;
    }
  }

  /** The deviations for a report, which fits a tile only if the spectra come from tiles. */
  public HtmlReport.Deviations deviations(Monitor monitor) {
    return new HtmlReport.Deviations() {
      @Override
      public int group(int pixel) {
        return plan.tilesSpectra() ? tileOf(pixel) : 0;
      }

      @Override
      public float[] at(int pixel) {
        boolean tiled = plan.tilesSpectra();
        List<Corrector> stages = tiled ? fit(tileOf(pixel), monitor) : plan.stages();
        PixelCorrector corrector = plan.newCorrector(stages, 1, true).withoutCurves();
        return plan.preview(corrector, plan.job().cube().spectrum(pixel), tiled ? pixel : -1)
            .deviation();
      }
    };
  }

  private int tileOf(int pixel) {
    Tiling tiling = plan.tiling();
    return tiling == null ? 0 : tiling.tileOf(pixel);
  }

  private List<Corrector> fit(int tile, Monitor monitor) {
    List<Corrector> fitted = kept.remove(tile);
    if (fitted == null) {
      if (kept.size() == TILES_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
      Threads threads = Threads.of(plan.job().settings());
      fitted = plan.fit(tile, (count, task) -> threads.forEach(count, monitor, task));
    }
    kept.put(tile, fitted);
    return fitted;
  }
}
