/**
 * The published methods: extended multiplicative signal correction (EMSC), plain and with Mie
 * curves, and the rubber band that they are compared with.
 */
@NullMarked
package org.miej.correct.emsc;

import org.jspecify.annotations.NullMarked;
