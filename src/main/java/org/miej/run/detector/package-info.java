/**
 * The pixels of an image that show the detector's faults, and not the sample.
 *
 * <p>{@link org.miej.run.detector.BadPixels} examines a {@code DetectorPatch} when one of its
 * pixels is first asked for. It looks for three things that no sample does:
 *
 * <ul>
 *   <li>{@code NoisyPixels} are rough all along the axis.
 *   <li>{@code StuckLines} repeat one spectrum to the last digit.
 *   <li>{@code Miscalibration} repeats the neighbours' spectrum with another gain or offset, more
 *       abruptly than diffraction allows. {@code Kriging} predicts the pixel from its neighbours. A
 *       row or a column is tested as the one pixel that it becomes in the mean along it.
 * </ul>
 *
 * <p>A pixel with bands that its neighbours lack is none of these, however small the particle.
 *
 * <p>Noise counts from 0.004, and five times the neighbours'. A wrong gain or offset is found in up
 * to 2 x 2 pixels, and in one or two lines side by side.
 */
@NullMarked
package org.miej.run.detector;

import org.jspecify.annotations.NullMarked;
