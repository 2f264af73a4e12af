package org.miej.correct.emsc;

import org.miej.optics.SphereBatch;

/** Pairs of a radius and a band that have nearly the same size parameter, a pair a lane. */
record SizeBatch(SphereBatch spheres, int[] radii, int[] bands) {}
