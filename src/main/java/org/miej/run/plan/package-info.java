/**
 * A {@link org.miej.run.plan.Plan} holds the first pass and the prepared method.
 *
 * <p>{@code PixelRun} deals blocks of pixels to threads through a {@code BlockQueue}. Each thread's
 * {@code PixelCorrector} checks, masks and corrects them, and a {@code ResultSink} takes them in
 * pixel order. For a method that fits an image as a whole, {@code TiledRun} does this tile by tile,
 * and a {@code Stripe} restores the order. {@code MemoryRun} gathers the blocks in memory, and
 * {@code Previews} gives single pixels as a run would.
 *
 * <p>A worker that throws an {@link ArithmeticException} marks its pixel as a poor fit. Any other
 * exception ends the run.
 */
@NullMarked
package org.miej.run.plan;

import org.jspecify.annotations.NullMarked;
