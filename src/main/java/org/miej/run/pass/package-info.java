/**
 * The {@code FirstPass} draws a {@code Probe} of pixels, and settles all that depends on the whole
 * image: the quantity, the range, the {@code Background} and the reference. It ends in the problem
 * that a method is prepared for.
 */
@NullMarked
package org.miej.run.pass;

import org.jspecify.annotations.NullMarked;
