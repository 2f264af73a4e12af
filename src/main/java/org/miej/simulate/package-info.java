/** Simulated spectra and images whose truth is known, and the scoring of results against it. */
@NullMarked
package org.miej.simulate;

import org.jspecify.annotations.NullMarked;
