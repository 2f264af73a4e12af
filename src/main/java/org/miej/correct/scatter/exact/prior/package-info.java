/**
 * What is known before a spectrum is seen. {@code Basis} holds the reference and the {@code
 * Knots} on bands and on {@code Bins}. A {@code Prior} on their coefficients is used as {@code
 * Components}, and stored by {@code PriorFile}. A {@code Model} joins these with the scatterers.
 */
@NullMarked
package org.miej.correct.scatter.exact.prior;

import org.jspecify.annotations.NullMarked;
