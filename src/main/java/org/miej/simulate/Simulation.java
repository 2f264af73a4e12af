package org.miej.simulate;

import java.util.Map;
import org.miej.spectra.ArrayCube;
import org.miej.spectra.Axis;

/**
 * Simulated spectra with their truth, which is NaN in empty background.
 *
 * @param measured what the microscope records
 * @param pure each pixel's true spectrum, with a maximum of 1
 * @param maps a value a pixel, by name. Spheres have {@code alpha0}, {@code gamma}, {@code radius}
 *     and {@code index}, in the units of a correction's maps; {@code group} and {@code cell} are
 *     labels
 */
public record Simulation(ArrayCube measured, ArrayCube pure, Map<String, float[]> maps) {
  public Axis axis() {
    return measured.info().requireAxis();
  }
}
