/**
 * What a correction gives, and how it is kept.
 *
 * <p>A {@link org.miej.result.Result} is the corrected cube, its maps and a {@link
 * org.miej.result.Report}, in memory or in a folder. The report has the settings, the warnings and
 * a {@link org.miej.result.Tally} of pixels by status and reason; {@link
 * org.miej.result.ReportJson} is its file. {@link org.miej.result.ResultFolder} reads a folder's
 * parts back, and {@link org.miej.result.Heap} says whether a cube fits in memory. {@link
 * org.miej.result.ObjectMap} numbers the cells in the maps, and {@link org.miej.result.Marks} says
 * whether two results may be compared. The other classes put files in place only once they are
 * whole, never over the {@link org.miej.result.InputFiles}, and under a {@link
 * org.miej.result.WriteLock}.
 */
@NullMarked
package org.miej.result;

import org.jspecify.annotations.NullMarked;
