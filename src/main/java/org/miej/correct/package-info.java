/**
 * The interface of a correction method; each family of methods has a sub-package.
 *
 * <p>{@code mie-fit} takes each spectrum one way: clean, estimate the scatter, undo it, name the
 * material, judge. An estimator of the scatter gives curves, and never a spectrum: {@code
 * LastSteps} makes every result from them.
 *
 * <ul>
 *   <li>{@code basis}: Bins, splines, the prior on chemistry, and a measurement's noise.
 *   <li>{@code clean}: Interferents, fringes and the empty slide's baseline; denoising.
 *   <li>{@code scatter}: The smooth curves as one value, and applying them to a measurement.
 *   <li>{@code scatter.learnt}: The network's inference, on the processor or through OpenCL. {@code
 *       training/} makes its weights.
 *   <li>{@code scatter.exact}: One fit of a sphere, fibre or mirror, each a {@code scatterer};
 *       learning a prior, and {@code prior.json}.
 *   <li>{@code scatter.image}: The whole image.
 *   <li>{@code name}, {@code judge}: The library search; the table of rules that gives status and
 *       reason.
 *   <li>{@code fit}: The method itself, which alone joins those, for a spectrum or a tile.
 * </ul>
 */
@NullMarked
package org.miej.correct;

import org.jspecify.annotations.NullMarked;
