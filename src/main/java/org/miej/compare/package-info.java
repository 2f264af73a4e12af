/** Several methods on the same spectra, side by side. */
@NullMarked
package org.miej.compare;

import org.jspecify.annotations.NullMarked;
