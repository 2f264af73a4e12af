package org.miej.fdtd;

import java.util.List;
import org.miej.spectra.Axis;

/**
 * All that one run of the solver depends on.
 *
 * @param media what the shape's materials 1, 2 and so on are
 * @param substrateIndex of the clear half space that the sample lies on; 1 for none
 * @param focused a Gaussian beam that fills the aperture, or else a plane wave
 * @param na the aperture of both condenser and objective; 0 collects no scattered light
 * @param decay the run ends once the scattered light has faded to this share of its energy
 */
public record Scene(
    SampleShape shape,
    List<Medium> media,
    double substrateIndex,
    boolean focused,
    double na,
    Axis axis,
    Mesh mesh,
    double decay) {

  public Scene {
    media = List.copyOf(media);
  }

  /** The angular frequency, in radians per micrometre, of a wavenumber in 1/cm. */
  static double angular(double wavenumber) {
    return 2e-4 * Math.PI * wavenumber;
  }

  /** The poles of a material, counted from 0, for a time step. */
  List<SteppedPole> poles(int material, double timeStep) {
    return media.get(material).poles().stream()
        .map(p -> SteppedPole.of(p, axis, timeStep))
        .toList();
  }

  /** The permittivity without the sample, averaged over a cell for a field along z or across it. */
  double bare(double z, boolean alongZ) {
    // Of the substrate, in a slab one cell thick around this height.
    double share = Math.max(0, Math.min((-shape.halfExtentUm(2) - z) / mesh.alongUm() + 0.5, 1));
    double substrate = substrateIndex * substrateIndex;
    return alongZ ? 1 / (share / substrate + 1 - share) : share * substrate + 1 - share;
  }
}
