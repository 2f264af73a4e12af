/** The formats in which programs exchange spectra: JCAMP-DX and SPC. */
@NullMarked
package org.miej.io.exchange;

import org.jspecify.annotations.NullMarked;
