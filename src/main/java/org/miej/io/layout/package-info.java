/**
 * Where a file's values belong: on which axis, and at which pixel. A {@link PixelGrid} lays out
 * spectra that have positions, and {@link LooseSpectra} gathers those with axes of their own.
 */
@NullMarked
package org.miej.io.layout;

import org.jspecify.annotations.NullMarked;
