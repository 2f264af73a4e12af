/**
 * What a correction gives.
 *
 * <p>A {@link org.miej.result.Result} is the corrected spectra, their maps and a {@link
 * org.miej.result.Report}, which has the settings, the warnings and a {@code Tally} of pixels by
 * status and reason. {@code ObjectMap} numbers the cells in the maps, {@code Marks} says whether
 * two results may be compared, and {@code Heap} whether a cube fits in memory.
 */
@NullMarked
package org.miej.result;

import org.jspecify.annotations.NullMarked;
