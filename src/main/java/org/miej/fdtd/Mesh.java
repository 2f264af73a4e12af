package org.miej.fdtd;

import org.miej.spectra.Numbers;

/**
 * The sides of a grid cell in micrometres. Light goes mostly along z, so cells that are flat in z
 * give less error than cubes of the same volume.
 */
public record Mesh(double acrossUm, double alongUm) {
  double step(int axis) {
    return axis == 2 ? alongUm : acrossUm;
  }

  /** As the option 'mesh' takes it. */
  @Override
  public String toString() {
    return Numbers.rounded(acrossUm, 3) + "," + Numbers.rounded(alongUm, 3);
  }
}
