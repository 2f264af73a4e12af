/**
 * Stored numbers. A format takes {@link Bytes} in place, or unpacks them to a {@link Spool}, and
 * mostly returns a {@link RasterCube} over them.
 */
@NullMarked
package org.miej.io.binary;

import org.jspecify.annotations.NullMarked;
