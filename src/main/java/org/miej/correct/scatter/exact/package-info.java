/**
 * The exact model: a Bayesian fit of a sphere, a fibre or a layer on a mirror, which starts from
 * the network's answer.
 *
 * <p>The model, for the wavenumber {@code nu}, the reference {@code R} and splines {@code B}:
 *
 * <pre>
 * pure = R + B c               c ~ N(mean, sc^2 Sigma)      Basis, Prior
 * k    = pure 1655 / nu        dn = KramersKronig(k)
 * A    = S(k, dn; p) + G b + e                              Scatterer
 * p ~ N(p0, diag(dp^2))        b ~ N(0, sb^2 h^2)           G: a cubic and bumps
 * e ~ N(0, v / w^2)            v = noise + (sm h)^2 + tail  Observation, Posterior
 * </pre>
 *
 * <p>{@code h} is the height of the spectrum's bands, {@code w} a bin's weight, and {@code tail}
 * the variance of the components of {@code c} that a step leaves out. For a particle, {@code m = n0
 * + f (dn + i k)} and {@code S = -log10(1 - fill loss(2 pi a nu, m))}.
 *
 * <p>With all unknowns as {@code u}, their prior mean {@code u0} and precision {@code P}, the
 * Jacobian {@code J}, the residual {@code r} and {@code W = diag(w^2 / v)}:
 *
 * <pre>
 * misfit = sum rho(W r^2) + (u - u0)' P (u - u0)            Solver, by Gauss-Newton
 * rho(z) = z up to 9, and 9 (1 + ln(z / 9)) beyond
 * cost   = misfit + ln det(I + P^-1 J' W J) + sum ln v   -2 ln evidence, by Laplace
 * s^2    = |u_s|^2 / sum(1 - P_jj Cov_jj)                   Evidence, for sb and sc
 * </pre>
 *
 * <p>The last is MacKay's (1992) update over the unknowns that a deviation governs; {@code sm}
 * takes a step of Fisher scoring. A step also follows the slope of the determinant in a particle's
 * parameters ({@code OccamSlope}). The fitted pure spectrum only serves to choose the curves, and
 * is never a result.
 *
 * <p>{@code ExactFit} finds the most probable {@code Fit} under a {@code Model}. {@code
 * PriorLearner} does that on a sample, to learn a prior, and {@code PriorFile} stores it.
 */
@NullMarked
package org.miej.correct.scatter.exact;

import org.jspecify.annotations.NullMarked;
