/**
 * Takes a method over a cube, with memory that depends on the block and not on the image.
 *
 * <p>A {@link org.miej.run.Job} says what to correct, under the {@link
 * org.miej.run.CorrectionOptions}. {@link org.miej.run.Methods} is the register of methods, and the
 * only class here that names one. From there a job goes through the sub-packages in turn: {@code
 * bands} and {@code pass} settle what depends on the whole image, {@code plan} corrects the pixels,
 * {@code folder} stores them, and {@code batch} does that for many files.
 */
@NullMarked
package org.miej.run;

import org.jspecify.annotations.NullMarked;
