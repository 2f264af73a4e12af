/**
 * The virtual microscope: Maxwell's equations on a Yee grid, for a sample of any shape.
 *
 * <p>Lengths are in micrometres, and so is time, as the distance that light travels. Fields vary as
 * exp(-i omega t). Light goes up the z axis, polarised along x, and is focused on the origin.
 *
 * <p>An {@link Experiment} makes a {@link Scene} from a {@link SampleShape} and the options: {@link
 * PoleFit} turns each material into Lorentz poles, and {@link Meshing} chooses the cells. {@link
 * MaxwellSolver} then runs it:
 *
 * <ol>
 *   <li>{@link IncidentPulse} lets the beam in through the {@link FaceSheet}s around the sample.
 *   <li>{@link Fields} steps E and H, with their {@link Oscillators} and {@link Absorber}s.
 *   <li>{@link FieldMonitor} Fourier-transforms the fields on the sheets.
 *   <li>{@link FarFieldDetector} projects them on the objective's {@link Modes}, which gives the
 *       {@link RecordedSpectrum}.
 * </ol>
 *
 * <p>For a {@link FieldPicture}, {@link FieldRun} solves the scene again with a {@link FieldPlane}.
 *
 * <p>The cells are 0.25 x 0.25 x 0.125 um, which err less than cubes of that volume, and finer for
 * small samples. The grid uses mirror planes, and averages the permittivity in cells that a surface
 * cuts. A material is up to 16 passive poles; none has a constant {@code n} and {@code k}, so a
 * large constant {@code k} is solved in parts of the range. The source is a pulse of the grid's own
 * plane waves, so no empty run is needed. A film in the Gaussian beam is solved for each plane
 * wave, and not stepped in time.
 */
@NullMarked
package org.miej.fdtd;

import org.jspecify.annotations.NullMarked;
