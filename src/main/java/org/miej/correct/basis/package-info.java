/**
 * How every part of {@code mie-fit} describes a spectrum, whatever scatters it.
 *
 * <p>A {@code Basis} holds the reference and the splines on its {@code Knots}, at the bands and in
 * {@code Bins}. A {@code Prior} says which coefficients to expect, starting from the {@code
 * GeneralPrior}, and a {@code BandChemistry} is one pure spectrum from it. An {@code Observation}
 * is a measurement in those bins, with its noise.
 */
@NullMarked
package org.miej.correct.basis;

import org.jspecify.annotations.NullMarked;
