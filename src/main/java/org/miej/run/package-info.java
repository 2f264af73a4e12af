/**
 * Takes a method over a cube, with memory that depends on the block and not on the image.
 *
 * <p>A {@link org.miej.run.Job} says what to correct, under the {@link
 * org.miej.run.CorrectionOptions}. {@link org.miej.run.Methods} is the register of methods, and the
 * only class here that names one. From there a job goes through the sub-packages in turn: {@code
 * bands} and {@code pass} settle what depends on the whole image, {@code plan} corrects the pixels,
 * {@code folder} stores them, and {@code batch} does that for many files.
 *
 * <p>These rules hold throughout:
 *
 * <ul>
 *   <li>A method is prepared once. Its {@code Corrector} is immutable, and hands out one worker a
 *       thread. A preview, an image and a Spark task all go through one {@code Plan}.
 *   <li>What the first pass settled is a {@code Settled}: the run acts on its values, and its words
 *       are only for the report.
 *   <li>A pixel's result depends only on the plan and its spectrum, or with tiles on the spectra in
 *       and around its tile. Whether it is bad depends on those in and around its patch. The first
 *       pass is deterministic, so no plan is stored, and blocks can be sized by the clock to keep
 *       cancelling quick.
 *   <li>A tiled run holds one tile's fit at a time. It saves a checkpoint after each row of tiles,
 *       so a kill loses that row.
 *   <li>Spectra that an option names are read by {@code OptionSpectra}, which checks and converts
 *       them as the input is.
 *   <li>A status follows from a {@code Reason}, so the two cannot disagree. They are the last two
 *       maps of every run. The run itself, for any method, flags a band that is saturated in the
 *       input, and a result that is not finite.
 * </ul>
 */
@NullMarked
package org.miej.run;

import org.jspecify.annotations.NullMarked;
