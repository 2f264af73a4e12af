/**
 * What a study finds in its corrected files.
 *
 * <p>{@link org.miej.study.analysis.MeasuredFile} takes a spectrum from each cell, and {@link
 * org.miej.study.analysis.CellTable} brings them to a {@link org.miej.study.analysis.SharedAxis}
 * and measures their bands. A {@link org.miej.study.analysis.Contrast} sets a group against its
 * control: in the named measures, and through {@code SpectrumScan} at every wavenumber. {@link
 * org.miej.study.analysis.Analysis} holds it all, and {@link org.miej.study.analysis.Findings} and
 * {@code Caveats} put it in words.
 *
 * <p>Variance: Moderated by empirical Bayes (Smyth 2004). Each measure is drawn toward what its
 * cells predict, times the usual excess of files over that, or its own median excess if there are
 * three groups to compare. The weight is estimated, and is at most 9 degrees of freedom; less with
 * two or three files. A measure that varies far more than the others keeps its own variance.
 *
 * <p>The spectrum: Each wavenumber, in the spectrum and in second derivatives with Gaussian weights
 * of 4 and 10 1/cm. A peak of the difference is listed unless it could be its neighbours' side
 * lobe.
 *
 * <p>Size: The correction leaves a trace of a cell's size. For each factor of e between the groups'
 * median areas, beyond the 10% that chance gives, an interval grows on both sides: by 0.008 and 10%
 * of a ratio, by 1 1/cm of a position, and in the spectrum by 1% of the strongest band and 15% of
 * the strongest within 30 1/cm. That was set on simulated flat cells, and may be too little for
 * round ones.
 */
@NullMarked
package org.miej.study.analysis;

import org.jspecify.annotations.NullMarked;
