/**
 * {@code mie-fit} for an image whose pixels diffraction mixes.
 *
 * <p>The sample is a thin {@code Screen}, imaged by Abbe's sum over the condenser's directions
 * {@code s}:
 *
 * <pre>
 * path(x, nu) = amount(x) (ratio(x) + dn(nu) + i k(nu))
 * light       = pixel mean of  mean_s |IFFT(pupil(f + s, focus(nu)) FFT(exp(2 pi i nu path)))|^2
 * cost        = sum_pixels rho(sum_bins (light + offset - measured)^2 / v)
 *               + |Laplacian amount|^2 / c^2 + priors on ln ratio and on the focus
 * A(pixel)    = constant + u k + v dn + the screen's errors
 * </pre>
 *
 * <p>{@code ImageTrial} is the first pass: it chooses the optics on a part of the image, and makes
 * a {@code Prediction} of bins that were not fitted. Each {@code Tile} then gets a {@code TileFit}:
 *
 * <ol>
 *   <li>{@code ScreenFit} lowers the {@code ScreenMisfit} on the {@code ThicknessBins} by L-BFGS.
 *       That gives alpha0 and gamma. The measured light is levelled by a {@code FieldBackground},
 *       which may step at a mosaic's {@code Seams}.
 *   <li>At each {@code Shadow}, where it fails, an object's summed light ({@code ObjectLight}) may
 *       fit a ball: a {@code RoundCell}.
 *   <li>{@code ScreenResponse} finds each pixel's {@code constant}, {@code u} and {@code v}.
 *   <li>{@code PooledChemistry} solves the last line for the light around each place. If that
 *       chemistry is far from the reference, the screen is fitted again with it.
 *   <li>{@code ScreenPixel} solves it for each pixel, starting from there. The result is the
 *       pixel's own measurement, under the smooth curves that undo that model: see {@link
 *       org.miej.correct.scatter.ModelInverse}.
 * </ol>
 *
 * <p>The measurement of a round cell is its summed light, so all its pixels get one spectrum.
 *
 * <p>Most of the time goes to imaging the screen. Its thickness starts from the strongest band: the
 * network's alpha0 fits single pixels far worse. A straight baseline above 0.022 in the empty
 * pixels is taken for the slide's and removed beforehand; a field whose background is within about
 * 0.008 of zero counts as having none.
 */
@NullMarked
package org.miej.correct.scatter.image;

import org.jspecify.annotations.NullMarked;
