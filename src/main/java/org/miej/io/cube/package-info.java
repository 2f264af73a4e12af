/**
 * Cubes made from other cubes or from single spectra, and the {@link Blocks} in which writers
 * stream them.
 */
@NullMarked
package org.miej.io.cube;

import org.jspecify.annotations.NullMarked;
