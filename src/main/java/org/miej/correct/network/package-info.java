/**
 * Networks that learn from solved ellipsoids, after Rodrigo et al. 2026: true absorption from
 * absorbance, spectra from a cell's shape, and the shape from a spectrum.
 */
@NullMarked
package org.miej.correct.network;

import org.jspecify.annotations.NullMarked;
