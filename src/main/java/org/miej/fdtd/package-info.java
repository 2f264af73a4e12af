/**
 * The virtual microscope: Maxwell's equations on a Yee grid, for a sample of any shape.
 *
 * <p>Lengths are in micrometres, and so is time, as the distance that light travels. Fields vary as
 * exp(-i omega t). Light goes up the z axis, polarised along x, and is focused on the origin.
 */
@NullMarked
package org.miej.fdtd;

import org.jspecify.annotations.NullMarked;
