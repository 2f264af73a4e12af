/**
 * The network that chooses the curves, for any shape, optics and chemistry. The folder {@code
 * training} holds the recipe of its weights, and its definition in PyTorch.
 *
 * <p>{@code NetworkInput} puts a measurement on a grid of 8 1/cm. In each of four passes, {@code
 * Features} looks at the spectrum as it is corrected so far, and {@code ScatterNetwork} gives the
 * coefficients of that pass's curves. The {@code Answer} holds them, with alpha0, gamma and the
 * diagnostics, and samples them on the measurement's own axis.
 */
@NullMarked
package org.miej.correct.scatter.learnt;

import org.jspecify.annotations.NullMarked;
