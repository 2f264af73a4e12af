/**
 * What a study finds in its corrected files.
 *
 * <p>{@link org.miej.study.analysis.MeasuredFile} takes a spectrum from each cell, and {@link
 * org.miej.study.analysis.CellTable} brings them to a {@link org.miej.study.analysis.SharedAxis}
 * and measures their bands. A {@link org.miej.study.analysis.Contrast} sets a group against its
 * control: in the named measures, and through {@code SpectrumScan} at every wavenumber. {@link
 * org.miej.study.analysis.Analysis} holds it all, and {@link org.miej.study.analysis.Findings} and
 * {@code Caveats} put it in words.
 */
@NullMarked
package org.miej.study.analysis;

import org.jspecify.annotations.NullMarked;
