/**
 * The statistics of a study, which know nothing of spectra.
 *
 * <p>A {@link org.miej.study.stats.Replicate} is one unit of replication, with a value for each of
 * many features. {@link org.miej.study.stats.ReplicateSample} takes their mean, with a variance
 * that {@code VariancePrior} steadies. {@link org.miej.study.stats.Bonferroni} makes an {@link
 * org.miej.study.stats.Effect} of a difference of such means.
 */
@NullMarked
package org.miej.study.stats;

import org.jspecify.annotations.NullMarked;
