/**
 * {@code mie-fit}, which also gives the other methods their physical maps. This package joins the
 * steps of a spectrum's one way:
 *
 * <pre>
 * clean -&gt; estimate the scatter -&gt; undo it -&gt; name the material -&gt; judge
 * </pre>
 *
 * <p>{@code Preparation} settles the optics, the prior, and whether an image is fitted as a whole.
 * For a spectrum by itself, {@code FitWorker} asks the network, and then an {@code ExactEstimator}
 * if that may do better. A {@code WholeImage} is fitted tile by tile, and {@code TileWorker} then
 * chooses each pixel's model. Whoever chose the curves, {@code LastSteps} takes the last three
 * steps, and {@code Estimates} fills the maps.
 */
@NullMarked
package org.miej.correct.fit;

import org.jspecify.annotations.NullMarked;
