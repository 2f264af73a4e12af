/**
 * Pages and plots.
 *
 * <p>A {@link org.miej.report.Chart} is a plot apart from how it is drawn. {@code SvgChart} draws
 * it for a page or a paper, and the package {@code fiji} draws it in ImageJ; {@link
 * org.miej.report.Ticks} serves both. {@link org.miej.report.HtmlPage} builds every page. {@link
 * org.miej.report.HtmlReport} fills one for a correction, with a {@code MapFigure} for each map:
 * {@code Thumbnails} as a {@code Png}, in the {@link org.miej.report.Palette} that ImageJ's maps
 * have too.
 */
@NullMarked
package org.miej.report;

import org.jspecify.annotations.NullMarked;
