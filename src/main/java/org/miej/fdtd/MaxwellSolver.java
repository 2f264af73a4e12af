package org.miej.fdtd;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.miej.spectra.BadInputException;

/** Sends a pulse through a scene, and steps the fields until it has faded. */
public final class MaxwellSolver {
  /** A run ends after so many periods of its highest frequency, faded or not. */
  private static final double MOST_PERIODS = 1000;

  /** With a smaller share of the incident energy, what is left is rounding. */
  private static final double ROUNDING = 1e-11;

  /** A thread needs about so many cells to gain more than the meetings cost. */
  private static final double CELLS_PER_THREAD = 30_000;

  private MaxwellSolver() {}

  /**
   * Solves a scene. The result does not depend on the number of threads.
   *
   * @param progress hears the share that is done, and may throw to cancel
   */
  public static RecordedSpectrum solve(Scene scene, int threads, DoubleConsumer progress) {
    YeeGrid grid = YeeGrid.of(scene);
    return solve(scene, grid, usefulThreads(grid, threads), progress, (fields, time) -> {});
  }

  /** The watcher sees the fields, and the time, whenever they are sampled. */
  static RecordedSpectrum solve(
      Scene scene,
      YeeGrid grid,
      int threads,
      DoubleConsumer progress,
      ObjDoubleConsumer<Fields> watcher) {
    if (scene.shape().isFilm() && scene.focused()) {
      return FocusedFilm.solve(scene, grid);
    }
    try (ThreadTeam team = new ThreadTeam(threads)) {
      List<FaceSheet> sheets = FaceSheet.around(grid);
      Pulse pulse = Pulse.of(scene, grid);
      Fields fields = new Fields(scene, grid, team);
      IncidentPulse source = new IncidentPulse(scene, grid, sheets, pulse, team);
      FieldMonitor monitor = new FieldMonitor(scene, grid, sheets, pulse, team);
      int stride = FieldMonitor.stride(scene, grid, pulse);
      double end = pulse.halfWindow() + longest(scene);
      Fading fading = new Fading(scene.decay());
      long steps = 0;
      double time = -pulse.halfWindow();
      while (time < end && !fading.isOver()) {
        boolean lit = time < pulse.halfWindow();
        for (int sample = 0; sample < FieldMonitor.BATCH; sample++) {
          // While the pulse comes in, the source acts between any two steps.
          int together = time < pulse.halfWindow() ? 1 : stride;
          for (int i = 0; i < stride; i += together) {
            source.inject(fields, 0, time);
            fields.advance(together);
            source.inject(fields, 1, time + grid.timeStep() / 2);
            steps += together;
            time = steps * grid.timeStep() - pulse.halfWindow();
          }
          monitor.sample(fields, source, time);
          watcher.accept(fields, time);
          progress.accept(fading.progress());
        }
        fading.add(monitor.fold(), lit);
      }
      int bands = scene.axis().size();
      RecordedSpectrum recording =
          new RecordedSpectrum(
              new double[bands], new double[bands], new double[bands], steps, fading.isOver());
      FarFieldDetector detector = new FarFieldDetector(scene, grid, sheets);
      team.each(
          bands,
          band -> {
            FarFieldDetector.BandReading reading =
                detector.read(scene.axis().at(band), monitor.at(band));
            recording.loss()[band] = reading.loss();
            recording.absorption()[band] = reading.absorption();
            recording.extinction()[band] = reading.extinction();
          });
      return recording;
    }
  }

  static int usefulThreads(YeeGrid grid, int threads) {
    int most = Math.min(threads, grid.z().cells() / Fields.LEAST_PLANES);
    return (int) Math.max(1, Math.min(most, grid.cells() / CELLS_PER_THREAD));
  }

  /** The longest that a run goes on after the pulse. */
  static double longest(Scene scene) {
    return MOST_PERIODS * 1e4 / scene.axis().max();
  }

  /** Watches the scattered energy, batch by batch, for its end or for growth without light. */
  private static final class Fading {
    private static final double GROWTH = 100;

    private final double decay;
    private double total;
    private double least = Double.POSITIVE_INFINITY;

    Fading(double decay) {
      this.decay = decay;
    }

    void add(double energy, boolean lit) {
      if (!Double.isFinite(energy) || (energy > GROWTH * least && energy > 1e-3 * total)) {
        throw new BadInputException(
            "The run became unstable: the field grew after the light had passed, so there is no result. Give a finer mesh (the option 'mesh') or a weaker material.");
      }
      total += energy;
      least = lit ? least : Math.min(least, energy);
    }

    boolean isOver() {
      return least <= Math.max(decay * total, ROUNDING);
    }

    double progress() {
      return least < total ? Math.min(Math.log(least / total) / Math.log(decay), 1) : 0;
    }
  }
}
