/**
 * Simulated spectra and images whose truth is known, and the scoring of results against it.
 *
 * <p>{@link Simulator} draws a {@link Simulation}. {@link Chemistry} varies the reference. For
 * {@link SimulatedSpectra} of separate specimens, {@link Microscope} scatters it. For a {@link
 * SimulatedImage}, a {@link Slide} is cut into {@link Voxels}, and a {@link Camera} sends a {@link
 * Wave} through them at each of the {@link KeyBands}. Images and mirrors share no model with the
 * corrections that they test. Each thing has its own {@link RandomStream}, so threads change
 * nothing.
 *
 * <p>{@link Scorer} compares a correction with the truth. {@link Agreement} and {@link
 * PrincipalScores} judge measured spectra, which have none.
 *
 * <p>An image's scalar waves cross the sample in slices, pass the objective's ring, and are summed
 * over the condenser's rays. A sphere's loss in the cone then differs from Mie theory by up to 4%
 * at a radius of 7 um, and 20% at 3 um; in axial light, by up to 0.19 of its shadow. A clear flat
 * cell loses 4% of its shadow. The default rays leave a speckle of up to 0.017, and 64 leave 0.003.
 *
 * <p>The kinds are:
 *
 * <ul>
 *   <li>{@code cells}: Dried, lobed cells, 13 to 22 um wide and up to 5.5 um thick, with nuclei and
 *       some lipid droplets.
 *   <li>{@code round-cells}: Uniform spheres with a radius of 3 to 7 um.
 *   <li>{@code section}: Uneven tissue about 3 um thick, with holes.
 *   <li>{@code spheres}: One sphere of 2 to 5.5 um, {@code n0} 1.1 to 1.4, in two chemical groups:
 *       Konevskikh's experiment.
 *   <li>{@code mixed}, {@code fingerprint}: Five such spheres within 20% in radius; the same from
 *       1000 to 1800 1/cm.
 *   <li>{@code dome}: A phase screen of radius 4 to 10 um and height 2 to 7 um.
 *   <li>{@code additive}: The pure spectrum plus a resonant curve, after Bassan, in two groups.
 *   <li>{@code no-scatter}: A film.
 *   <li>{@code mirror}: Transflection: an uneven layer of 1 to 4 um on metal.
 * </ul>
 *
 * <p>In an image, each cell has its own lipid, sugar, nucleic acid, beta sheet, and band positions
 * and widths, and an {@code n0} of 1.28 to 1.45. Each group of separate spectra changes eight or
 * nine bands by 8 to 20%; the other kinds also add lipid, sugar and nucleic acid.
 */
@NullMarked
package org.miej.simulate;

import org.jspecify.annotations.NullMarked;
