package org.miej.fdtd;

import java.util.Arrays;
import java.util.List;

/** The incident pulse on the sheets, summed at each step from a few dozen harmonics. */
final class IncidentPulse {
  private final Scene scene;
  private final YeeGrid grid;
  private final List<FaceSheet> sheets;
  private final Pulse pulse;
  private final ThreadTeam team;

  /** As {@code [sheet][2 * harmonic + part][node]}. */
  private final float[][][] harmonics;

  private final float[][] incident;

  IncidentPulse(Scene scene, YeeGrid grid, List<FaceSheet> sheets, Pulse pulse, ThreadTeam team) {
    this.scene = scene;
    this.grid = grid;
    this.sheets = sheets;
    this.pulse = pulse;
    this.team = team;
    harmonics = new float[sheets.size()][2 * pulse.harmonics()][];
    incident = sheets.stream().map(sheet -> new float[sheet.size()]).toArray(float[][]::new);
    Pupil pupil = pupil(scene, grid);
    team.each(
        pulse.harmonics(),
        h -> {
          float[][][] beam = new Modes(scene, grid, sheets, pupil, pulse.harmonic(h), 0).beam();
          for (int s = 0; s < beam.length; s++) {
            harmonics[s][2 * h] = beam[s][0];
            harmonics[s][2 * h + 1] = beam[s][1];
          }
        });
  }

  /** One pupil for all harmonics keeps the pulse short. */
  private static Pupil pupil(Scene scene, YeeGrid grid) {
    int directions = Pupil.size(scene, grid, scene.axis().max(), Pupil.FINE);
    return scene.focused() ? Pupil.of(scene.na(), directions) : Pupil.AXIAL;
  }

  /** The amplitude of E at the focus, for a pulse of unit spectrum. */
  static double atFocus(Scene scene, YeeGrid grid, double omega) {
    int[] node = {grid.x().middle(), grid.y().middle(), grid.z().middle()};
    List<FaceSheet> focus = List.of(new FaceSheet(0, node, new int[] {1, 1, 1}, 2, 1));
    float[][] field = new Modes(scene, grid, focus, pupil(scene, grid), omega, 0).beam()[0];
    return Math.hypot(field[0][0], field[1][0]);
  }

  /** Lets in the incident E (kind 0) or H (kind 1) of a moment, which acts on the other field. */
  void inject(Fields fields, int kind, double time) {
    if (time >= pulse.halfWindow()) {
      for (int s = kind; s < incident.length; s += 2) {
        Arrays.fill(incident[s], 0);
      }
      return;
    }
    float[] factors = new float[2 * pulse.harmonics()];
    for (int h = 0; h < pulse.harmonics(); h++) {
      double omega = pulse.harmonic(h);
      double size = pulse.spectrum(omega) / pulse.halfWindow();
      factors[2 * h] = (float) (size * Math.sin(omega * time));
      factors[2 * h + 1] = (float) (-size * Math.cos(omega * time));
    }
    team.each(
        sheets.size() / 2,
        pair -> {
          int s = 2 * pair + kind;
          Arrays.fill(incident[s], 0);
          Kernels.addRows(incident[s], harmonics[s], factors);
        });
    // Sheets share the nodes on the box's edges, so they take turns.
    for (int s = kind; s < incident.length; s += 2) {
      sheets.get(s ^ 1).inject(scene, grid, fields, incident[s]);
    }
  }

  /** The incident field that was last let in from a sheet. */
  float[] incident(int sheet) {
    return incident[sheet];
  }
}
