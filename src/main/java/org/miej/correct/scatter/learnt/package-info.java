/**
 * The network that chooses the curves, for any shape, optics and chemistry. The folder {@code
 * training} holds the recipe of its weights, and its definition in PyTorch.
 *
 * <p>{@code NetworkInput} puts a measurement on a grid of 8 1/cm. In each of four passes, {@code
 * Features} looks at the spectrum as it is corrected so far, and {@code ScatterNetwork} gives the
 * coefficients of that pass's curves. The {@code Answer} holds them, with alpha0, gamma and the
 * diagnostics, and samples them on the measurement's own axis.
 *
 * <p>It takes up to 1,024 spectra at a time, and costs 5 million multiplications each. A network of
 * half the cost, taught by this one, was less accurate. The products are plain loops that need no
 * flag, and lose a third of their speed if Java happens to lay their rows unevenly in memory.
 * Larger loops are vectorised by some versions of Java and not by others, and a stock Fiji lacks
 * the Vector API.
 */
@NullMarked
package org.miej.correct.scatter.learnt;

import org.jspecify.annotations.NullMarked;
