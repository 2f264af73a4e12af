/** Wavenumber axes, spectra, cubes, resampling and the built-in references. */
@NullMarked
package org.miej.spectra;

import org.jspecify.annotations.NullMarked;
