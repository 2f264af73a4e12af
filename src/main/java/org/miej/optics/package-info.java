/**
 * Scattering by a sphere and the dispersion of its material. The index is {@code m = n + ik} with
 * {@code k >= 0}; wavenumbers are in 1/cm and lengths in micrometres unless a name says otherwise.
 */
@NullMarked
package org.miej.optics;

import org.jspecify.annotations.NullMarked;
