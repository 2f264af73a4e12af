/**
 * Brings an input's values to what a method takes: absorbance, by its {@code InputQuantity}, on the
 * even {@code WorkingAxis} of a {@code BandLayout}.
 */
@NullMarked
package org.miej.run.bands;

import org.jspecify.annotations.NullMarked;
