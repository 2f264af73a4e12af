/**
 * Names the material of a corrected spectrum, by a search of a library.
 *
 * <p>The search compares slopes, each over the size of those around it. So a broad baseline hardly
 * changes the score, and weak bands count, which are all that a thick particle leaves. Each
 * material is tried in eight forms, from a thin film to a nearly black grain, against the spectrum
 * as measured and as corrected.
 *
 * <p>A name needs a cosine above 0.55, or above 0.4 with a lead of 0.23; few wavenumbers need more.
 * What it lacks of 1 must also be under three quarters of what any unrelated material lacks.
 */
@NullMarked
package org.miej.correct.name;

import org.jspecify.annotations.NullMarked;
