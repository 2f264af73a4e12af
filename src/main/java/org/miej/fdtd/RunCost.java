package org.miej.fdtd;

import java.util.List;

/**
 * What a run will take. The memory is counted; the time is a guess for a core of today.
 *
 * @param cells of the grid that is stepped, which mirror symmetry may have halved twice
 */
public record RunCost(double cells, double bytes, double seconds) {
  private static final double SECONDS_PER_CELL_STEP = 4e-9;
  private static final double SECONDS_PER_OSCILLATOR_STEP = 0.35e-9;
  private static final double SECONDS_PER_BAND_AND_NODE = 2e-7;

  /** Java cannot hold a plane of more cells than this in one array. */
  private static final double LARGEST_PLANE = 5e8;

  /** Six fields, three permittivities, and the absorber's memory of four. */
  private static final int FLOATS_PER_CELL = 13;

  public static RunCost of(Scene scene, int threads) {
    return of(scene, YeeGrid.of(scene), threads);
  }

  static RunCost of(Scene scene, YeeGrid grid, int threads) {
    if ((double) grid.x().cells() * grid.y().cells() > LARGEST_PLANE) {
      return new RunCost(grid.cells(), Math.max(4 * FLOATS_PER_CELL * grid.cells(), 1e13), 1e9);
    }
    Pulse pulse = Pulse.of(scene, grid);
    List<FaceSheet> sheets = FaceSheet.around(grid);
    double nodes = 0;
    for (FaceSheet sheet : sheets) {
      nodes += (double) sheet.count()[0] * sheet.count()[1] * sheet.count()[2];
    }
    SampleShape shape = scene.shape();
    double filled =
        shape.isFilm()
            ? grid.cells()
            : 1.2 * shape.volume() / (grid.x().weight() * grid.y().weight() * grid.z().weight());
    int poles = scene.media().stream().mapToInt(medium -> medium.poles().size()).max().orElse(0);
    double oscillators = 3 * filled * poles;
    int bands = scene.axis().size();
    int team = MaxwellSolver.usefulThreads(grid, threads);
    double directions = Math.pow(Pupil.size(scene, grid, scene.axis().max(), Pupil.FINE), 2);
    double floats =
        FLOATS_PER_CELL * grid.cells()
            + 2 * oscillators
            + 12 * filled
            + nodes * (2.0 * bands + 2.0 * pulse.harmonics() + FieldMonitor.BATCH + 1)
            + 24.0 * team * directions * grid.z().cells();
    double steps = duration(scene, grid, pulse) / grid.timeStep();
    int parities = (grid.x().mirrored() ? 1 : 2) * (grid.y().mirrored() ? 1 : 2);
    double seconds =
        steps * (SECONDS_PER_CELL_STEP * grid.cells() + SECONDS_PER_OSCILLATOR_STEP * oscillators)
            + SECONDS_PER_BAND_AND_NODE * bands * nodes * parities;
    return new RunCost(grid.cells(), Float.BYTES * floats, 1 + seconds / Math.pow(team, 0.7));
  }

  /** The pulse, and then the ringing of the narrowest band or of the light that circles within. */
  private static double duration(Scene scene, YeeGrid grid, Pulse pulse) {
    double rate = 0.3 / Math.max(grid.z().reach(), Math.min(grid.x().reach(), grid.y().reach()));
    for (Medium medium : scene.media()) {
      for (Medium.Pole pole : medium.poles()) {
        rate = Math.min(rate, Scene.angular(pole.width()));
      }
    }
    double ringing = -0.55 * Math.log(scene.decay()) / rate;
    return 2 * pulse.halfWindow() + Math.min(ringing, MaxwellSolver.longest(scene));
  }
}
