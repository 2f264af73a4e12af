/**
 * Linear algebra and optimisation that know nothing of light. EJML and Commons Math do what is not
 * in a pixel's inner loop. What is written here is shaped for Java 17's vectoriser, reuses its
 * buffers, and sums in a fixed order, so that a result does not depend on the processor.
 *
 * <ul>
 *   <li>Vectors: {@link Doubles} in double precision, {@link Vectors} in single, and {@link Rows}
 *       for padded spectra, whose dot product vectorises too.
 *   <li>Least squares: {@link LinearFit} by Gram-Schmidt, {@link NonNegativeFit} on an {@link
 *       UpdatableCholesky} factor, and {@link FloatCholesky} and {@link BandedSystem} for normal
 *       equations.
 *   <li>Curves and pictures: {@link CubicSplines} with their {@link SplineSums}, the wavelets of
 *       {@link Octaves}, {@link Whittaker}'s smoother, and the blurs of {@link Planes}.
 *   <li>Descent: {@link LevenbergMarquardt}.
 *   <li>Many vectors at once, in {@link Lanes}: a {@link LinearMap}, and a {@link ComplexStack} of
 *       transforms.
 *   <li>Components: {@link PrincipalComponents} once for a set of spectra, and {@link LanczosSvd}
 *       or {@link ThinnedSvd} for each pixel. {@link GridQuadrature} shortens the list of curves
 *       that it takes.
 * </ul>
 */
@NullMarked
package org.miej.numerics;

import org.jspecify.annotations.NullMarked;
