/**
 * The one way to make a result: smooth curves, applied to the measurement.
 *
 * <p>An estimator of the scatter gives {@link org.miej.correct.scatter.Curves} and nothing else,
 * and {@link org.miej.correct.scatter.Unscatter} applies them. Starting from the measured
 * absorbance, and with the dispersion {@code q = H[p]}, each pass is
 *
 * <pre>
 * p &lt;- gain p + turn q + pp p^2 + pq p q + qq q^2 + offset
 * </pre>
 *
 * <p>Whoever chose the curves, that can neither erase nor invent a narrow band. It can bend broad
 * features. An estimator with a physical model gets its curves from {@link
 * org.miej.correct.scatter.ModelInverse}.
 */
@NullMarked
package org.miej.correct.scatter;

import org.jspecify.annotations.NullMarked;
